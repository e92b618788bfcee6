package org.lmnodes.solver.leastsquares;

import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;

/** One run from one start: descend, polish, judge, and go on if the judgement finds a way down. */
final class LocalFit {
  /** The cosines of the angle at which the descent hands over to the polish, turn by turn. */
  private static final double[] HANDOVERS = {0.05, 1e-4, 0};

  private static final int MOST_ESCAPES = 20;

  /** Rounding errors may be this many times their estimate, and this share of the response. */
  private static final double MOST_CANCELLATION = 1e4;

  private static final double MOST_NOISE = 1e-10;

  private final Walk walk;
  private Reason ending = Reason.NO_PROGRESS;
  private double[] lastStep = Vectors.EMPTY;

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
      return new LocalFit(walk).from(start);
    }
  }

  private Outcome from(double[] given) {
    boolean[] linear =
        walk.options.solveLinear()
            ? LinearPart.marks(walk.problem, walk.options)
            : new boolean[given.length];
    double[] start = LinearPart.completed(walk, given, linear);
    if (!walk.begin(start)) {
      Reason reason =
          Double.isFinite(walk.current.rss)
              ? Reason.DERIVATIVE_NOT_FINITE
              : Reason.RESIDUAL_NOT_FINITE;
      return Outcome.unfitted(
          Status.INVALID_START, reason, start, walk.problem.bounds(), walk.effort());
    }
    Verdict verdict = converge(new LevenbergMarquardt(walk, linear));
    return new Report(walk, verdict).outcome(ending, lastStep);
  }

  private Verdict converge(LevenbergMarquardt descent) {
    boolean polish = walk.options.polish();
    for (int turn = 0, escapes = 0; ; turn++) {
      double handover = HANDOVERS[Math.min(turn, HANDOVERS.length - 1)];
      ending = descent.descend(polish ? handover : walk.options.angleTolerance());
      Polish.End end =
          polish && !ending.isRule()
              ? Polish.run(walk, ending == Reason.STATIONARY)
              : Polish.End.here(walk);
      lastStep = end.lastStep();
      Verdict verdict = Verdict.ofPlainMinimum(walk, end.gain());
      if (verdict != null) {
        return verdict;
      }
      boolean early = polish && ending == Reason.STATIONARY;
      if (early && !walk.isNegligible(end.gain())) {
        continue;
      }
      Examination examination = new Examination(walk, 0);
      verdict = examination.verifyMinimum();
      if (verdict != null) {
        return verdict;
      }
      Reason limit = walk.limitReached();
      ending = limit == null || ending.isRule() ? ending : limit;
      if (ending.isRule() || escapes++ == MOST_ESCAPES || !examination.escape()) {
        verdict = ending.isRule() ? null : verifyDespiteCancellation(Math.sqrt(end.gain()));
        return verdict != null ? verdict : examination.explain();
      }
      descent.restart();
    }
  }

  /**
   * Cancellation inside a formula, as in 1 - exp(-x) for small x, makes rounding errors larger than
   * their estimate. A tiny remainder that no step can remove is taken as their measure.
   */
  private @Nullable Verdict verifyDespiteCancellation(double remainder) {
    boolean tiny =
        remainder <= MOST_CANCELLATION * walk.current.rounding
            && remainder <= MOST_NOISE * walk.problem.residuals().responseNorm();
    return tiny ? new Examination(walk, remainder).verifyMinimum() : null;
  }
}
