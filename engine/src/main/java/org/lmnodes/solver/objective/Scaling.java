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

  /**
   * Where the model is not convex, a first step changes a parameter by its size over this at most.
   */
  private static final double CAUTION = 5;

  /** A parameter's size is no less than this share of its start, so that it can pass through 0. */
  private static final double LEAST_SIZE = 1e-3;

  private final double[] start;
  private final double[] remembered;

  Scaling(double[] start) {
    this.start = start;
    remembered = new double[start.length];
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
    if (!isConvex(point, movable)) {
      restrainBySize(point, movable, credible, scale);
    }
    restrainByCrossTerms(point, movable, credible, scale);
    return scale;
  }

  private static boolean isConvex(Point point, int[] movable) {
    double[][] hessian = new double[movable.length][movable.length];
    for (int a = 0; a < movable.length; a++) {
      for (int b = 0; b < movable.length; b++) {
        hessian[a][b] = point.hessian()[movable[a]][movable[b]];
      }
    }
    return movable.length == 0 || ShiftedCholesky.of(hessian, 0) != null;
  }

  /**
   * Away from an optimum, a parameter with little curvature would leap onto a plateau from which
   * there is no way back. Its size is then the better guide, unless it began at 0 and so has none.
   */
  private void restrainBySize(Point point, int[] movable, double credible, double[] scale) {
    for (int j : movable) {
      if (start[j] != 0) {
        double size = Math.max(Math.abs(point.x()[j]), LEAST_SIZE * Math.abs(start[j]));
        scale[j] = Math.max(scale[j], CAUTION * credible / 2 / size);
      }
    }
  }

  /** Where a cross term exceeds its diagonal, the parameter with less to gain gives way. */
  private static void restrainByCrossTerms(
      Point point, int[] movable, double credible, double[] scale) {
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
  }
}
