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

  static double sum(double[] a, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < n - 3; i += 4) {
      s0 += a[i];
      s1 += a[i + 1];
      s2 += a[i + 2];
      s3 += a[i + 3];
    }
    for (; i < n; i++) {
      s0 += a[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** The same bits as the {@link #sum} of the products. */
  static double dot(double[] a, double[] b, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < n - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < n; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** The sum from first to last, as a {@link Fused} loop takes it. */
  static double sumInOrder(double[] a, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += a[i];
    }
    return sum;
  }

  static double scale(double scale, double sum) {
    return scale == 0 ? 0 : Op.timesOrZero(scale, sum);
  }

  private static boolean isProduct(Expr x) {
    return x.op() == Op.MULTIPLY || x.op() == Op.TIMES_OR_ZERO;
  }
}
