package org.lmnodes.solver.leastsquares;

/** The state of a {@link Damping} rule during a run. */
sealed interface Damper permits DirectDamper, StepBoundDamper {
  /**
   * What a step showed.
   *
   * @param gainRatio the actual fall of the sum of squares over the predicted one; -∞ for a step
   *     that failed or was not tried
   * @param fall that of the sum of squares
   */
  record Feedback(boolean accepted, double gainRatio, double fall) {}

  /** The rule, beginning with this damping. */
  static Damper of(Damping rule, double damping) {
    return rule instanceof Damping.StepBoundFactors || rule instanceof Damping.StepBoundMore
        ? new StepBoundDamper(rule, damping)
        : new DirectDamper(rule, damping);
  }

  /** The damping of the last step, or of the next one if the rule sets it directly. */
  double damping();

  /** Leaves the next velocity in the solver, and returns its predicted gain. */
  double propose(Point point, double[] scales, StepSolver solver);

  void update(Feedback feedback);

  /** Starts afresh from this damping. */
  void reset(double damping);
}
