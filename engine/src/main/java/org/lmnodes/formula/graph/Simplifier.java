package org.lmnodes.formula.graph;

import org.jspecify.annotations.Nullable;

/**
 * The local rewrites that every new node goes through. None reorders a sum or a product. Each is
 * exact, or as accurate as the written form and defined at more points.
 */
final class Simplifier {
  private Simplifier() {}

  static Expr simplify(Op op, Expr... operands) {
    Expr simpler =
        switch (operands.length) {
          case 1 -> unary(op, operands[0]);
          case 2 -> binary(op, operands[0], operands[1]);
          default -> select(operands[0], operands[1], operands[2]);
        };
    return simpler != null ? simpler : operands[0].graph().node(op, operands);
  }

  private static @Nullable Expr unary(Op op, Expr x) {
    if (x.isConstant()) {
      return x.graph().constant(op.apply(x.value()));
    }
    return switch (op) {
      case NEGATE -> negate(x);
      case SQUARE, ABS -> x.op() == Op.NEGATE ? x.graph().node(op, x.operand(0)) : null;
      case LOG -> Logarithms.log(x);
      case LOG1P -> Logarithms.log1p(x);
      case LOG2 -> Logarithms.toBase(2, x);
      case LOG10 -> Logarithms.toBase(10, x);
      case QLOGIS -> x.op() == Op.PLOGIS ? x.operand(0) : null;
      default -> null;
    };
  }

  private static @Nullable Expr binary(Op op, Expr a, Expr b) {
    if (a.isConstant() && b.isConstant()) {
      return a.graph().constant(op.apply(a.value(), b.value()));
    }
    return switch (op) {
      case ADD -> add(a, b);
      case SUBTRACT -> subtract(a, b);
      case MULTIPLY, TIMES_OR_ZERO ->
          b.isUniform() && !a.isConstant() ? multiply(op, b, a) : multiply(op, a, b);
      case DIVIDE -> divide(a, b);
      case POWER -> b.isConstant() ? power(a, b.value()) : null;
      case MIN, MAX -> a.equals(b) ? a : null;
      default -> null;
    };
  }

  private static @Nullable Expr select(Expr condition, Expr ifTrue, Expr ifFalse) {
    if (condition.isConstant() && !Double.isNaN(condition.value())) {
      return condition.isZero() ? ifFalse : ifTrue;
    }
    return ifTrue.equals(ifFalse) ? ifTrue : null;
  }

  /** Moves the sign to a uniform factor, where it costs nothing for each row. */
  private static @Nullable Expr negate(Expr x) {
    if (x.op() == Op.NEGATE) {
      return x.operand(0);
    }
    boolean isProduct = x.op() == Op.MULTIPLY || x.op() == Op.TIMES_OR_ZERO || x.op() == Op.DIVIDE;
    if (isProduct && !x.isUniform()) {
      // A quotient by rows is too costly to repeat for the sake of its sign.
      if (x.operand(0).isUniform() && x.op() != Op.DIVIDE) {
        return x.graph().apply(x.op(), x.operand(0).negate(), x.operand(1));
      }
      if (x.operand(1).isUniform()) {
        return x.graph().apply(x.op(), x.operand(0), x.operand(1).negate());
      }
    }
    return null;
  }

  private static @Nullable Expr add(Expr a, Expr b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if (b.op() == Op.NEGATE) {
      return a.minus(b.operand(0));
    }
    return a.op() == Op.NEGATE ? b.minus(a.operand(0)) : null;
  }

  private static @Nullable Expr subtract(Expr a, Expr b) {
    if (a.isZero() || b.isZero()) {
      return b.isZero() ? a : b.negate();
    }
    if (a.equals(b)) {
      return a.graph().constant(0);
    }
    return b.op() == Op.NEGATE ? a.plus(b.operand(0)) : null;
  }

  /** If one operand is constant, or only one is uniform, that one is {@code a}. */
  private static @Nullable Expr multiply(Op op, Expr a, Expr b) {
    if (a.isZero()) {
      return a.graph().constant(0);
    }
    if (a.isConstant(1) || a.isConstant(-1)) {
      return a.isConstant(1) ? b : b.negate();
    }
    if (a.equals(b)) {
      return a.square();
    }
    if (a.isUniform() && isRowNegation(b)) {
      return a.graph().apply(op, a.negate(), b.operand(0));
    }
    return op == Op.TIMES_OR_ZERO && a.isConstant() && Double.isFinite(a.value())
        ? a.times(b)
        : null;
  }

  private static @Nullable Expr divide(Expr a, Expr b) {
    if (b.isConstant() && isPowerOfTwo(b.value())) {
      return a.times(1 / b.value());
    }
    if (b.isUniform() && isRowNegation(a)) {
      return a.operand(0).over(b.negate());
    }
    if (b.op() != Op.ADD) {
      return null;
    }
    Expr ratio = saturation(a, b.operand(0), b.operand(1));
    return ratio != null ? ratio : saturation(a, b.operand(1), b.operand(0));
  }

  /**
   * Rewrites s·w / (k + w), which is ∞/∞ where w overflows: for a logistic curve far out, and for
   * Hill's curve with a negative exponent at a zero dose.
   */
  private static @Nullable Expr saturation(Expr numerator, Expr k, Expr w) {
    boolean isLogistic = w.op() == Op.EXP && k.isConstant(1);
    boolean isHill = w.op() == Op.POWER && w.operand(1).usesParameters();
    Expr scale = isLogistic || isHill ? cofactor(numerator, w) : null;
    if (scale == null) {
      return null;
    }
    return isLogistic ? scale.times(w.operand(0).apply(Op.PLOGIS)) : scale.over(k.over(w).plus(1));
  }

  private static @Nullable Expr cofactor(Expr product, Expr factor) {
    if (product.equals(factor)) {
      return product.graph().constant(1);
    }
    int position = product.op() == Op.MULTIPLY ? product.operands().indexOf(factor) : -1;
    return position < 0 ? null : product.operand(1 - position);
  }

  /** Small whole powers by multiplication, which stays within the 2 ulp of the general power. */
  private static @Nullable Expr power(Expr base, double exponent) {
    if (exponent == 0.5) {
      return base.sqrt();
    }
    if (exponent != Math.rint(exponent)) {
      return null;
    }
    return switch ((int) exponent) {
      case -2 -> base.square().reciprocal();
      case -1 -> base.reciprocal();
      case 0 -> base.graph().constant(1);
      case 1 -> base;
      case 2 -> base.square();
      case 3 -> base.square().times(base);
      case 4 -> base.square().square();
      default -> null;
    };
  }

  private static boolean isRowNegation(Expr x) {
    return x.op() == Op.NEGATE && !x.isUniform();
  }

  private static boolean isPowerOfTwo(double x) {
    return Double.isFinite(1 / x)
        && Double.isFinite(x)
        && Math.abs(x) == Math.scalb(1.0, Math.getExponent(x));
  }
}
