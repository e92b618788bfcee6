package org.lmnodes.solver.leastsquares;

import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;

/** One run from one start: descend, polish, judge, and go on if the judgement finds a way down. */
final class LocalFit {
  /** The cosines of the angle at which the descent hands over to the polish, turn by turn. */
  private static final double[] HANDOVERS = {0.05, 1e-4, 0};

  private static final int MOST_ESCAPES = 20;

  /** Optima whose sums of squares differ by less than this share are the same. */
  private static final double SAME_VALUE = 1e-9;

  private final Walk walk;
  private Reason ending = Reason.NO_PROGRESS;
  private double[] lastStep = {};

  private LocalFit(Walk walk) {
    this.walk = walk;
  }

  /**
   * Runs from a start within the bounds, in which NaN stands for a linear parameter to be solved.
   * The problem's own start only tells the parameters' sizes.
   */
  static Outcome run(
      LeastSquaresProblem problem,
      double[] start,
      LeastSquaresOptions options,
      Budget budget,
      Workers workers) {
    try (Walk walk = new Walk(problem, options, budget, workers)) {
      return new LocalFit(walk).from(start.clone());
    }
  }

  private Outcome from(double[] start) {
    boolean[] linear =
        walk.options.solveLinear()
            ? LinearPart.marks(walk.problem, walk.options)
            : new boolean[start.length];
    LinearPart.complete(walk, start, linear);
    if (!walk.begin(start)) {
      Reason reason =
          Double.isFinite(walk.current.rss)
              ? Reason.DERIVATIVE_NOT_FINITE
              : Reason.RESIDUAL_NOT_FINITE;
      return Outcome.unfitted(Status.INVALID_START, reason, start, walk.bounds, walk.effort());
    }
    return report(converge(new LevenbergMarquardt(walk, linear)));
  }

  private Verdict converge(LevenbergMarquardt descent) {
    boolean polish = walk.options.polish();
    for (int turn = 0, escapes = 0; ; turn++) {
      double handover = HANDOVERS[Math.min(turn, HANDOVERS.length - 1)];
      ending = descent.descend(polish ? handover : walk.options.angleTolerance());
      lastStep = polish && !wasStopped() ? Polish.run(walk) : new double[0];
      if (!walk.current.hasCurvature) {
        walk.linearize(walk.current, true);
      }
      Verdict verdict = Verdict.ofPlainMinimum(walk);
      if (verdict != null) {
        return verdict;
      }
      boolean early = polish && ending == Reason.STATIONARY;
      if (early && !walk.isNegligible(walk.solver.newton(walk.current))) {
        continue;
      }
      Examination examination = new Examination(walk);
      verdict = examination.verifyMinimum();
      if (verdict != null) {
        return verdict;
      }
      Reason limit = walk.limitReached();
      ending = limit == null || wasStopped() ? ending : limit;
      if (wasStopped() || escapes++ == MOST_ESCAPES || !examination.escape()) {
        return examination.explain();
      }
      descent.restart();
    }
  }

  private boolean wasStopped() {
    return ending != Reason.STATIONARY && ending != Reason.NO_PROGRESS;
  }

  private Outcome report(Verdict verdict) {
    Point point = walk.current;
    Effort effort = walk.effort();
    Status status = verdict.status();
    ParameterState[] states = new ParameterState[point.size];
    boolean[] running = new boolean[point.size];
    if (!status.converged()) {
      Runaway runaway = new Runaway(walk);
      running = runaway.among(verdict.undetermined());
      effort = effort.plus(runaway.effort());
      status = LinearPart.any(running) ? Status.DIVERGED : wasStopped() ? Status.STOPPED : status;
    }
    for (int j = 0; j < point.size; j++) {
      boolean undetermined =
          verdict.undetermined()[j] && status != Status.STALLED && status != Status.STOPPED;
      states[j] = running[j] ? ParameterState.DIVERGING : state(j, undetermined);
      boolean atBound =
          states[j] == ParameterState.AT_LOWER_BOUND || states[j] == ParameterState.AT_UPPER_BOUND;
      status = atBound && status == Status.CONVERGED ? Status.CONVERGED_AT_BOUND : status;
    }
    boolean settled = status.converged() || status == Status.NOT_IDENTIFIED;
    double[] estimates = point.x.clone();
    if (status.converged() && lastStep.length > 0) {
      walk.solver.move(point.x, lastStep, estimates);
    }
    double unreached = status.converged() ? 2 * verdict.gain() : 0;
    return new Outcome(
        status,
        settled ? success(verdict) : failure(),
        estimates,
        point.rss,
        SAME_VALUE * point.rss + 4 * point.rssNoise() + unreached,
        states,
        verdict.rank(),
        settled ? verdict.inverse() : new double[0],
        measures(verdict),
        effort,
        walk.trace());
  }

  private Reason success(Verdict verdict) {
    if (walk.current.fitsExactly()) {
      return Reason.EXACT_FIT;
    }
    return verdict.singular() ? Reason.SINGULAR_MINIMUM : Reason.STATIONARY;
  }

  private Reason failure() {
    return wasStopped() ? ending : Reason.NO_PROGRESS;
  }

  private ParameterState state(int j, boolean undetermined) {
    if (walk.bounds.isFixed(j)) {
      return ParameterState.FIXED;
    }
    if (undetermined) {
      return ParameterState.UNDETERMINED;
    }
    if (walk.current.x[j] == walk.bounds.lower(j)) {
      return ParameterState.AT_LOWER_BOUND;
    }
    return walk.current.x[j] == walk.bounds.upper(j)
        ? ParameterState.AT_UPPER_BOUND
        : ParameterState.FREE;
  }

  /** Residuals that are rounding errors have no direction, so neither an angle nor an RDM. */
  private Convergence measures(Verdict verdict) {
    double rss = walk.current.fitsExactly() ? Double.NaN : walk.current.rss;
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
