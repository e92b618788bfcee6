package org.lmnodes.model.leastsquares;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.model.Binder;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.Sample;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;

/** Picks each group's usable rows, and keeps the work space that the groups use in turn. */
final class RegressionBinder implements Binder<RegressionEstimator> {
  /** Which parameters are linear when these are fixed. */
  private record Linearity(BitSet fixed, boolean[] linear) {}

  final CompiledRegression regression;
  final RegressionData data;
  final BlockEvaluator.Pool plain;
  final BlockEvaluator.Pool weighted;
  private volatile Linearity linearity = new Linearity(new BitSet(), new boolean[0]);

  RegressionBinder(CompiledRegression regression, RegressionData data) {
    this.regression = regression;
    this.data = data;
    plain = new BlockEvaluator.Pool(data.plain);
    weighted = new BlockEvaluator.Pool(data.weighted);
  }

  @Override
  public RegressionEstimator bind(Rows rows) {
    Rows complete = without(data.missing, rows);
    Rows used = without(data.weightless, complete);
    int skipped = rows.size() - complete.size();
    Sample sample = Sample.ofRows(used.size(), skipped, firstIn(data.missing, rows));
    return new LeastSquaresEstimator(
        this, used, sample, firstIn(data.invalid, used), Observations.of(data.columns, used));
  }

  /** Marks as many free parameters as are linear all together, the earlier ones first. */
  boolean[] linear(Bounds bounds) {
    BitSet fixed = new BitSet();
    for (int j = 0; j < bounds.size(); j++) {
      fixed.set(j, bounds.isFixed(j));
    }
    Linearity known = linearity;
    if (known.linear().length != bounds.size() || !known.fixed().equals(fixed)) {
      known = new Linearity(fixed, findLinear(bounds));
      linearity = known;
    }
    return known.linear();
  }

  private boolean[] findLinear(Bounds bounds) {
    Expr mean = regression.model.mean();
    boolean[] linear = new boolean[bounds.size()];
    List<Expr> chosen = new ArrayList<>();
    for (int j = 0; j < linear.length; j++) {
      chosen.add(mean.graph().parameter(j));
      linear[j] = !bounds.isFixed(j) && Derivatives.isAffine(mean, chosen);
      if (!linear[j]) {
        chosen.remove(chosen.size() - 1);
      }
    }
    return linear;
  }

  private static Rows without(BitSet excluded, Rows rows) {
    return excluded.isEmpty() ? rows : rows.filter(row -> !excluded.get(row));
  }

  /** The table's index of the first of the rows that is marked, or -1. */
  private static int firstIn(BitSet marked, Rows rows) {
    for (int i = 0; !marked.isEmpty() && i < rows.size(); i++) {
      if (marked.get(rows.get(i))) {
        return rows.get(i);
      }
    }
    return -1;
  }
}
