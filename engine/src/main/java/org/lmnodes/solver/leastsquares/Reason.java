package org.lmnodes.solver.leastsquares;

/** Why a run ended, in more detail than its status. */
public enum Reason {
  /** The angle, or the distance to the optimum by the full Hessian, is below the tolerance. */
  STATIONARY("the sum of squares is stationary"),
  /**
   * A minimum by the full Hessian at which the Jacobian is singular, as where two terms of a model
   * merge, or where as many equations as unknowns have no solution.
   */
  SINGULAR_MINIMUM(
      "the sum of squares is at a minimum where the Jacobian is singular, so the standard errors"
          + " come from the full Hessian"),
  /** The model goes through the data. */
  EXACT_FIT("the residuals are at rounding level"),
  /** Every step was rejected, or too short to measure. */
  NO_PROGRESS("no step lowers the sum of squares"),
  /** The way down leads to where the model does not exist, as for √θ at 0. */
  DOMAIN_EDGE("the model ceases to exist just beyond these values (state that edge as a bound)"),
  /** The automatic search gave up on a run that was crawling. */
  SLOW_PROGRESS("hundreds of steps have gained next to nothing"),
  /** See {@link StoppingRules#withIterations}. */
  ITERATION_LIMIT("the iteration limit was reached"),
  /** See {@link StoppingRules#withEvaluations}. */
  EVALUATION_LIMIT("the limit on function evaluations was reached"),
  /** See {@link StoppingRules#withJacobians}. */
  JACOBIAN_LIMIT("the limit on Jacobian evaluations was reached"),
  /** See {@link StoppingRules#withGradient}. */
  SMALL_GRADIENT("the gradient fell below its limit"),
  /** See {@link StoppingRules#withStep}. */
  SMALL_STEP("the step fell below its limit"),
  /** See {@link StoppingRules#withDamping}. */
  DAMPING_LIMIT("the damping rose above its limit"),
  /** See {@link StoppingRules#withTarget}. */
  TARGET_REACHED("the sum of squares reached its target"),
  /** A residual at the start is NaN or infinite, or the sum of squares overflows. */
  RESIDUAL_NOT_FINITE("the sum of squares is not finite at the start values"),
  /** A derivative at the start is NaN or infinite. */
  DERIVATIVE_NOT_FINITE("a derivative is not finite at the start values"),
  /** Rows and priors together are fewer than the free parameters. */
  TOO_FEW_ROWS("there are fewer rows than free parameters");

  private final String clause;

  Reason(String clause) {
    this.clause = clause;
  }

  /** Whether a descent that ends so was ended by one of the {@link StoppingRules}. */
  boolean isRule() {
    return this != STATIONARY && this != NO_PROGRESS;
  }

  /** The reason as a clause for a message, such as "the iteration limit was reached". */
  public String clause() {
    return clause;
  }
}
