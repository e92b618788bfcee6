package org.lmnodes.solver.objective;

import java.util.Set;
import org.lmnodes.InputException;

/** How to run the optimizer. Instances are immutable; derive one from {@link #DEFAULT}. */
public final class ObjectiveOptions {
  /** The trust-region method, 500 iterations, 25 retries of the start, and no trace. */
  public static final ObjectiveOptions DEFAULT =
      new ObjectiveOptions(Method.TRUST_REGION, 500, true, 25, Set.of(), false);

  private final Method method;
  private final int maxIterations;
  private final boolean passesNonFinite;
  private final int startRetries;
  private final Set<Integer> excludable;
  private final boolean traces;

  private ObjectiveOptions(
      Method method,
      int maxIterations,
      boolean passesNonFinite,
      int startRetries,
      Set<Integer> excludable,
      boolean traces) {
    if (maxIterations < 0 || startRetries < 0) {
      throw new InputException("The numbers of iterations and of retries must not be negative.");
    }
    this.method = method;
    this.maxIterations = maxIterations;
    this.passesNonFinite = passesNonFinite;
    this.startRetries = startRetries;
    this.excludable = Set.copyOf(excludable);
    this.traces = traces;
  }

  /** These options with another method. */
  public ObjectiveOptions withMethod(Method other) {
    return new ObjectiveOptions(
        other, maxIterations, passesNonFinite, startRetries, excludable, traces);
  }

  /** These options with another limit on the accepted steps. */
  public ObjectiveOptions withMaxIterations(int limit) {
    return new ObjectiveOptions(method, limit, passesNonFinite, startRetries, excludable, traces);
  }

  /** Whether a step to a value that is not finite is merely rejected, or ends the run. */
  public ObjectiveOptions withPassingNonFinite(boolean on) {
    return new ObjectiveOptions(method, maxIterations, on, startRetries, excludable, traces);
  }

  /** How often a start without a finite value is halved, or moved off its bounds, and retried. */
  public ObjectiveOptions withStartRetries(int retries) {
    return new ObjectiveOptions(
        method, maxIterations, passesNonFinite, retries, excludable, traces);
  }

  /**
   * The indices of the parameters that may be left out of the RDM. If the objective has settled but
   * the Hessian is singular, they are held where they are and the optimum is verified in the
   * others.
   */
  public ObjectiveOptions withPartialRdm(Set<Integer> parameters) {
    return new ObjectiveOptions(
        method, maxIterations, passesNonFinite, startRetries, parameters, traces);
  }

  /** Whether the result lists every step that was tried. */
  public ObjectiveOptions withTrace(boolean on) {
    return new ObjectiveOptions(
        method, maxIterations, passesNonFinite, startRetries, excludable, on);
  }

  /** How steps are chosen. */
  public Method method() {
    return method;
  }

  /** The limit on the accepted steps. */
  public int maxIterations() {
    return maxIterations;
  }

  /** Whether a step to a value that is not finite is merely rejected. */
  public boolean passesNonFinite() {
    return passesNonFinite;
  }

  /** How often an invalid start is retried. */
  public int startRetries() {
    return startRetries;
  }

  /** The indices of the parameters that may be left out of the RDM. */
  Set<Integer> partialRdm() {
    return excludable;
  }

  /** Whether the result lists every step that was tried. */
  boolean traces() {
    return traces;
  }
}
