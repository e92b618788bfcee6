package org.lmnodes.inference;

/**
 * The losses ρ(u) of a residual u in units of the scale, each u²/2 near 0. Their constants give 95%
 * of the efficiency of least squares when the errors are normal (Holland and Welsch 1977).
 */
public enum RobustLoss {
  /** Quadratic up to k, and linear beyond. */
  HUBER(1.345),
  /** (k²/2)·log(1 + (u/k)²). */
  CAUCHY(2.385),
  /** The bisquare: (k²/6)·(1 - (1 - (u/k)²)³) up to k, and constant beyond. */
  TUKEY(4.685);

  private final double k;

  RobustLoss(double k) {
    this.k = k;
  }

  /** ρ(u). */
  double loss(double u) {
    double t = squaredRatio(u);
    return switch (this) {
      case HUBER -> t <= 1 ? u * u / 2 : k * (Math.abs(u) - k / 2);
      case CAUCHY -> k * k / 2 * Math.log1p(t);
      case TUKEY -> k * k / 6 * (t <= 1 ? t * (3 - 3 * t + t * t) : 1);
    };
  }

  /** ψ(u)/u, where ψ = ρ': the weight with which least squares takes the same step. */
  double weight(double u) {
    double t = squaredRatio(u);
    return switch (this) {
      case HUBER -> t <= 1 ? 1 : k / Math.abs(u);
      case CAUCHY -> 1 / (1 + t);
      case TUKEY -> t <= 1 ? (1 - t) * (1 - t) : 0;
    };
  }

  /** ψ'(u), which is at most 1. */
  double curvature(double u) {
    double t = squaredRatio(u);
    return switch (this) {
      case HUBER -> t <= 1 ? 1 : 0;
      case CAUCHY -> weight(u) * (2 * weight(u) - 1);
      case TUKEY -> t <= 1 ? (1 - t) * (1 - 5 * t) : 0;
    };
  }

  private double squaredRatio(double u) {
    return (u / k) * (u / k);
  }
}
