package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;

/** Turns the end of a walk and the verdict on it into an {@link Outcome}. */
final class Report {
  /** Optima whose sums of squares differ by less than this share are the same. */
  private static final double SAME_VALUE = 1e-9;

  private final Walk walk;
  private final Point point;
  private final Verdict verdict;

  Report(Walk walk, Verdict verdict) {
    this.walk = walk;
    this.verdict = verdict;
    point = walk.current;
  }

  /**
   * The outcome.
   *
   * @param ending why the descent ended
   * @param lastStep the step that the polish left to take, or an empty array
   */
  Outcome outcome(Reason ending, double[] lastStep) {
    ParameterState[] states = new ParameterState[point.size];
    boolean atBound = false;
    for (int j = 0; j < states.length; j++) {
      states[j] = state(j);
      atBound |= states[j] != ParameterState.FIXED && walk.box.touches(point, j);
    }
    boolean converged = verdict.status().converged();
    Status status = verdict.status();
    if (converged ? atBound : ending.isRule()) {
      status = converged ? Status.CONVERGED_AT_BOUND : Status.STOPPED;
    }
    boolean stationary = converged || status == Status.NOT_IDENTIFIED;
    return new Outcome(
        status,
        status == Status.STOPPED
            ? ending
            : stationary && point.fitsExactly() ? Reason.EXACT_FIT : verdict.reason(),
        estimates(converged ? lastStep : Vectors.EMPTY),
        point.rss,
        SAME_VALUE * point.rss + 4 * point.rssNoise() + (converged ? 2 * verdict.gain() : 0),
        states,
        verdict.rank(),
        stationary ? verdict.inverse() : Vectors.EMPTY,
        measures(),
        walk.effort(),
        walk.trace());
  }

  private double[] estimates(double[] lastStep) {
    double[] x = point.x.clone();
    if (lastStep.length > 0) {
      walk.box.move(point.x, lastStep, x);
    }
    if (!walk.box.isNarrowed()) {
      return x;
    }
    double[] wide = walk.box.widen(x);
    return Arrays.equals(wide, x) || Double.isFinite(walk.passes.rss(wide)) ? wide : x;
  }

  private ParameterState state(int j) {
    if (walk.box.isFixed(j)) {
      return ParameterState.FIXED;
    }
    if (verdict.undetermined()[j]) {
      return ParameterState.UNDETERMINED;
    }
    if (point.x[j] == walk.box.lower(j)) {
      return ParameterState.AT_LOWER_BOUND;
    }
    return point.x[j] == walk.box.upper(j) ? ParameterState.AT_UPPER_BOUND : ParameterState.FREE;
  }

  /** Residuals that are rounding errors have no direction, so neither an angle nor an RDM. */
  private Convergence measures() {
    double rss = point.fitsExactly() ? Double.NaN : point.rss;
    double perParameter = verdict.rank() > 0 ? verdict.gain() / verdict.rank() : Double.NaN;
    return new Convergence(
        walk.parameterChange(),
        walk.rssChange(),
        perParameter * walk.problem.residuals().rows() / rss,
        Math.min(1, Math.sqrt(verdict.projection() / rss)),
        walk.damping(),
        verdict.conditionNumber());
  }
}
