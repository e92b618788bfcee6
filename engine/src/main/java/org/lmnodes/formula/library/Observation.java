package org.lmnodes.formula.library;

import java.util.List;
import java.util.Map;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;

/** A response drawn from a distribution, and perhaps censored: one row's share of a likelihood. */
public final class Observation {
  private static final double LOG_HALF = -0.6931471805599453;

  private final Distribution distribution;
  private final Support support;
  private final Graph graph;
  private final Expr y;
  private final Expr upper;
  private final Expr isRight;
  private final Expr isLeft;
  private final Expr isInterval;

  /** Takes the argument of each censoring clause that is present; all are free of parameters. */
  public Observation(Distribution distribution, Expr y, Map<Censoring, Expr> clauses) {
    this.distribution = distribution;
    this.support = distribution.support();
    this.graph = y.graph();
    this.y = y;
    upper = clauses.getOrDefault(Censoring.INTERVAL, y);
    isRight = clauses.getOrDefault(Censoring.RIGHT, graph.constant(0));
    isLeft = clauses.getOrDefault(Censoring.LEFT, graph.constant(0));
    isInterval = upper.equals(y) ? graph.constant(0) : graph.apply(Op.NOT_EQUAL, y, upper);
  }

  /** 1 for a row that is censored in any way, else 0. */
  public Expr censored() {
    Expr one = graph.constant(1);
    return byKind(one, one, one, graph.constant(0));
  }

  /** The row's log-likelihood for these arguments of the distribution. */
  public Expr logLikelihood(List<Expr> arguments) {
    return byKind(
            logTail(true, isRight, y, arguments),
            logTail(false, isLeft, y, arguments),
            logInterval(arguments),
            distribution.logDensity(y, arguments))
        .plus(distribution.domainCheck(arguments));
  }

  /** 1 for a row that the distribution can give, else 0. */
  public Expr possible(List<Expr> arguments) {
    Expr first = arguments.get(0);
    Expr exact = support.contains(y, first);
    Expr exceedable = less(y, graph.constant(support.upper()));
    if (support == Support.SUCCESSES && !first.usesParameters()) {
      exceedable = less(y, first);
    }
    Expr right = Support.and(exceedable, or(exact, atLowerEnd(y)));
    Expr left = Support.and(isBelowSupport(y).apply(Op.NOT), or(exact, atUpperEnd(y)));
    Expr interval =
        Support.and(
            Support.and(less(y, upper), isBelowSupport(upper).apply(Op.NOT)),
            Support.and(
                or(right, isBelowSupport(y)),
                or(support.contains(upper, first), atUpperEnd(upper))));
    return byKind(right, left, interval, exact);
  }

  private Expr byKind(Expr right, Expr left, Expr interval, Expr exact) {
    return graph.select(
        isRight, right, graph.select(isLeft, left, graph.select(isInterval, interval, exact)));
  }

  /** The difference is taken in the tail in which the two probabilities do not both round to 1. */
  private Expr logInterval(List<Expr> arguments) {
    Expr belowStart = logTail(false, isInterval, y, arguments);
    Expr belowEnd = logTail(false, isInterval, upper, arguments);
    Expr aboveStart = logTail(true, isInterval, y, arguments);
    Expr aboveEnd = logTail(true, isInterval, upper, arguments);
    return graph.select(
        less(belowStart, graph.constant(LOG_HALF)),
        belowEnd.plus(belowStart.minus(belowEnd).apply(Op.LOG1MEXP)),
        aboveStart.plus(aboveEnd.minus(aboveStart).apply(Op.LOG1MEXP)));
  }

  /** A tail at any position. Rows that do not need it get NaN, at which no series is summed. */
  private Expr logTail(boolean above, Expr needed, Expr position, List<Expr> arguments) {
    Expr certain = graph.constant(0);
    Expr impossible = graph.constant(Double.NEGATIVE_INFINITY);
    if (needed.isZero()) {
      return certain;
    }
    Expr masked = graph.select(needed, position, graph.constant(Double.NaN));
    Expr inside = distribution.logTail(above, masked, arguments);
    return graph.select(
        isBelowSupport(position),
        above ? certain : impossible,
        graph.select(atUpperEnd(position), above ? impossible : certain, inside));
  }

  /** Whether P(Y ≤ position) is 0. */
  private Expr isBelowSupport(Expr position) {
    Op comparison = support.isDiscrete() ? Op.LESS : Op.LESS_OR_EQUAL;
    return graph.apply(comparison, position, graph.constant(support.lower()));
  }

  private Expr atLowerEnd(Expr position) {
    return graph.apply(Op.EQUAL, position, graph.constant(support.lower()));
  }

  private Expr atUpperEnd(Expr position) {
    return graph.apply(Op.LESS_OR_EQUAL, graph.constant(support.upper()), position);
  }

  private Expr less(Expr a, Expr b) {
    return graph.apply(Op.LESS, a, b);
  }

  private Expr or(Expr a, Expr b) {
    return graph.apply(Op.OR, a, b);
  }
}
