package org.lmnodes.solver.objective;

import java.util.List;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;

/** Where the optimizer ended, and what is known about that point. Instances are immutable. */
public final class ObjectiveResult {
  private final Verdict verdict;
  private final double value;
  private final String message;
  private final Convergence convergence;
  private final Effort effort;
  private final List<Step> trace;

  ObjectiveResult(
      Verdict verdict,
      double value,
      String message,
      Convergence convergence,
      Effort effort,
      List<Step> trace) {
    this.verdict = verdict;
    this.value = value;
    this.message = message;
    this.convergence = convergence;
    this.effort = effort;
    this.trace = List.copyOf(trace);
  }

  /** How the run ended. */
  public Status status() {
    return verdict.status();
  }

  /** Why it ended so. */
  public Cause cause() {
    return verdict.cause();
  }

  /** What happened and what to try, in plain sentences. */
  public String message() {
    return message;
  }

  /** The best point found. */
  public double[] parameters() {
    return verdict.point().x().clone();
  }

  /** The function's value there; NaN if the start was invalid. */
  public double value() {
    return value;
  }

  /** Where each parameter stands. */
  public List<ParameterState> states() {
    return verdict.states();
  }

  /**
   * The inverse Hessian of the minimised function, which is the negative of a maximised one: for a
   * log-likelihood, the covariance of the estimates. It is a generalised inverse if some parameters
   * are undetermined, so only the entries of free ones have a meaning of their own. Rows of fixed
   * and held parameters are 0. All entries are NaN unless the point is stationary.
   */
  public double[][] inverseHessian() {
    return Vectors.copy(verdict.inverseHessian());
  }

  /** The measures of convergence. */
  public Convergence convergence() {
    return convergence;
  }

  /** The work done, that of finite differences and of the verification included. */
  public Effort effort() {
    return effort;
  }

  /** The start and every step tried, if the options asked for them. */
  public List<Step> trace() {
    return trace;
  }

  @Override
  public String toString() {
    return status().label() + " at " + value + ": " + message;
  }
}
