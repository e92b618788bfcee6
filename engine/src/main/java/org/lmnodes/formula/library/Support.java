package org.lmnodes.formula.library;

import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;

/** The values that a distribution's response can take. */
public enum Support {
  REAL("a finite number", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
  POSITIVE("a number above 0", 0, Double.POSITIVE_INFINITY),
  NOT_NEGATIVE("a number of at least 0", 0, Double.POSITIVE_INFINITY),
  FRACTION("a number strictly between 0 and 1", 0, 1),
  BINARY("0 or 1", 0, 1),
  SUCCESSES("a whole number from 0 to n, itself whole", 0, Double.POSITIVE_INFINITY),
  COUNT("a whole number of at least 0", 0, Double.POSITIVE_INFINITY);

  private final String description;
  private final double lower;
  private final double upper;

  Support(String description, double lower, double upper) {
    this.description = description;
    this.lower = lower;
    this.upper = upper;
  }

  /** The support in words, to follow "must be". */
  public String description() {
    return description;
  }

  /** Whether it holds only whole numbers. */
  boolean isDiscrete() {
    return this == BINARY || this == SUCCESSES || this == COUNT;
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  /** Whether y can be observed. The number of trials counts only if the data fix it. */
  Expr contains(Expr y, Expr firstArgument) {
    Graph graph = y.graph();
    Op above = isDiscrete() || this == NOT_NEGATIVE ? Op.LESS_OR_EQUAL : Op.LESS;
    Op below = this == BINARY ? Op.LESS_OR_EQUAL : Op.LESS;
    Expr inside =
        and(
            graph.apply(above, graph.constant(lower), y),
            graph.apply(below, y, graph.constant(upper)));
    if (this == SUCCESSES && !firstArgument.usesParameters()) {
      inside = and(inside, graph.apply(Op.LESS_OR_EQUAL, y, firstArgument));
      inside = and(inside, isWhole(firstArgument));
    }
    return isDiscrete() ? and(inside, isWhole(y)) : inside;
  }

  private static Expr isWhole(Expr x) {
    return x.graph().apply(Op.EQUAL, x, x.apply(Op.FLOOR));
  }

  /** Whether lower ≤ x ≤ upper, for a finite lower end. */
  static Expr between(double lower, Expr x, double upper) {
    Graph graph = x.graph();
    Expr above = graph.apply(Op.LESS_OR_EQUAL, graph.constant(lower), x);
    return Double.isInfinite(upper)
        ? above
        : and(above, graph.apply(Op.LESS_OR_EQUAL, x, graph.constant(upper)));
  }

  static Expr and(Expr a, Expr b) {
    return a.graph().apply(Op.AND, a, b);
  }
}
