package org.lmnodes.formula.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Traversal;
import org.lmnodes.parallel.Workers;

/**
 * The costly subexpressions that depend on the data alone, such as log(y) or lgamma(y + 1). Each
 * becomes a further input, whose column is computed once for a fit. Plain arithmetic stays where it
 * is, because it takes less time than reading its result from memory.
 */
public final class DataTerms {
  private static final int CHUNK = 128 * Kernel.BLOCK;

  private final int firstInput;
  private final Map<Expr, Expr> inputs = new HashMap<>();
  private final Kernel kernel;

  private DataTerms(List<Expr> terms, int firstInput) {
    this.firstInput = firstInput;
    for (int k = 0; k < terms.size(); k++) {
      inputs.put(terms.get(k), terms.get(k).graph().input(firstInput + k));
    }
    kernel = Kernel.compile(terms);
  }

  /**
   * Finds the data terms of some expressions.
   *
   * @param inputCount the number of inputs so far; the terms get the indices from there on
   * @param changing the inputs that are not data, such as random effects
   */
  public static DataTerms of(List<Expr> expressions, int inputCount, BitSet changing) {
    BitSet noParameters = new BitSet();
    Set<Expr> costly = new HashSet<>();
    Set<Expr> terms = new LinkedHashSet<>();
    for (Expr node : Traversal.postOrder(expressions, n -> !n.isUniform())) {
      List<Expr> costlyOperands = new ArrayList<>(node.operands());
      costlyOperands.retainAll(costly);
      if (node.usesParameters() || node.dependsOnAny(noParameters, changing)) {
        terms.addAll(costlyOperands);
      } else if (!isCheap(node) || !costlyOperands.isEmpty()) {
        costly.add(node);
      }
    }
    for (Expr expression : expressions) {
      if (costly.contains(expression)) {
        terms.add(expression);
      }
    }
    return new DataTerms(List.copyOf(terms), inputCount);
  }

  /** The number of further inputs. */
  public int size() {
    return inputs.size();
  }

  /** The expressions with each data term replaced by its input. */
  public List<Expr> rewrite(List<Expr> expressions) {
    return inputs.isEmpty() || expressions.isEmpty()
        ? expressions
        : expressions.get(0).graph().substitute(expressions, inputs);
  }

  /** The columns, indexed as the inputs, followed by the terms' columns. */
  public double[][] extend(double[][] columns, int rows, Workers workers) {
    double[][] extended = Arrays.copyOf(columns, firstInput + size());
    if (inputs.isEmpty()) {
      return extended;
    }
    for (int k = 0; k < size(); k++) {
      extended[firstInput + k] = new double[rows];
    }
    workers.forEach(
        (rows + CHUNK - 1) / CHUNK,
        (chunk, worker) ->
            fill(extended, chunk * CHUNK, Math.min(CHUNK, rows - chunk * CHUNK), workers));
    return extended;
  }

  private void fill(double[][] columns, int first, int rows, Workers workers) {
    Evaluator evaluator = kernel.evaluator(Math.min(rows, Kernel.BLOCK));
    evaluator.setParameters(new double[0]);
    for (int done = 0; done < rows; done += Kernel.BLOCK) {
      workers.checkCanceled();
      int count = Math.min(Kernel.BLOCK, rows - done);
      evaluator.load(columns, first + done, count);
      evaluator.evaluate(count);
      for (int k = 0; k < size(); k++) {
        System.arraycopy(evaluator.output(k), 0, columns[firstInput + k], first + done, count);
      }
    }
  }

  private static boolean isCheap(Expr node) {
    return switch (node.op()) {
      case INPUT, ADD, SUBTRACT, MULTIPLY, TIMES_OR_ZERO, DIVIDE, NEGATE, SQUARE -> true;
      default -> false;
    };
  }
}
