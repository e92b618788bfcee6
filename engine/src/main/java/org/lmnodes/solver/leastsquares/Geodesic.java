package org.lmnodes.solver.leastsquares;

import org.lmnodes.solver.leastsquares.Residuals.Derivatives;

/** The {@link Acceleration} of the steps of one run. */
final class Geodesic {
  private static final double DEFAULT_DIFFERENCE_STEP = 0.1;

  /** A gain ratio below this shows that the residuals are curved over the length of a step. */
  private static final double POOR = 0.5;

  private final Walk walk;
  private final Acceleration settings;
  private final double differenceStep;
  private boolean curved;

  /** The last corrected step. */
  double[] step = Vectors.EMPTY;

  Geodesic(Walk walk) {
    this.walk = walk;
    settings = walk.options.acceleration();
    boolean exact = walk.passes.derivatives() == Derivatives.SECOND;
    differenceStep =
        settings.differenceStep() > 0 || exact
            ? settings.differenceStep()
            : DEFAULT_DIFFERENCE_STEP;
  }

  /** Whether to accelerate after a step with this gain ratio, which is NaN before the first. */
  boolean isWanted(double lastGainRatio) {
    curved |= lastGainRatio < POOR;
    return switch (settings.use()) {
      case NEVER -> false;
      case WHERE_CURVED -> curved;
      case ALWAYS -> true;
    };
  }

  /**
   * Sets the step to the solver's last velocity plus half the acceleration.
   *
   * @return whether the correction is small enough for the step to be trusted
   */
  boolean correct(double[] velocity, double[] scales) {
    step = velocity.clone();
    double[] projection = new double[step.length + 1];
    double[] acceleration = new double[step.length];
    walk.passes.projectSecondDerivative(walk.current, step, differenceStep, projection);
    walk.solver.solveAgain(projection, acceleration);
    double length = Vectors.scaledNorm(acceleration, scales);
    if (!Double.isFinite(length)) {
      // Where there is no second derivative, the plain step still has its chance.
      return true;
    }
    boolean trusted = length <= settings.limit() * Vectors.scaledNorm(step, scales);
    Vectors.add(step, -0.5, acceleration);
    return trusted;
  }
}
