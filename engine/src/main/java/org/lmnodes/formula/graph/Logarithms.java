package org.lmnodes.formula.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a logarithm so that it stays finite where its argument would underflow or overflow.
 *
 * <p>The argument is brought to the form m·exp(e), and its logarithm is log(m) + e. A sum takes the
 * largest of its terms' exponents, s: Σ mᵢ·exp(eᵢ) = (Σ mᵢ·exp(eᵢ - s))·exp(s). That holds for any
 * s and any signs, so s is a constant to differentiation, and a mixing weight may be exactly 0.
 */
final class Logarithms {
  /** Deeper parts of an argument are left as written, which bounds the recursion. */
  private static final int MAX_DEPTH = 40;

  private record Scaled(Expr mantissa, Expr exponent) {
    boolean isPlain() {
      return exponent.isZero();
    }
  }

  private final Graph graph;
  private final Map<Expr, Scaled> known = new HashMap<>();

  private Logarithms(Graph graph) {
    this.graph = graph;
  }

  /** The stable form of log(x), or null if x holds no exponential. */
  static @Nullable Expr log(Expr x) {
    Scaled scaled = new Logarithms(x.graph()).scale(x, 0);
    return scaled.isPlain() ? null : plainLog(scaled.mantissa()).plus(scaled.exponent());
  }

  /** The stable form of log(1 + x) where there is one that keeps a tiny x, else null. */
  static @Nullable Expr log1p(Expr x) {
    return new Logarithms(x.graph()).logOfOnePlusOrMinus(x.plus(1), 0);
  }

  static @Nullable Expr toBase(double base, Expr x) {
    Expr natural = log(x);
    return natural == null ? null : natural.over(Math.log(base));
  }

  static Expr logSumExp(List<Expr> exponents) {
    Graph graph = exponents.get(0).graph();
    List<Scaled> terms = new ArrayList<>();
    for (Expr exponent : exponents) {
      terms.add(new Scaled(graph.constant(1), exponent));
    }
    Scaled sum = new Logarithms(graph).sum(terms);
    return plainLog(sum.mantissa()).plus(sum.exponent());
  }

  private static Expr plainLog(Expr x) {
    return x.isConstant() ? x.log() : x.graph().node(Op.LOG, x);
  }

  private Scaled scale(Expr x, int depth) {
    Scaled scaled = known.get(x);
    if (scaled == null) {
      scaled = depth < MAX_DEPTH ? decompose(x, depth + 1) : null;
      if (scaled == null || scaled.isPlain()) {
        scaled = new Scaled(x, graph.constant(0));
      }
      known.put(x, scaled);
    }
    return scaled;
  }

  private @Nullable Scaled decompose(Expr x, int depth) {
    return switch (x.op()) {
      case EXP -> isShifted(x.operand(0)) ? null : exponential(x.operand(0));
      case PLOGIS -> exponential(x.operand(0).negate().apply(Op.SOFTPLUS).negate());
      case PNORM -> exponential(x.operand(0).apply(Op.LOG_PNORM));
      case ERFC ->
          new Scaled(graph.constant(2), x.operand(0).times(-Math.sqrt(2)).apply(Op.LOG_PNORM));
      case NEGATE, SQUARE, SQRT -> unary(x.op(), scale(x.operand(0), depth));
      case MULTIPLY, TIMES_OR_ZERO, DIVIDE ->
          product(x.op(), scale(x.operand(0), depth), scale(x.operand(1), depth));
      case POWER -> power(scale(x.operand(0), depth), x.operand(1));
      case SELECT -> select(x.operand(0), scale(x.operand(1), depth), scale(x.operand(2), depth));
      case ADD, SUBTRACT -> sumOrDifference(x, depth);
      default -> null;
    };
  }

  /** Whether an exponent is the eᵢ - s of an earlier rewrite. */
  private static boolean isShifted(Expr exponent) {
    return exponent.op() == Op.DETACH
        || (exponent.arity() > 0 && exponent.operand(exponent.arity() - 1).op() == Op.DETACH);
  }

  private Scaled exponential(Expr exponent) {
    return new Scaled(graph.constant(1), exponent);
  }

  private static @Nullable Scaled unary(Op op, Scaled x) {
    if (x.isPlain()) {
      return null;
    }
    double power = op == Op.NEGATE ? 1 : op == Op.SQUARE ? 2 : 0.5;
    return new Scaled(x.mantissa().apply(op), x.exponent().times(power));
  }

  private @Nullable Scaled product(Op op, Scaled a, Scaled b) {
    if (a.isPlain() && b.isPlain()) {
      return null;
    }
    return new Scaled(
        graph.apply(op, a.mantissa(), b.mantissa()),
        graph.apply(op == Op.DIVIDE ? Op.SUBTRACT : Op.ADD, a.exponent(), b.exponent()));
  }

