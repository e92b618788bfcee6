package org.lmnodes.solver.leastsquares;

import org.lmnodes.solver.Bounds;

/**
 * The bounds during a run. One on which the model or its derivative does not exist, as x/(K + x) or
 * √K at K = 0, is moved in by a hair, so that an optimum against it can still be reached.
 */
final class Box {
  private static final double HAIR = 1e-60;

  private final Bounds given;
  private Bounds bounds;

  Box(Bounds given) {
    this.given = given;
    this.bounds = given;
  }

  int size() {
    return bounds.size();
  }

  double lower(int j) {
    return bounds.lower(j);
  }

  double upper(int j) {
    return bounds.upper(j);
  }

  boolean isFixed(int j) {
    return bounds.isFixed(j);
  }

  double clamp(int j, double value) {
    return bounds.clamp(j, value);
  }

  boolean contains(double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (x[j] < lower(j) || x[j] > upper(j)) {
        return false;
      }
    }
    return true;
  }

  /** Whether parameter j lies on a bound, or is fixed. */
  boolean touches(Point point, int j) {
    return point.x[j] == lower(j) || point.x[j] == upper(j);
  }

  /** Whether parameter j is fixed, or lies on a bound against which the gradient presses it. */
  boolean holds(Point point, int j) {
    return (point.x[j] == lower(j) && point.gradient(j) > 0)
        || (point.x[j] == upper(j) && point.gradient(j) < 0)
        || isFixed(j);
  }

  /** Sets {@code to} to {@code from + change} within the bounds; one that is met is met exactly. */
  void move(double[] from, double[] change, double[] to) {
    for (int j = 0; j < to.length; j++) {
      boolean below = change[j] <= lower(j) - from[j];
      boolean above = change[j] >= upper(j) - from[j];
      to[j] = below ? lower(j) : above ? upper(j) : from[j] + change[j];
    }
  }

  /** Moves x[j] and the given bound on which it lies inward, and says if there was such a bound. */
  boolean narrow(double[] x, int j) {
    double hair = Math.max(Math.ulp(x[j]), HAIR);
    if (upper(j) - lower(j) <= 2 * hair) {
      return false;
    }
    if (x[j] == given.lower(j)) {
      x[j] += hair;
      bounds = bounds.with(j, x[j], upper(j));
      return true;
    }
    if (x[j] == given.upper(j)) {
      x[j] -= hair;
      bounds = bounds.with(j, lower(j), x[j]);
      return true;
    }
    return false;
  }

  /** Whether any bound has been moved in. */
  boolean isNarrowed() {
    return !bounds.equals(given);
  }

  /** A copy of x in which whatever lies on a narrowed bound lies on the given one. */
  double[] widen(double[] x) {
    double[] wide = x.clone();
    for (int j = 0; j < x.length; j++) {
      wide[j] = x[j] == lower(j) ? given.lower(j) : x[j] == upper(j) ? given.upper(j) : x[j];
    }
    return wide;
  }
}
