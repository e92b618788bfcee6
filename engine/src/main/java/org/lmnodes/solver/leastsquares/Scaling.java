package org.lmnodes.solver.leastsquares;

/**
 * The diagonal matrix D in (JᵀJ + λD²)v = -Jᵀr, which says how much a change of each parameter is
 * damped. |J_j| is the norm of a column. See Transtrum and Sethna (2012), section 2.2.
 */
public sealed interface Scaling {
  /** D = I. */
  record Levenberg() implements Scaling {}

  /** D_j = |J_j| at the current point. */
  record Marquardt() implements Scaling {}

  /**
   * D_j = the largest |J_j| so far, as in MINPACK.
   *
   * @param floor the least value of D_j², or 0
   */
  record More(double floor) implements Scaling {
    /** Checks the value. */
    public More {
      Require.that(Double.isFinite(floor) && floor >= 0, "scaling floor", "at least 0", floor);
    }
  }

  /**
   * D_j = max_k(|J_k|·s_k)/s_j with s_j = max(|θ_j|, |start_j|/1000): equal relative changes are
   * damped equally. It needs no units and, like Levenberg's, holds back a parameter on a plateau.
   */
  record Relative() implements Scaling {}
}
