package org.lmnodes.solver.leastsquares;

/**
 * When to give up, as opposed to when a fit has converged. The point at which a rule ends a run is
 * still examined, and is called converged only if it passes. The counts limit a start together with
 * its retries. Immutable.
 */
public final class StoppingRules {
  /** The default limit on iterations. */
  public static final int DEFAULT_ITERATIONS = 5000;

  /** A limit on iterations and no other rule. */
  public static final StoppingRules DEFAULT =
      new StoppingRules(
          DEFAULT_ITERATIONS, Long.MAX_VALUE, Long.MAX_VALUE, 0, 0, Double.POSITIVE_INFINITY, 0);

  private final int iterations;
  private final long evaluations;
  private final long jacobians;
  private final double gradient;
  private final double step;
  private final double damping;
  private final double target;

  private StoppingRules(
      int iterations,
      long evaluations,
      long jacobians,
      double gradient,
      double step,
      double damping,
      double target) {
    this.iterations = iterations;
    this.evaluations = evaluations;
    this.jacobians = jacobians;
    this.gradient = gradient;
    this.step = step;
    this.damping = damping;
    this.target = target;
  }

  /** Stops after this many steps, taken or not. */
  public StoppingRules withIterations(int limit) {
    Require.atLeast("iteration limit", limit, 0);
    return new StoppingRules(limit, evaluations, jacobians, gradient, step, damping, target);
  }

  /** Begins no step after this many evaluations of the residuals. */
  public StoppingRules withEvaluations(long limit) {
    Require.atLeast("limit on function evaluations", (double) limit, 1);
    return new StoppingRules(iterations, limit, jacobians, gradient, step, damping, target);
  }

  /** Begins no step after this many evaluations of the Jacobian. */
  public StoppingRules withJacobians(long limit) {
    Require.atLeast("limit on Jacobian evaluations", (double) limit, 1);
    return new StoppingRules(iterations, evaluations, limit, gradient, step, damping, target);
  }

  /** Stops when |Jᵀr| is at most this; 0 turns the rule off. */
  public StoppingRules withGradient(double limit) {
    Require.atLeast("gradient limit", limit, 0);
    return new StoppingRules(iterations, evaluations, jacobians, limit, step, damping, target);
  }

  /**
   * Stops when the step is at most this fraction of |θ|. With 0, steps are tried for as long as
   * their gain could be told from rounding.
   */
  public StoppingRules withStep(double limit) {
    Require.fraction("step limit", limit);
    return new StoppingRules(iterations, evaluations, jacobians, gradient, limit, damping, target);
  }

  /** Stops when the damping exceeds this. */
  public StoppingRules withDamping(double limit) {
    Require.that(limit > 0, "damping limit", "above 0", limit);
    return new StoppingRules(iterations, evaluations, jacobians, gradient, step, limit, target);
  }

  /** Stops when the sum of squares is at most this; 0 turns the rule off. */
  public StoppingRules withTarget(double limit) {
    Require.atLeast("target sum of squares", limit, 0);
    return new StoppingRules(iterations, evaluations, jacobians, gradient, step, damping, limit);
  }

  int iterations() {
    return iterations;
  }

  long evaluations() {
    return evaluations;
  }

  long jacobians() {
    return jacobians;
  }

  double gradient() {
    return gradient;
  }

  double step() {
    return step;
  }

  double damping() {
    return damping;
  }

  double target() {
    return target;
  }
}
