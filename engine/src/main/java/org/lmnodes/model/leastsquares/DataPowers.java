package org.lmnodes.model.leastsquares;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.Traversal;

/**
 * Rewrites (c/x)^h, (x/c)^h, (c·x)^h and x^h, for a column x without negative values, as exp(h·(log
 * c ± log x)). Then log x is a data term, and each pass needs one exponential where it needed a
 * quotient, a power and a logarithm.
 *
 * <p>The binary exponents are combined apart, so that nothing is lost where the logarithms cancel.
 * What remains is the error of the written form with h changed in its last bit or two.
 */
final class DataPowers {
  private DataPowers() {}

  static Expr rewrite(Expr mean, double[][] columns) {
    Map<Expr, Expr> replacements = new HashMap<>();
    for (Expr node : Traversal.postOrder(List.of(mean))) {
      if (node.op() == Op.POWER && isEstimated(node.operand(1))) {
        Expr base = node.operand(0);
        Expr column = columnOf(base);
        if (column.op() == Op.INPUT && hasNoNegative(columns[column.index()])) {
          Expr h = node.operand(1);
          replacements.put(node, base.equals(column) ? power(base, h) : scaledPower(base, h));
        }
      }
    }
    return mean.graph().substitute(mean, replacements);
  }

  private static boolean isEstimated(Expr exponent) {
    return exponent.isUniform() && exponent.usesParameters();
  }

  /** The x of c/x, x/c or c·x for a uniform c, or else the base itself. */
  private static Expr columnOf(Expr base) {
    boolean isScaled = base.op() == Op.DIVIDE || base.op() == Op.MULTIPLY;
    for (int k = 0; isScaled && k < 2; k++) {
      if (base.operand(k).isUniform()) {
        return base.operand(1 - k);
      }
    }
    return base;
  }

  private static boolean hasNoNegative(double[] column) {
    for (double value : column) {
      if (value < 0) {
        return false;
      }
    }
    return true;
  }

  private static Expr power(Expr x, Expr h) {
    return h.timesOrZero(x.log()).exp();
  }

  /** A negative c still has its powers where h is whole, as when the user fixes it at 1. */
  private static Expr scaledPower(Expr base, Expr h) {
    Graph graph = base.graph();
    Expr a = base.operand(0);
    Expr b = base.operand(1);
    Op combine = base.op() == Op.DIVIDE ? Op.SUBTRACT : Op.ADD;
    Expr octaves = graph.apply(combine, a.apply(Op.EXPONENT), b.apply(Op.EXPONENT));
    Expr rest = graph.apply(combine, a.apply(Op.SIGNIFICAND).log(), b.apply(Op.SIGNIFICAND).log());
    Expr isNegative = graph.apply(Op.LESS, a.isUniform() ? a : b, graph.constant(0));
    Expr sign = graph.select(isNegative, graph.constant(-1), graph.constant(1)).pow(h);
    return h.timesOrZero(octaves.times(Math.log(2)).plus(rest)).exp().times(sign.apply(Op.DETACH));
  }
}
