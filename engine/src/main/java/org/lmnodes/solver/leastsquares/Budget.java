package org.lmnodes.solver.leastsquares;

import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.Effort;

/** What is left of the limits on iterations, function evaluations and Jacobian evaluations. */
record Budget(int iterations, long evaluations, long jacobians) {
  static Budget of(StoppingRules rules) {
    return new Budget(rules.iterations(), rules.evaluations(), rules.jacobians());
  }

  /** A limit on iterations alone. */
  static Budget ofIterations(int iterations) {
    return new Budget(iterations, Long.MAX_VALUE, Long.MAX_VALUE);
  }

  Budget minus(Effort spent) {
    return new Budget(
        iterations - spent.iterations(),
        evaluations - spent.functionEvaluations(),
        jacobians - spent.jacobianEvaluations());
  }

  Budget atMost(int mostIterations) {
    return new Budget(Math.min(iterations, mostIterations), evaluations, jacobians);
  }

  boolean isSpent() {
    return limitReached(0, 0, 0) != null;
  }

  @Nullable Reason limitReached(int iterationsMade, long evaluationsMade, long jacobiansMade) {
    if (iterationsMade >= iterations) {
      return Reason.ITERATION_LIMIT;
    }
    if (evaluationsMade >= evaluations) {
      return Reason.EVALUATION_LIMIT;
    }
    return jacobiansMade >= jacobians ? Reason.JACOBIAN_LIMIT : null;
  }
}
