package org.lmnodes.solver.leastsquares;

import java.util.Arrays;

/**
 * Tests of the sum of squares itself around the walk's point. Derivatives cannot tell a minimum
 * from a slope that levels off towards infinity, where gradient and curvature fade together.
 */
final class Probe {
  /** A parameter that is certain to this relative precision is not levelling off. */
  static final double SETTLED = 1e-4;

  /** A rise of this many times the rounding of the sum of squares is beyond doubt. */
  private static final double CLEAR = 64;

  private static final int LINE_POINTS = 14;

  private final Walk walk;
  private final Point point;

  Probe(Walk walk) {
    this.walk = walk;
    point = walk.current;
  }

  /**
   * Whether the sum of squares rises on both sides of parameter j as the Hessian says, with the
   * others following at their best.
   *
   * @param gain what Newton's step could still gain; the probe goes well beyond that step
   * @param mayBeSteep whether to pass a far steeper rise, as on the wall of a curved ridge, at a
   *     corner or in rounding noise
   */
  boolean risesAround(int j, double[] inverseHessian, double gain, boolean mayBeSteep) {
    double rise = CLEAR * Math.max(Math.max(point.rssNoise(), gain), Double.MIN_NORMAL / 1e-40);
    double[] direction = Arrays.copyOfRange(inverseHessian, j * point.size, (j + 1) * point.size);
    double length = Math.sqrt(rise) / Math.sqrt(direction[j]);
    double most = mayBeSteep ? Double.POSITIVE_INFINITY : 4 * rise;
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] x = along(direction, sign * length);
      if (walk.box.contains(x)) {
        double actual = walk.passes.rss(x) - point.rss;
        if (!(actual >= rise / 4 && actual <= most)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether parameter j has lost its effect: a change that should just show, by its column of the
   * Jacobian, is so large that the column says nothing about it.
   */
  boolean hasEvaporated(int j) {
    if (point.gram(j, j) < Double.MIN_NORMAL) {
      return true;
    }
    double rise = CLEAR * point.rssNoise();
    double change = Math.sqrt(rise) / point.norms[j];
    if (change <= SETTLED * Math.abs(point.x[j])) {
      return false;
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] x = point.x.clone();
      x[j] += sign * change;
      if (walk.box.contains(x)) {
        double bend = walk.passes.rss(x) - point.rss - 2 * sign * change * point.gradient(j);
        if (!(bend >= rise / 100 && bend <= 100 * rise)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the model does not exist a very short way downhill of parameter j. */
  boolean meetsEdge(int j) {
    double change = Math.sqrt(CLEAR * point.rssNoise()) / point.norms[j];
    double[] x = point.x.clone();
    x[j] -= Math.copySign(change, point.gradient(j));
    return change <= SETTLED * Math.max(Math.abs(point.x[j]), walk.problem.magnitude(j))
        && walk.box.contains(x)
        && Double.isInfinite(walk.passes.rss(x));
  }

  /**
   * Looks both ways along a direction, from far to near, for a point that is clearly lower, and
   * moves the walk there.
   */
  boolean escapeAlong(double[] direction, double firstLength) {
    double length = firstLength;
    for (int j = 0; j < point.size; j++) {
      double size = Math.max(Math.abs(point.x[j]), walk.problem.magnitude(j));
      length = Math.min(length, 2 * size / Math.abs(direction[j]));
    }
    double goal = point.rss - CLEAR * point.rssNoise();
    for (int i = 0; i < LINE_POINTS && goal > 0; i++, length /= 3) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        walk.aim(Vectors.times(sign * length, direction));
        if (walk.passes.rss(walk.trial.x) < goal && walk.linearize(walk.trial, false)) {
          walk.conclude(true, 0);
          return true;
        }
      }
    }
    return false;
  }

  private double[] along(double[] direction, double length) {
    double[] x = point.x.clone();
    Vectors.add(x, length, direction);
    return x;
  }
}
