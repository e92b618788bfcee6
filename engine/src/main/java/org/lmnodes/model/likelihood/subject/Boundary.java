package org.lmnodes.model.likelihood.subject;

import java.util.BitSet;
import java.util.List;
import org.lmnodes.model.likelihood.subject.EffectLayout.Entry;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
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
    double[] snapped = snapEach(x);
    List<Entry> idle = idleCorrelations(snapped);
    if (idle.isEmpty()) {
      return snapped;
    }
    double[] other = escape(snapped, idle);
    double before = surface.value(snapped, workers);
    double after = surface.value(other, workers);
    return after > before && !isSame(after, before) ? snapEach(other) : snapped;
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

  /** The free correlations between two effects whose SDs are both 0. */
  private List<Entry> idleCorrelations(double[] x) {
    Bounds bounds = surface.coordinates().bounds();
    return layout.entries().stream()
        .filter(entry -> !entry.isSd() && !bounds.isFixed(entry.parameter()))
        .filter(entry -> x[layout.sd(entry.row())] == 0 && x[layout.sd(entry.column())] == 0)
        .toList();
  }

  /**
   * Where both SDs are 0, their correlation has no effect, so no derivative shows that they might
   * grow together at another one. The derivative by their covariance says which is best: -1 or 1.
   */
  private double[] escape(double[] x, List<Entry> idle) {
    SphericalCoordinates coordinates = surface.coordinates();
    double[][] hessian = new double[x.length][x.length];
    surface.marginal().addDerivatives(surface.theta(x), new double[x.length], hessian, workers);
    double[] reported = coordinates.toReported(x);
    for (Entry entry : idle) {
      double byCovariance = hessian[entry.parameter()][layout.sd(entry.column())];
      reported[entry.parameter()] =
          coordinates.limits().clamp(entry.parameter(), Math.signum(byCovariance));
    }
    BitSet all = new BitSet();
    all.set(0, x.length);
    return surface.climb(coordinates.toCoordinates(reported), all, ESCAPE_ITERATIONS, workers);
  }
}
