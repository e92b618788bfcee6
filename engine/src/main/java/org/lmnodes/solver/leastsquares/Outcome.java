package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import java.util.List;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;

/**
 * The end of one run.
 *
 * @param resolution the least difference of {@code value} that is more than rounding
 * @param states at a point that is not stationary, undetermined stands for hardly determined
 * @param covariance p by p, or empty if there is none
 */
record Outcome(
    Status status,
    Reason reason,
    double[] parameters,
    double value,
    double resolution,
    ParameterState[] states,
    int rank,
    double[] covariance,
    Convergence convergence,
    Effort effort,
    List<Step> trace)
    implements Multistart.Run {

  /** A run that could not begin. */
  static Outcome unfitted(
      Status status, Reason reason, double[] start, Bounds bounds, Effort effort) {
    ParameterState[] states = new ParameterState[start.length];
    Arrays.setAll(states, j -> bounds.isFixed(j) ? ParameterState.FIXED : ParameterState.FREE);
    return new Outcome(
        status,
        reason,
        start,
        Double.NaN,
        0,
        states,
        0,
        Vectors.EMPTY,
        Convergence.NONE,
        effort,
        List.of());
  }

  /** This outcome with these parameters running off. */
  Outcome divergedBy(int[] running) {
    ParameterState[] marked = states.clone();
    for (int j : running) {
      marked[j] = ParameterState.DIVERGING;
    }
    return new Outcome(
        Status.DIVERGED,
        reason,
        parameters,
        value,
        resolution,
        marked,
        rank,
        Vectors.EMPTY,
        convergence,
        effort,
        trace);
  }

  Outcome as(Status newStatus, Reason newReason) {
    return new Outcome(
        newStatus,
        newReason,
        parameters,
        value,
        resolution,
        states,
        rank,
        covariance,
        convergence,
        effort,
        trace);
  }

  Outcome withEffort(Effort total) {
    return new Outcome(
        status,
        reason,
        parameters,
        value,
        resolution,
        states,
        rank,
        covariance,
        convergence,
        total,
        trace);
  }
}
