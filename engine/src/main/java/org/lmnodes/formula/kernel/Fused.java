package org.lmnodes.formula.kernel;

/** A kernel's instructions as one generated class. It has no state; see {@link Fusion}. */
interface Fused {
  /**
   * Runs the scalar code.
   *
   * @return NaN if one of the {@link HastyCode#factors} is 0 or not finite
   */
  double setParameters(double[] scalars, double[] parameters);

  /** Runs the row code. */
  void evaluate(double[] scalars, double[][] registers, double[] sums, Elementary functions, int n);

  /**
   * Runs it with every product a plain one; see {@link HastyCode}.
   *
   * @return the total of the sums and the exposed outputs, which is NaN if any of them is
   */
  double evaluateHastily(
      double[] scalars, double[][] registers, double[] sums, Elementary functions, int n);
}
