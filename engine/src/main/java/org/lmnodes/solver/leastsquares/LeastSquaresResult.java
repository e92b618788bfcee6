package org.lmnodes.solver.leastsquares;

import java.util.List;
import java.util.Optional;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.StartTally;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;

/** What a fit found. Immutable. A value that does not exist is NaN. */
public final class LeastSquaresResult {
  private final Finding finding;
  private final Outcome outcome;
  private final double rss;

  LeastSquaresResult(Finding finding, double rss) {
    this.finding = finding;
    this.outcome = finding.outcome();
    this.rss = rss;
  }

  /** The verdict. */
  public Status status() {
    return outcome.status();
  }

  /** Why the run ended. */
  public Reason reason() {
    return outcome.reason();
  }

  /** A copy of the best point found; the start, if nothing could be fitted. */
  public double[] parameters() {
    return outcome.parameters().clone();
  }

  /** The value of parameter j. */
  public double parameter(int j) {
    return outcome.parameters()[j];
  }

  /** Whether parameter j is free, fixed, at a bound, undetermined or running off. */
  public ParameterState state(int j) {
    ParameterState state = outcome.states()[j];
    boolean judged = status() == Status.NOT_IDENTIFIED || status() == Status.DIVERGED;
    return state == ParameterState.UNDETERMINED && !judged ? ParameterState.FREE : state;
  }

  /** The sum of squares of the problem's own residuals. */
  public double rss() {
    return rss;
  }

  /** What was minimised: the sum of squares with the terms of priors and barriers. */
  public double objective() {
    return outcome.value();
  }

  /** How many directions the data determine among the parameters not fixed or at a bound. */
  public int rank() {
    return outcome.rank();
  }

  /**
   * An element of (JᵀJ)⁻¹, with the parameters at a bound held fixed. Times the residual variance,
   * it is the covariance of two estimates. It exists if both are {@linkplain ParameterState#FREE
   * free} and the fit converged or is not identified; then the inverse is a generalised one. At a
   * verified minimum where JᵀJ is singular, the full Hessian takes its place.
   */
  public double unscaledCovariance(int j, int k) {
    boolean exists =
        outcome.covariance().length > 0
            && state(j) == ParameterState.FREE
            && state(k) == ParameterState.FREE;
    return exists ? outcome.covariance()[j * outcome.parameters().length + k] : Double.NaN;
  }

  /**
   * The measures of convergence. The RDM is that of the Gaussian log-likelihood with the variance
   * RSS/n. The condition number is in the Frobenius norm over p, so that orthogonal columns give 1.
   */
  public Convergence convergence() {
    return outcome.convergence();
  }

  /** The work of all runs together. */
  public Effort effort() {
    return outcome.effort();
  }

  /** The steps of the reported run, if the options ask for them. */
  public List<Step> trace() {
    return outcome.trace();
  }

  /** How the reported run came about. */
  public Strategy strategy() {
    return finding.strategy();
  }

  /** How many runs were made because the first did not converge. */
  public int retries() {
    return finding.retries();
  }

  /** How the starts fared, if the options ask for several. */
  public Optional<StartTally> starts() {
    return Optional.ofNullable(finding.tally());
  }

  @Override
  public String toString() {
    return status().label() + " (" + reason().clause() + "), RSS " + rss;
  }
}
