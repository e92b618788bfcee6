package org.lmnodes.solver.leastsquares;

/** The diagonal of D during a run, as a {@link Scaling} prescribes it. */
final class Scales {
  /** A parameter's relative scale does not fall below this share of its start. */
  private static final double LEAST_SHARE = 1e-3;

  private final Scaling scaling;
  private final double[] start;
  private final boolean[] undamped;
  private final double[] largestNorms;

  /** The diagonal. */
  final double[] values;

  Scales(Scaling scaling, double[] start, boolean[] undamped) {
    this.scaling = scaling;
    this.start = start.clone();
    this.undamped = undamped;
    largestNorms = new double[start.length];
    values = new double[start.length];
  }

  /** Adapts to a new Jacobian. */
  void update(Point point) {
    double largestEffect = 0;
    for (int j = 0; j < values.length; j++) {
      largestNorms[j] = larger(point.norms[j], largestNorms[j]);
      largestEffect = larger(point.norms[j] * size(point, j), largestEffect);
    }
    for (int j = 0; j < values.length; j++) {
      values[j] = undamped[j] ? 0 : scale(point, j, largestEffect);
    }
  }

  private double scale(Point point, int j, double largestEffect) {
    if (scaling instanceof Scaling.Relative) {
      double relative = largestEffect / size(point, j);
      // A start of 0 says nothing of a parameter's size, so it is damped no more than by Moré.
      return start[j] != 0 && largestEffect > 0
          ? relative
          : relative > 0 ? Math.min(relative, largestNorms[j]) : largestNorms[j];
    }
    if (scaling instanceof Scaling.More more) {
      return Math.max(largestNorms[j], Math.sqrt(more.floor()));
    }
    return scaling instanceof Scaling.Marquardt ? point.norms[j] : 1;
  }

  private double size(Point point, int j) {
    return larger(Math.abs(point.x[j]), LEAST_SHARE * Math.abs(start[j]));
  }

  /** Math.max is slower, for the sake of NaN and -0, which do not occur here. */
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }

  /** max_j (|J_j|/D_j)², to which the first damping is related. Nielsen (1999), equation 1.10. */
  double largestDiagonal(Point point) {
    double largest = 0;
    for (int j = 0; j < values.length; j++) {
      largest = values[j] > 0 ? Math.max(largest, point.norms[j] / values[j]) : largest;
    }
    return largest > 0 ? largest * largest : 1;
  }
}
