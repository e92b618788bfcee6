package org.lmnodes.solver.leastsquares;

/**
 * Geodesic acceleration: the step is v + a/2, where (JᵀJ + λD²)a = -Jᵀr″ and r″ is the second
 * derivative of the residuals along v. Transtrum and Sethna (2012), section 3.
 *
 * @param limit α: a step with |Da| above α|Dv| is rejected untried
 * @param differenceStep h in r″ ≈ (2/h)((r(θ + hv) - r(θ))/h - Jv), or 0 for the residuals' own
 *     second derivative; where they have none, 0 means 0.1
 */
public record Acceleration(Use use, double limit, double differenceStep) {
  /** Plain Levenberg-Marquardt steps. */
  public static final Acceleration OFF = new Acceleration(Use.NEVER, 0.75, 0);

  /** Acceleration of every step, with the paper's α. */
  public static final Acceleration ON = new Acceleration(Use.ALWAYS, 0.75, 0);

  /** Which steps are accelerated. */
  public enum Use {
    /** None. */
    NEVER,
    /** All that follow the first step to gain less than half of what was predicted. */
    WHERE_CURVED,
    /** All. */
    ALWAYS
  }

  /** Checks the values. */
  public Acceleration {
    Require.above("acceleration limit", limit, 0);
    Require.fraction("acceleration's difference step", differenceStep);
  }
}
