package org.lmnodes.solver;

/**
 * The work that a result took, retries and further starts included.
 *
 * @param jacobianEvaluations evaluations of the Jacobian or, for a general objective, of the
 *     gradient and Hessian
 */
public record Effort(int iterations, long functionEvaluations, long jacobianEvaluations) {
  /** No work. */
  public static final Effort NONE = new Effort(0, 0, 0);

  /** The work of both. */
  public Effort plus(Effort other) {
    return new Effort(
        iterations + other.iterations,
        functionEvaluations + other.functionEvaluations,
        jacobianEvaluations + other.jacobianEvaluations);
  }
}
