package org.lmnodes.formula.kernel;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;

/**
 * A sum over rows as scale·Σ term, with the uniform scale taken out. A term that is a product is
 * never stored: its two factors go into a dot product.
 */
record Reduction(Expr scale, Expr term) {
  static Reduction of(Expr summand) {
    for (int k = 0; isProduct(summand) && k < 2; k++) {
      Expr factor = summand.operand(k);
      boolean movable = summand.op() == Op.TIMES_OR_ZERO ? factor.isUniform() : factor.isConstant();
      if (movable && !summand.isUniform()) {
        return new Reduction(factor, summand.operand(1 - k));
      }
    }
    return new Reduction(summand.graph().constant(1), summand);
  }

  /** The scale, followed by the term or by its two factors. */
  List<Expr> operands() {
    List<Expr> operands = new ArrayList<>();
    operands.add(scale);
    if (isProduct(term) && !term.operand(0).isUniform() && !term.operand(1).isUniform()) {
      operands.addAll(term.operands());
    } else {
      operands.add(term);
    }
    return operands;
  }

  static double scale(double scale, double sum) {
    return scale == 0 ? 0 : Op.timesOrZero(scale, sum);
  }

  private static boolean isProduct(Expr x) {
    return x.op() == Op.MULTIPLY || x.op() == Op.TIMES_OR_ZERO;
  }
}
