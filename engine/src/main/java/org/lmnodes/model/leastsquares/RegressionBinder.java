package org.lmnodes.model.leastsquares;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.model.Binder;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.Sample;
import org.lmnodes.model.start.Finder;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.leastsquares.Residuals;
import org.lmnodes.table.Rows;

/** Picks each group's usable rows, and keeps the work space that the groups use in turn. */
final class RegressionBinder implements Binder<RegressionEstimator> {
  final CompiledRegression regression;
  final RegressionData data;
  final BlockEvaluator.Pool plain;
  final BlockEvaluator.Pool weighted;
  private volatile @Nullable Setup lastSetup;
  private @Nullable Finder finder;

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

  Setup setup(ParameterSpace space, Residuals residuals) {
    Setup last = lastSetup;
    if (last != null && last.space().equals(space)) {
      return last;
    }
    BitSet free = free(space.bounds());
    boolean[] linear =
        last != null && free.equals(free(last.space().bounds())) ? last.linear() : findLinear(free);
    Setup setup = Setup.of(space, linear, residuals);
    lastSetup = setup;
    return setup;
  }

  private static BitSet free(Bounds bounds) {
    BitSet free = new BitSet();
    for (int j = 0; j < bounds.size(); j++) {
      free.set(j, !bounds.isFixed(j));
    }
    return free;
  }

  /** Marks as many of the free parameters as are linear all together. */
  private boolean[] findLinear(BitSet free) {
    boolean[] linear = new boolean[regression.model.parameters().size()];
    Derivatives.affineParameters(regression.model.mean(), free).stream()
        .forEach(j -> linear[j] = true);
    return linear;
  }

  /** The start search, which is set up only for a model that needs it. */
  Finder finder() {
    if (finder == null) {
      finder = regression.starts().finder();
    }
    return finder;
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
