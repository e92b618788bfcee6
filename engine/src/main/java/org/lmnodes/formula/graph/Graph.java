package org.lmnodes.formula.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.InputException;

/**
 * Makes expressions and keeps one node for each, so that a common subexpression is computed once.
 *
 * <p>A graph is thread-safe, and the form of an expression never depends on what else was made
 * before it.
 */
public final class Graph {
  /** The most nodes in one graph, derivatives included. */
  public static final int MAX_NODES = 1_000_000;

  private final Map<Expr, Expr> nodes = new HashMap<>();

  public Expr constant(double value) {
    return intern(new Expr(this, Op.CONSTANT, value, null));
  }

  /** A leaf with one value for all rows of a block. */
  public Expr parameter(int index) {
    return intern(new Expr(this, Op.PARAMETER, index, null));
  }

  /** The parameters {@code from} up to, but without, {@code to}. */
  public List<Expr> parameters(int from, int to) {
    List<Expr> leaves = new ArrayList<>();
    for (int index = from; index < to; index++) {
      leaves.add(parameter(index));
    }
    return List.copyOf(leaves);
  }

  /** A leaf with a value for each row: a column, or anything else that a caller feeds by row. */
  public Expr input(int index) {
    return intern(new Expr(this, Op.INPUT, index, null));
  }

  /**
   * The operation on these operands, simplified.
   *
   * @throws InputException if the graph grows beyond {@link #MAX_NODES}
   */
  public Expr apply(Op op, Expr... operands) {
    if (operands.length == 0 || operands.length != op.arity()) {
      throw new IllegalArgumentException(op + " cannot take " + operands.length + " operands");
    }
    requireOwn(operands);
    return Simplifier.simplify(op, operands);
  }

  /** {@code ifTrue} where the condition is not 0, else {@code ifFalse}; the other may be NaN. */
  public Expr select(Expr condition, Expr ifTrue, Expr ifFalse) {
    return apply(Op.SELECT, condition, ifTrue, ifFalse);
  }

  public Expr call(ScalarFunction function, Expr... arguments) {
    requireOwn(arguments);
    double[] values = new double[arguments.length];
    for (int k = 0; k < arguments.length; k++) {
      if (!arguments[k].isConstant() || Double.isNaN(arguments[k].value())) {
        return intern(new Expr(this, Op.CALL, 0, function, arguments.clone()));
      }
      values[k] = arguments[k].value();
    }
    return constant(function.value(values));
  }

  /** The sum from left to right; 0 for no terms. */
  public Expr sum(List<Expr> terms) {
    Expr sum = constant(0);
    for (Expr term : terms) {
      sum = sum.plus(term);
    }
    return sum;
  }

  /** log(exp(a) + exp(b) + ...) of one or more terms, without overflow or underflow. */
  public Expr logSumExp(List<Expr> terms) {
    return Logarithms.logSumExp(terms);
  }

  /** The expression with each key, a leaf or any other node, replaced by its value, all at once. */
  public Expr substitute(Expr expression, Map<Expr, Expr> replacements) {
    return substitute(List.of(expression), replacements).get(0);
  }

  /** As {@link #substitute(Expr, Map)}, visiting what the expressions share only once. */
  public List<Expr> substitute(List<Expr> expressions, Map<Expr, Expr> replacements) {
    Map<Expr, Expr> images = new HashMap<>(replacements);
    for (Expr node : Traversal.postOrder(expressions, n -> !replacements.containsKey(n))) {
      Expr[] operands = new Expr[node.arity()];
      boolean changed = false;
      for (int k = 0; k < operands.length; k++) {
        operands[k] = images.getOrDefault(node.operand(k), node.operand(k));
        changed |= !operands[k].equals(node.operand(k));
      }
      if (changed) {
        boolean isCall = node.op() == Op.CALL;
        images.put(node, isCall ? call(node.function(), operands) : apply(node.op(), operands));
      }
    }
    List<Expr> results = new ArrayList<>();
    for (Expr expression : expressions) {
      results.add(images.getOrDefault(expression, expression));
    }
    return List.copyOf(results);
  }

  /** The node as given, but for the order of commuting operands. */
  Expr node(Op op, Expr... operands) {
    boolean swap = op.isCommutative() && operands[0].fingerprint() > operands[1].fingerprint();
    Expr[] ordered = swap ? new Expr[] {operands[1], operands[0]} : operands.clone();
    return intern(new Expr(this, op, 0, null, ordered));
  }

  private synchronized Expr intern(Expr candidate) {
    Expr known = nodes.get(candidate);
    if (known != null) {
      return known;
    }
    if (nodes.size() >= MAX_NODES) {
      throw new InputException(
          "The model is too large: with its derivatives it has more than 1,000,000 operations.");
    }
    nodes.put(candidate, candidate);
    return candidate;
  }

  private void requireOwn(Expr[] operands) {
    for (Expr operand : operands) {
      if (!operand.graph().equals(this)) {
        throw new IllegalArgumentException("An operand belongs to another graph: " + operand);
      }
    }
  }
}
