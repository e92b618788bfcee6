package org.lmnodes.formula.graph;

import java.util.List;

/**
 * The derivative of each operation by each operand, as a list of factors. Keeping them apart lets
 * the chain rule gather those that are the same for all rows, and take 0·∞ as 0.
 */
final class Partials {
  private Partials() {}

  static List<Expr> of(Expr node, int operand) {
    Op op = node.op();
    if (op.isLogical()) {
      return constant(node, 0);
    }
    return switch (op) {
      case CALL -> List.of(node.function().partial(node, operand));
      case SELECT -> operand == 0 ? constant(node, 0) : indicator(node.operand(0), operand == 1);
      default -> op.arity() == 1 ? unary(node, node.operand(0)) : binary(node, operand == 0);
    };
  }

  private static List<Expr> binary(Expr f, boolean first) {
    Graph graph = f.graph();
    Expr a = f.operand(0);
    Expr b = f.operand(1);
    return switch (f.op()) {
      case ADD -> List.of();
      case SUBTRACT -> constant(f, first ? 1 : -1);
      case MULTIPLY, TIMES_OR_ZERO -> List.of(first ? b : a);
      case DIVIDE ->
          first ? List.of(b.reciprocal()) : List.of(b.reciprocal(), f, graph.constant(-1));
      case POWER -> first ? powerByBase(f, a, b) : List.of(f, a.log());
      case MIN -> indicator(graph.apply(Op.LESS_OR_EQUAL, a, b), first);
      case MAX -> indicator(graph.apply(Op.LESS_OR_EQUAL, b, a), first);
      case ATAN2 -> List.of(a.square().plus(b.square()).reciprocal(), first ? b : a.negate());
      case POLYGAMMA -> first ? constant(f, 0) : List.of(graph.apply(f.op(), a.plus(1), b));
      default -> throw new IllegalStateException("No derivative for " + f.op());
    };
  }

  /**
   * b·f/a saves a second power. A known exponent gets b·a^(b-1) instead, because it may well be 1
   * or 2 where the base is 0, as in p^y.
   */
  private static List<Expr> powerByBase(Expr f, Expr a, Expr b) {
    return b.usesParameters() ? List.of(f, a.reciprocal(), b) : List.of(a.pow(b.minus(1)), b);
  }

  private static List<Expr> unary(Expr f, Expr x) {
    Graph graph = f.graph();
    return switch (f.op()) {
      case DETACH, SIGN, FLOOR, EXPONENT -> constant(f, 0);
      case NEGATE -> constant(f, -1);
      case SQUARE -> scaled(x, 2);
      case SQRT -> scaled(f.reciprocal(), 0.5);
      case ABS -> List.of(x.apply(Op.SIGN));
      case EXP -> List.of(f);
      case EXPM1 -> List.of(x.exp());
      case SIGNIFICAND -> List.of(f, x.reciprocal());
      case LOG -> List.of(x.reciprocal());
      case LOG1P -> List.of(x.plus(1).reciprocal());
      case LOG2 -> scaled(x.reciprocal(), 1 / Math.log(2));
      case LOG10 -> scaled(x.reciprocal(), 1 / Math.log(10));
      case SIN -> List.of(x.apply(Op.COS));
      case COS -> scaled(x.apply(Op.SIN), -1);
      case TAN -> List.of(f.square().plus(1));
      case ASIN -> List.of(oneMinusSquare(x).sqrt().reciprocal());
      case ACOS -> scaled(oneMinusSquare(x).sqrt().reciprocal(), -1);
      case ATAN -> List.of(x.square().plus(1).reciprocal());
      case SINH -> List.of(x.apply(Op.COSH));
      case COSH -> List.of(x.apply(Op.SINH));
      case TANH -> List.of(x.apply(Op.COSH).reciprocal().square());
      case ASINH -> List.of(x.square().plus(1).sqrt().reciprocal());
      case ACOSH -> List.of(oneMinusSquare(x).negate().sqrt().reciprocal());
      case ATANH -> List.of(oneMinusSquare(x).reciprocal());
      case ERF -> scaled(x.square().negate().exp(), 2 / Math.sqrt(Math.PI));
      case ERFC -> scaled(x.square().negate().exp(), -2 / Math.sqrt(Math.PI));
      case LGAMMA -> List.of(graph.apply(Op.POLYGAMMA, graph.constant(0), x));
      case PLOGIS -> List.of(f, x.negate().apply(Op.PLOGIS));
      case QLOGIS -> List.of(x.times(x.complement()).reciprocal());
      case SOFTPLUS -> List.of(x.apply(Op.PLOGIS));
      case LOG1MEXP -> scaled(x.negate().apply(Op.EXPM1).reciprocal(), -1);
      case PNORM -> List.of(x.dnorm());
      case QNORM -> List.of(f.dnorm().reciprocal());
      case LOG_PNORM -> List.of(x.apply(Op.INVERSE_MILLS));
      case INVERSE_MILLS -> List.of(f, x.plus(f), graph.constant(-1));
      default -> throw new IllegalStateException("No derivative for " + f.op());
    };
  }

  /** 1 where the condition has the given truth value, else 0. */
  private static List<Expr> indicator(Expr condition, boolean truth) {
    if (truth && condition.op().isLogical()) {
      return List.of(condition);
    }
    Expr negation = condition.apply(Op.NOT);
    return List.of(truth ? negation.apply(Op.NOT) : negation);
  }

  private static Expr oneMinusSquare(Expr x) {
    return x.complement().times(x.plus(1));
  }

  private static List<Expr> scaled(Expr factor, double constant) {
    return List.of(factor, factor.graph().constant(constant));
  }

  private static List<Expr> constant(Expr node, double value) {
    return List.of(node.graph().constant(value));
  }
}
