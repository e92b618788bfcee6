package org.lmnodes.model.likelihood.subject.integral;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Kernel;

/**
 * Expressions of one term, compiled to be summed over its rows: some for each subject, and the
 * cells of a Hessian over all subjects at once, which is cheaper. A repeat is computed once and a
 * structural zero not at all.
 */
final class RowSums {
  private static final int NOWHERE = -1;

  private final int term;
  private final int firstFed;
  private final Kernel kernel;
  private final BitSet usedInputs = new BitSet();
  private final int[] outputOf;
  private final int[] totalOf;
  private final int totalCount;

  /**
   * Compiles the sums.
   *
   * @param term the index of the term's rows in the panel
   * @param firstFed the first of the inputs that have one value for each subject
   * @param cells a Hessian's lower triangle, or none
   */
  RowSums(int term, int firstFed, List<Expr> bySubject, List<Expr> cells) {
    this.term = term;
    this.firstFed = firstFed;
    Map<Expr, Integer> outputs = new LinkedHashMap<>();
    Map<Expr, Integer> totals = new LinkedHashMap<>();
    outputOf = number(bySubject, outputs);
    totalOf = number(cells, totals);
    totalCount = totals.size();
    kernel = Kernel.compile(List.copyOf(outputs.keySet()), List.copyOf(totals.keySet()));
  }

  private int[] number(List<Expr> expressions, Map<Expr, Integer> distinct) {
    int[] numbers = new int[expressions.size()];
    for (int k = 0; k < numbers.length; k++) {
      Expr expression = expressions.get(k);
      usedInputs.or(expression.inputs());
      numbers[k] =
          expression.isZero()
              ? NOWHERE
              : distinct.computeIfAbsent(expression, unused -> distinct.size());
    }
    return numbers;
  }

  /** The sums for each subject, with the fed inputs at these values. */
  double[][] sum(Chunk chunk, double[][] fed) {
    return sum(chunk, fed, new HessianSum(0));
  }

  /** As {@link #sum(Chunk, double[][])}, and adds the cells to a Hessian. */
  double[][] sum(Chunk chunk, double[][] fed, HessianSum hessian) {
    double[][] sums = new double[kernel.outputCount()][];
    for (int k = 0; k < sums.length; k++) {
      sums[k] = new double[chunk.size()];
    }
    double[] totals = new double[totalCount];
    if (sums.length + totals.length > 0) {
      run(chunk, fed, sums, totals);
    }
    for (int cell = 0; cell < totalOf.length; cell++) {
      if (totalOf[cell] != NOWHERE) {
        hessian.add(cell, totals[totalOf[cell]]);
      }
    }
    double[][] results = new double[outputOf.length][];
    for (int k = 0; k < results.length; k++) {
      results[k] = outputOf[k] == NOWHERE ? Lanes.ZERO : sums[outputOf[k]];
    }
    return results;
  }

  private void run(Chunk chunk, double[][] fed, double[][] sums, double[] totals) {
    TermColumns rows = chunk.panel().term(term);
    Evaluator evaluator = chunk.workspace().evaluator(kernel, chunk.parameters());
    for (Block block = new Block(chunk, rows); block.advance(); ) {
      chunk.workers().checkCanceled();
      evaluator.load(rows.columns(), block.from(), block.size());
      for (int k = 0; k < fed.length; k++) {
        if (usedInputs.get(firstFed + k)) {
          block.spread(fed[k], evaluator.input(firstFed + k));
        }
      }
      evaluator.evaluate(block.size());
      for (int k = 0; k < sums.length; k++) {
        block.collect(evaluator.output(k), sums[k]);
      }
      for (int k = 0; k < totals.length; k++) {
        totals[k] += evaluator.sum(k);
      }
    }
  }
}
