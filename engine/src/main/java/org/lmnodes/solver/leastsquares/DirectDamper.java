package org.lmnodes.solver.leastsquares;

/** The rules that change the damping itself. */
final class DirectDamper implements Damper {
  private final Damping rule;
  private double damping;

  /** Nielsen's ν over β: it doubles with each rejection in a row. */
  private double escalation = 1;

  DirectDamper(Damping rule, double damping) {
    this.rule = rule;
    this.damping = damping;
  }

  @Override
  public double damping() {
    return damping;
  }

  @Override
  public double propose(Point point, double[] scales, StepSolver solver) {
    return solver.damped(point, damping, scales);
  }

  @Override
  public void update(Feedback feedback) {
    damping = Math.max(damping * factor(feedback), Double.MIN_NORMAL);
    escalation = feedback.accepted() ? 1 : 2 * escalation;
  }

  @Override
  public void reset(double newDamping) {
    damping = newDamping;
    escalation = 1;
  }

  private double factor(Feedback feedback) {
    // A bold step uphill counts as the poorest of good steps.
    double gainRatio = Math.max(feedback.gainRatio(), 0);
    if (rule instanceof Damping.Smooth smooth) {
      return feedback.accepted()
          ? Math.max(
              1 / smooth.lower(),
              1 - (smooth.raise() - 1) * power(2 * gainRatio - 1, smooth.power()))
          : smooth.raise() * escalation;
    }
    if (rule instanceof Damping.Thresholds limits) {
      return !feedback.accepted() || gainRatio < limits.poorGain()
          ? limits.raise()
          : gainRatio > limits.goodGain() ? 1 / limits.lower() : 1;
    }
    Damping.Factors factors = (Damping.Factors) rule;
    return feedback.accepted() ? 1 / factors.lower() : factors.raise();
  }

  /** Math.pow may differ in its last bit between interpreted and compiled code. */
  private static double power(double base, int exponent) {
    double result = 1;
    double square = base;
    for (int rest = exponent; rest > 0; rest >>= 1, square *= square) {
      result *= (rest & 1) == 1 ? square : 1;
    }
    return result;
  }
}
