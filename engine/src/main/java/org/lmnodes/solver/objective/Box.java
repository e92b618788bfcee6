package org.lmnodes.solver.objective;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lmnodes.solver.Bounds;

/** The geometry of steps within bounds. */
record Box(Bounds bounds) {
  /** Chooses a step for a quadratic model in some of the parameters. */
  @FunctionalInterface
  interface StepRule {
    double[] step(double[][] hessian, double[] gradient);
  }

  /** The parameters that are not fixed. */
  int[] unfixed() {
    return IntStream.range(0, bounds.size()).filter(j -> !bounds.isFixed(j)).toArray();
  }

  /** The parameters that are neither fixed nor pressed against a bound by the gradient. */
  int[] movable(Point point) {
    return Arrays.stream(unfixed())
        .filter(j -> inward(j, point.x()) * point.gradient()[j] <= 0)
        .toArray();
  }

  /** 1 at the lower bound, −1 at the upper one and 0 between them. */
  int inward(int j, double[] x) {
    if (x[j] == bounds.lower(j)) {
      return 1;
    }
    return x[j] == bounds.upper(j) ? -1 : 0;
  }

  Box fix(int j, double value) {
    return new Box(bounds.fix(j, value));
  }

  double[] clamp(double[] x) {
    double[] inside = new double[x.length];
    Arrays.setAll(inside, j -> bounds.clamp(j, x[j]));
    return inside;
  }

  /** The largest t that keeps x + t·direction within the bounds. */
  double room(double[] x, double[] direction) {
    double room = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      room = Math.min(room, room(j, x[j], direction[j]));
    }
    return room;
  }

  private double room(int j, double from, double change) {
    return change == 0 ? Double.POSITIVE_INFINITY : (end(j, change) - from) / change;
  }

  private double end(int j, double change) {
    return change > 0 ? bounds.upper(j) : bounds.lower(j);
  }

  /** x + t·direction, exactly on every bound that it reaches. */
  double[] advance(double[] x, double t, double[] direction) {
    double[] to = clamp(Vectors.along(x, t, direction));
    for (int j = 0; j < x.length; j++) {
      if (direction[j] != 0 && room(j, x[j], direction[j]) <= t) {
        to[j] = end(j, direction[j]);
      }
    }
    return to;
  }

  /**
   * Where a rule's step ends. A parameter that meets its bound stays there and the step is solved
   * anew for the others, since a step that is merely clamped can stop short of the optimum.
   *
   * @param scale the rule sees the parameters multiplied by these factors
   */
  double[] step(Point point, int[] movable, double[] scale, StepRule rule) {
    double[] x = point.x();
    int[] moving = movable;
    while (moving.length > 0) {
      double[] direction = Vectors.minus(target(point, x, moving, scale, rule), x);
      double room = room(x, direction);
      if (!(room < 1)) {
        return advance(x, 1, direction);
      }
      double[] from = x;
      x = advance(from, room, direction);
      moving = Arrays.stream(moving).filter(j -> room(j, from[j], direction[j]) > room).toArray();
    }
    return x;
  }

  /** The end of the rule's step from the point, with all but the moving parameters as in x. */
  private static double[] target(
      Point point, double[] x, int[] moving, double[] scale, StepRule rule) {
    double[] target = x.clone();
    for (int j : moving) {
      target[j] = point.x()[j];
    }
    double[] slope = point.movedTo(target, point.value()).gradient();
    double[] gradient = new double[moving.length];
    double[][] hessian = new double[moving.length][moving.length];
    for (int a = 0; a < moving.length; a++) {
      int j = moving[a];
      gradient[a] = slope[j] / scale[j];
      for (int b = 0; b < moving.length; b++) {
        hessian[a][b] = point.hessian()[j][moving[b]] / scale[j] / scale[moving[b]];
      }
    }
    double[] step = rule.step(hessian, gradient);
    for (int a = 0; a < moving.length; a++) {
      target[moving[a]] += step[a] / scale[moving[a]];
    }
    return target;
  }
}
