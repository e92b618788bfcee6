package org.lmnodes.solver.objective;

/**
 * What lies along a ray from a point, found from values alone.
 *
 * @param distance the multiple of the direction at which that was seen
 */
record Walk(Shape shape, double distance) {
  /** How the function goes on along a ray. */
  enum Shape {
    /** It gets lower. */
    FALLS,
    /** It rises, smoothly. */
    RISES,
    /** It is level for a while and then rises faster than any low power: a plateau ends. */
    CLIMBS,
    /** It has a kink, a jump or the end of its domain right at the point. */
    BREAKS,
    /** It stays level for many times the parameters' size. */
    LEVEL,
    /** It stays level up to a bound. */
    LEVEL_TO_BOUND,
    /** The ray leaves the bounds at once. */
    BLOCKED
  }

  private static final int BISECTIONS = 50;

  /**
   * Walks out in growing strides until the function changes, and then back to where the change
   * begins, since a dip may lie at the edge of a plateau.
   *
   * @param reach the multiple of the direction that moves the parameters by their own size
   */
  static Walk along(Neighbourhood around, double[] direction, double reach) {
    Ray ray = new Ray(around, direction);
    double room = around.box().room(around.point().x(), direction);
    if (room == 0) {
      return new Walk(Shape.BLOCKED, 0);
    }
    double end = Math.min(room, Math.min(1e6 * reach, Double.MAX_VALUE));
    double level = 0;
    for (double t = Math.min(reach / 4096, end); t > level; t = Math.min(8 * t, end)) {
      double change = ray.change(t);
      if (change < -1) {
        return new Walk(Shape.FALLS, t);
      }
      if (!(change <= Neighbourhood.CLEAR)) {
        return findEdge(ray, level, t, change, reach, room);
      }
      if (t == room && change > 1) {
        return new Walk(Shape.RISES, t);
      }
      level = t;
    }
    return new Walk(end == room ? Shape.LEVEL_TO_BOUND : Shape.LEVEL, end);
  }

  private static Walk findEdge(
      Ray ray,
      double lastLevel,
      double firstHigher,
      double firstChange,
      double reach,
      double room) {
    double level = lastLevel;
    double higher = firstHigher;
    double height = firstChange;
    double shrink = 1.0 / 8;
    for (int i = 0; i < BISECTIONS && !isJustClear(height) && higher > 1.001 * level; i++) {
      double t = level > 0 ? Math.sqrt(level) * Math.sqrt(higher) : higher * shrink;
      shrink = Math.max(shrink * shrink, 1e-20);
      double change = ray.change(t);
      if (change < -1) {
        return new Walk(Shape.FALLS, t);
      }
      if (change <= Neighbourhood.CLEAR) {
        level = t;
      } else {
        higher = t;
        height = change;
      }
    }
    boolean near = higher <= reach / 100;
    if (level > 4 * reach || Double.isNaN(height)) {
      return new Walk(near ? Shape.BREAKS : Shape.LEVEL, higher);
    }
    if (8 * higher > room) {
      return new Walk(Shape.RISES, higher);
    }
    // Over four times the distance a kink rises 4 times as much, and a parabola 16 times.
    double further = ray.rise(2 * higher);
    if (ray.rise(8 * higher) < 8 * further) {
      return new Walk(near ? Shape.BREAKS : Shape.CLIMBS, higher);
    }
    return new Walk(further > 500 * ray.rise(higher) ? Shape.CLIMBS : Shape.RISES, higher);
  }

  private static boolean isJustClear(double change) {
    return change <= 16 * Neighbourhood.CLEAR;
  }

  boolean isRising() {
    return shape == Shape.RISES || shape == Shape.CLIMBS;
  }

  boolean isLevel() {
    return shape == Shape.LEVEL || shape == Shape.LEVEL_TO_BOUND;
  }

  private record Ray(Neighbourhood around, double[] direction) {
    double rise(double t) {
      return around.rise(at(t));
    }

    /** The rise in units of the largest change that counts as none. */
    double change(double t) {
      return rise(t) / around.levelAt(at(t));
    }

    private double[] at(double t) {
      return around.box().advance(around.point().x(), t, direction);
    }
  }
}
