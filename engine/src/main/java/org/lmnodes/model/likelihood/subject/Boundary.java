package org.lmnodes.model.likelihood.subject;

import org.lmnodes.model.likelihood.subject.EffectLayout.Entry;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.ParameterState;

/**
 * Recognises a maximum at an SD of 0 or a correlation of ±1. The search sees those as interior
 * points, and so ends within rounding of them but not on them.
 */
record Boundary(Surface surface, EffectLayout layout, Workers workers) {
  /** The relative rounding error of a sum of many log-likelihoods. */
  private static final double ROUNDING = 1e-12;

  /** The cosine of an angle that is too far from a right one to be worth a look. */
  private static final double FAR = 0.1;

  private static final int ESCAPE_ITERATIONS = 50;

  static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(1, Math.abs(b));
  }

  /** The point in its normal form, and on every boundary that it cannot be told from. */
  double[] snap(double[] x) {
    if (layout.count() == 0) {
      return x;
    }
    double[] best = snapEach(x);
    for (Entry entry : layout.entries()) {
      for (int sign = -1; sign <= 1 && isIdle(entry.parameter(), best); sign += 2) {
        best = escape(best, entry.parameter(), sign);
      }
    }
    return best;
  }

  private double[] snapEach(double[] x) {
    SphericalCoordinates coordinates = surface.coordinates();
    double[] point = coordinates.normalised(x);
    double value = surface.value(point, workers);
    for (boolean sds : new boolean[] {true, false}) {
      for (Entry entry : layout.entries()) {
        if (entry.isSd() == sds && isOnEdge(entry, point, value)) {
          point = coordinates.normalised(onEdge(entry, point));
        }
      }
    }
    return point;
  }

  private boolean isOnEdge(Entry entry, double[] x, double value) {
    int j = entry.parameter();
    double[] edge = onEdge(entry, x);
    return surface.coordinates().state(j, x) == ParameterState.FREE
        && surface.coordinates().bounds().contains(j, edge[j])
        && (entry.isSd() || Math.cos(x[j]) < FAR)
        && isSame(surface.value(edge, workers), value)
        && curvature(edge, j) < 0;
  }

  private static double[] onEdge(Entry entry, double[] x) {
    double[] edge = x.clone();
    int j = entry.parameter();
    edge[j] = entry.isSd() ? 0 : Math.copySign(SphericalCoordinates.RIGHT_ANGLE, x[j]);
    return edge;
  }

  /** Tells a maximum on the edge from a parameter that the likelihood does not depend on. */
  private double curvature(double[] x, int j) {
    double[][] hessian = new double[x.length][x.length];
    surface.derivatives(x, new double[x.length], hessian, workers);
    return hessian[j][j];
  }

  private boolean isIdle(int j, double[] x) {
    return surface.coordinates().state(j, x) == ParameterState.EXCLUDED
        && !surface.coordinates().bounds().isFixed(j);
  }

  /**
   * On a boundary a correlation may have no effect, as between two SDs of 0. No derivative then
   * shows that they could grow together at another correlation, so the extreme ones are tried.
   */
  private double[] escape(double[] x, int idle, int sign) {
    double[] turned = x.clone();
    turned[idle] =
        surface.coordinates().bounds().clamp(idle, sign * SphericalCoordinates.RIGHT_ANGLE);
    double[] end = surface.climb(turned, ESCAPE_ITERATIONS, workers);
    double before = surface.value(x, workers);
    double after = surface.value(end, workers);
    return after > before && !isSame(after, before) ? snapEach(end) : x;
  }
}
