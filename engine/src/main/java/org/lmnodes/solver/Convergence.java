package org.lmnodes.solver;

/**
 * The measures of convergence at the end of a run. One that does not exist is NaN.
 *
 * @param parameterChange the sum of squared changes of the parameters in the last step
 * @param objectiveChange the absolute change of the objective in the last step
 * @param rdm the relative distance to the optimum, g'H⁻¹g over the number of parameters
 * @param angle the cosine of the angle between the residuals and the tangent plane
 * @param damping the last damping factor
 * @param conditionNumber that of the Jacobian with unit columns, or of the Hessian with a unit
 *     diagonal
 */
public record Convergence(
    double parameterChange,
    double objectiveChange,
    double rdm,
    double angle,
    double damping,
    double conditionNumber) {
  /** The measures of a run that never began. */
  public static final Convergence NONE =
      new Convergence(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
}
