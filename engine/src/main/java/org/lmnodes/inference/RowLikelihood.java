package org.lmnodes.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.table.Rows;

/**
 * The log-likelihood of each row taken by itself: random effects are 0, classes are mixed by their
 * prior probabilities, and terms that count once for a subject are left out. As in the fit, a
 * missing value drops the terms that need it.
 */
public final class RowLikelihood {
  private final List<Term> terms;
  private final int firstFlag;
  private final RowFunction function;

  /** Compiles it. The graph gets one more input for each term, which says if the row has it. */
  public RowLikelihood(Likelihood model) {
    Graph graph = model.graph();
    this.terms = model.terms().stream().filter(term -> !term.once()).toList();
    this.firstFlag = model.inputs().size();
    List<Expr> joint = new ArrayList<>(Response.logClassShares(model));
    for (int t = 0; t < terms.size(); t++) {
      Term term = terms.get(t);
      Expr possible = term.law().map(law -> law.inSupport()).orElse(graph.constant(1));
      for (int c = 0; c < joint.size(); c++) {
        Expr density =
            graph.select(
                possible, term.logDensity().get(c), graph.constant(Double.NEGATIVE_INFINITY));
        joint.set(
            c,
            joint
                .get(c)
                .plus(graph.select(graph.input(firstFlag + t), density, graph.constant(0))));
      }
    }
    this.function = RowFunction.of(graph.logSumExp(joint));
  }

  /** The indices of the model's inputs that it reads. */
  public BitSet inputs() {
    return function.inputs().get(0, firstFlag);
  }

  /** The values at some rows; NaN for a row that has none of the terms, or cannot occur. */
  public double[] at(Uncertain parameters, double[][] columns, Rows rows) {
    int size = rows.size();
    double[][] local = new double[firstFlag + terms.size()][0];
    inputs().stream().forEach(input -> local[input] = rows.gather(columns[input]).clone());
    boolean[] used = new boolean[size];
    BitSet droppable = new BitSet();
    for (int t = 0; t < terms.size(); t++) {
      List<Integer> needs = terms.get(t).needs();
      needs.forEach(droppable::set);
      local[firstFlag + t] = new double[size];
      for (int i = 0; i < size; i++) {
        int row = rows.get(i);
        if (needs.stream().noneMatch(input -> Double.isNaN(columns[input][row]))) {
          local[firstFlag + t][i] = 1;
          used[i] = true;
        }
      }
    }
    // The flags now stand for the missing values, which must not void the whole row.
    droppable.stream()
        .mapToObj(input -> local[input])
        .forEach(column -> Arrays.setAll(column, i -> Double.isNaN(column[i]) ? 0 : column[i]));
    double[] values = function.at(parameters, local, Rows.range(0, size)).values();
    Arrays.setAll(values, i -> used[i] ? values[i] : Double.NaN);
    return values;
  }
}
