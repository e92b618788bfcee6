package org.lmnodes.solver.leastsquares;

/**
 * Updates of a stored Jacobian in place of its evaluation after each step. A fresh one is computed
 * after rejections and before any verdict. Transtrum and Sethna (2012), section 5.
 *
 * @param rank 0 for no updates, 1 for Broyden's, or 2 to use the acceleration's second derivative
 *     too; a step without acceleration has an update of rank 1
 * @param rejections how many rejected steps in a row call for a fresh Jacobian
 */
public record Broyden(int rank, int rejections) {
  /** A fresh Jacobian at every point. */
  public static final Broyden OFF = new Broyden(0, 2);

  /** Checks the values. */
  public Broyden {
    Require.that(rank >= 0 && rank <= 2, "rank of the Broyden update", "0, 1 or 2", rank);
    Require.atLeast("number of rejections before a fresh Jacobian", rejections, 1);
  }
}