  private @Nullable Scaled power(Scaled base, Expr power) {
    if (base.isPlain()) {
      return null;
    }
    Expr mantissa = base.mantissa().isConstant(1) ? base.mantissa() : base.mantissa().pow(power);
    return new Scaled(mantissa, base.exponent().timesOrZero(power));
  }

  private @Nullable Scaled select(Expr condition, Scaled a, Scaled b) {
    if (a.isPlain() && b.isPlain()) {
      return null;
    }
    return new Scaled(
        graph.select(condition, a.mantissa(), b.mantissa()),
        graph.select(condition, a.exponent(), b.exponent()));
  }

  private @Nullable Scaled sumOrDifference(Expr x, int depth) {
    Expr exponent = logOfOnePlusOrMinus(x, depth);
    if (exponent != null) {
      return exponential(exponent);
    }
    if (x.op() == Op.SUBTRACT && isSymmetricCdf(x.operand(0).op(), x.operand(1).op())) {
      return probabilityBetween(x.operand(0).op(), x.operand(1), x.operand(0), depth);
    }
    List<Scaled> terms = new ArrayList<>();
    collectTerms(x, false, depth, terms);
    for (Scaled term : terms) {
      if (!term.isPlain()) {
        return sum(terms);
      }
    }
    return null;
  }

  /** The logarithm of 1 + exp(z), 1 - exp(z) or 1 - F(z), or null if x has another form. */
  private @Nullable Expr logOfOnePlusOrMinus(Expr x, int depth) {
    int one = x.op() == Op.ADD ? x.operands().indexOf(graph.constant(1)) : -1;
    if (one < 0 && !startsFromOne(x)) {
      return null;
    }
    if (one < 0 && x.operand(1).op() == Op.PNORM) {
      return x.operand(1).operand(0).negate().apply(Op.LOG_PNORM);
    }
    Scaled other = scale(x.operand(one < 0 ? 1 : 1 - one), depth);
    Expr sign = one < 0 ? other.mantissa().negate() : other.mantissa();
    if (!sign.isConstant(-1)) {
      return sign.isConstant(1) ? other.exponent().apply(Op.SOFTPLUS) : null;
    }
    Expr negated = other.exponent().negate();
    return negated.op() == Op.SOFTPLUS
        ? negated.operand(0).negate().apply(Op.SOFTPLUS).negate()
        : other.exponent().apply(Op.LOG1MEXP);
  }

  private static boolean isSymmetricCdf(Op a, Op b) {
    return a == b && (a == Op.PNORM || a == Op.PLOGIS);
  }

  /** F(b) - F(a), mirrored into the lower tail, where the two do not both round to 1. */
  private Scaled probabilityBetween(Op cdf, Expr lower, Expr upper, int depth) {
    Expr a = lower.operand(0);
    Expr b = upper.operand(0);
    Expr mirrored = graph.apply(Op.LESS, graph.constant(0), a);
    Scaled larger = scale(graph.select(mirrored, a.negate(), b).apply(cdf), depth - 1);
    Scaled smaller = scale(graph.select(mirrored, b.negate(), a).apply(cdf), depth - 1);
    return sum(List.of(larger, new Scaled(smaller.mantissa().negate(), smaller.exponent())));
  }

  /** Flattens the chain a + b - c + ..., so that all its terms share one shift. */
  private void collectTerms(Expr x, boolean negated, int depth, List<Scaled> terms) {
    for (int k = 0; k < 2; k++) {
      Expr operand = x.operand(k);
      boolean minus = negated != (k == 1 && x.op() == Op.SUBTRACT);
      boolean isSum = operand.op() == Op.ADD || operand.op() == Op.SUBTRACT;
      if (isSum && depth < MAX_DEPTH && terms.size() < MAX_DEPTH && !startsFromOne(operand)) {
        collectTerms(operand, minus, depth + 1, terms);
      } else {
        Scaled term = scale(operand, depth);
        terms.add(minus ? new Scaled(term.mantissa().negate(), term.exponent()) : term);
      }
    }
  }

  private static boolean startsFromOne(Expr sum) {
    return sum.op() == Op.SUBTRACT && sum.operand(0).isConstant(1);
  }

  private Scaled sum(List<Scaled> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    // The floor keeps eᵢ - s a number where every exponent is -∞.
    Expr largest = graph.constant(-Double.MAX_VALUE);
    for (Scaled term : terms) {
      largest = graph.apply(Op.MAX, largest, exponentUnlessAbsent(term));
    }
    Expr shift = largest.apply(Op.DETACH);
    Expr mantissa = graph.constant(0);
    for (Scaled term : terms) {
      mantissa = mantissa.plus(term.mantissa().timesOrZero(term.exponent().minus(shift).exp()));
    }
    return new Scaled(mantissa, shift);
  }

  /** A term that is exactly 0, such as p·(y == 0), must not push the others into underflow. */
  private Expr exponentUnlessAbsent(Scaled term) {
    return graph.select(term.mantissa(), term.exponent(), graph.constant(-Double.MAX_VALUE));
  }
}
