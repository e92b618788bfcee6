package org.lmnodes.solver.objective;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The shape of the trust region: a factor for each parameter that turns its change into units of
 * √f, so that steps do not depend on the units of the parameters or of the objective.
 */
final class Scaling {
  /** How much of a factor survives a step, which bridges points of inflection. */
  private static final double MEMORY = 0.25;

  private final double[] remembered;

  Scaling(int size) {
    remembered = new double[size];
  }

  /**
   * The factors at a new point: √|Hⱼⱼ| wherever the Hessian is positive definite and no slope
   * promises an incredible gain.
   *
   * @param credible the square root of the largest gain that a slope alone may promise
   */
  double[] update(Point point, int[] movable, double credible) {
    double[] scale = new double[point.size()];
    for (int j : movable) {
      remembered[j] = Math.max(point.stiffness(j), MEMORY * remembered[j]);
      scale[j] = Math.max(remembered[j], Math.abs(point.gradient()[j]) / credible);
    }
    // Where a cross term exceeds its diagonal, the parameter with less to gain gives way.
    int[] order =
        Arrays.stream(movable)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    j -> scale[j] == 0 ? 1 : -Math.abs(point.gradient()[j]) / scale[j]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int a = 0; a < order.length; a++) {
      int j = order[a];
      for (int b = 0; b < a; b++) {
        scale[j] = Math.max(scale[j], Math.abs(point.hessian()[j][order[b]]) / scale[order[b]]);
      }
      if (scale[j] == 0) {
        scale[j] = credible / (point.x()[j] == 0 ? 1 : Math.abs(point.x()[j]));
      }
      scale[j] = Math.min(Math.max(scale[j], Double.MIN_NORMAL), Double.MAX_VALUE);
    }
    return scale;
  }
}
