package org.lmnodes.solver.leastsquares;

import java.util.SplittableRandom;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;

/**
 * A run and, only if it does not converge, each {@link Strategy} in turn. The lowest sum of squares
 * wins, so that a poor local minimum never hides that the best fit lies at infinity; among equals,
 * a verified optimum and then the earlier run. A run that converges to a poor fit is checked
 * against the {@link Fallback} alone.
 */
final class Retries {
  private static final int FIRST_ITERATIONS = 200;
  private static final int RETRY_ITERATIONS = 100;
  private static final int RESTARTS = 21;

  /** A verified optimum gives way only to one below this share of its sum of squares. */
  private static final double CLEARLY_BETTER = 0.95;

  /** The share of the sum of squares that a leg of a long run must gain. */
  private static final double LEAST_PROGRESS = 1e-5;

  /** A retry's start and verdict cost about as much as this many iterations. */
  private static final int OVERHEAD = 40;

  /** The retries' iterations times rows times (p + 4)²: a few seconds of work. */
  private static final double MOST_WORK = 1e10;

  /** The search ends when this many runs agree on a verified optimum, or on a failure. */
  private static final int AGREED_OPTIMUM = 2;

  private static final int AGREED_FAILURE = 6;

  /** Runs that do not converge end at slightly different values of the same limit. */
  private static final double SAME_LIMIT = 1e-6;

  private final LeastSquaresProblem problem;
  private final LeastSquaresOptions options;
  private final Budget budget;
  private final Workers workers;
  private final Outcome first;
  private Outcome best;
  private Strategy strategy = Strategy.AS_GIVEN;
  private LeastSquaresOptions bestOptions;
  private Effort effort;
  private int retries;
  private int agreeing = 1;
  private int allowance;

  private Retries(
      LeastSquaresProblem problem,
      LeastSquaresOptions options,
      Budget budget,
      Workers workers,
      Outcome first) {
    this.problem = problem;
    this.options = options;
    this.budget = budget;
    this.workers = workers;
    this.first = first;
    best = first;
    bestOptions = options;
    effort = first.effort();
    double width = problem.bounds().size() + 4.0;
    double affordable = MOST_WORK / (problem.residuals().rows() * width * width);
    allowance = (int) Math.min(affordable, budget.iterations() / 2.0);
  }

  static Finding run(
      LeastSquaresProblem problem,
      double[] start,
      LeastSquaresOptions options,
      Budget budget,
      Workers workers) {
    Budget firstBudget = options.retries() ? budget.atMost(FIRST_ITERATIONS) : budget;
    Outcome first = LocalFit.run(problem, start, options, firstBudget, workers);
    if (options.retries() && deservesRetry(first)) {
      return new Retries(problem, options, budget, workers, first).search(start);
    }
    Fallback fallback = problem.fallback();
    boolean poor =
        fallback != null
            && first.status().converged()
            && fallback.isPoor(first.value() / problem.residuals().rows());
    return options.retries() && poor
        ? new Retries(problem, options, budget, workers, first).secondOpinion()
        : Finding.of(first);
  }

  /** An invalid start is the user's to mend, and a stopping rule the user's wish. */
  private static boolean deservesRetry(Outcome outcome) {
    return switch (outcome.status()) {
      case NOT_IDENTIFIED, STALLED -> true;
      case STOPPED -> outcome.reason() == Reason.ITERATION_LIMIT;
      default -> outcome.reason() == Reason.SINGULAR_MINIMUM;
    };
  }

  /** The given start's optimum stands unless the fallback's is verified and clearly better. */
  private Finding secondOpinion() {
    retryFromFallback();
    boolean better = best.status().converged() && best.value() < CLEARLY_BETTER * first.value();
    return better
        ? new Finding(best.withEffort(effort), strategy, retries, null)
        : new Finding(first.withEffort(effort), Strategy.AS_GIVEN, retries, null);
  }

  private void retryFromFallback() {
    Fallback fallback = problem.fallback();
    if (fallback != null && isOpen()) {
      LeastSquaresOptions projected = options.toBuilder().solveLinear(true).build();
      retry(Strategy.FALLBACK, fallback.start(workers), projected);
    }
  }

  private Finding search(double[] start) {
    LeastSquaresOptions projected = options.toBuilder().solveLinear(true).build();
    if (!options.solveLinear() && LinearPart.any(LinearPart.marks(problem, options))) {
      retry(Strategy.LINEAR_SOLVED, start, projected);
    }
    Scaling other =
        options.scaling() instanceof Scaling.More ? new Scaling.Relative() : new Scaling.More(0);
    retry(Strategy.RESCALED, start, options.toBuilder().scaling(other).build());
    retryFromFallback();
    Multistart.Search<Outcome> search = new Restarts();
    for (int number = 0; number < RESTARTS && isOpen(); number++) {
      double[] centre = number % 3 == 2 ? best.parameters() : start;
      double[] point = options.multistart().draw(number, centre, problem.bounds(), search, workers);
      retry(Strategy.RESTARTED, point, projected);
    }
    return new Finding(finish(best.withEffort(effort)), strategy, retries, null);
  }

  /** A best run that was only cut short goes on, for as long as it gains and does not run off. */
  private Outcome finish(Outcome cutShort) {
    Outcome outcome = cutShort;
    while (outcome.reason() == Reason.ITERATION_LIMIT
        && !budget.minus(outcome.effort()).isSpent()) {
      Outcome before = Runaway.diagnose(outcome, problem, options, workers);
      if (before.status() == Status.DIVERGED) {
        return before;
      }
      Budget leg = budget.minus(before.effort()).atMost(FIRST_ITERATIONS);
      outcome = LocalFit.run(problem, before.parameters(), bestOptions, leg, workers);
      boolean crawled =
          outcome.reason() == Reason.ITERATION_LIMIT
              && leg.iterations() == FIRST_ITERATIONS
              && outcome.value() > (1 - LEAST_PROGRESS) * before.value();
      outcome = outcome.withEffort(before.effort().plus(outcome.effort()));
      if (crawled) {
        return outcome.as(Status.STALLED, Reason.SLOW_PROGRESS);
      }
    }
    return outcome;
  }

  private boolean isOpen() {
    boolean agreed =
        deservesRetry(best)
            ? agreeing >= AGREED_FAILURE && !isStranded()
            : agreeing >= AGREED_OPTIMUM || best.status() == Status.STOPPED;
    return !agreed && allowance > 0 && !budget.minus(effort).isSpent();
  }

  /** Runs that agree on a plateau on which a parameter never moved have shown nothing. */
  private boolean isStranded() {
    for (int j = 0; j < first.states().length; j++) {
      if (best.states()[j] == ParameterState.UNDETERMINED
          && best.parameters()[j] == problem.startOf(j)) {
        return true;
      }
    }
    return false;
  }

  private void retry(Strategy way, double[] start, LeastSquaresOptions method) {
    if (!isOpen()) {
      return;
    }
    Budget share = budget.minus(effort).atMost(Math.min(allowance, RETRY_ITERATIONS));
    Outcome outcome = LocalFit.run(problem, start, method, share, workers);
    retries++;
    effort = effort.plus(outcome.effort());
    allowance -= outcome.effort().iterations() + OVERHEAD;
    double margin = Math.max(outcome.resolution(), best.resolution());
    if (!outcome.status().converged() || !best.status().converged()) {
      margin += SAME_LIMIT * best.value();
    }
    boolean lower = outcome.value() < best.value() - margin;
    boolean equal = !lower && outcome.value() <= best.value() + margin;
    agreeing = lower ? 1 : equal ? agreeing + 1 : agreeing;
    if (lower || (equal && standing(outcome) > standing(best))) {
      best = outcome;
      bestOptions = method;
      strategy = way;
    }
  }

  /** How much a status says about a point. */
  private static int standing(Outcome outcome) {
    return switch (outcome.status()) {
      case CONVERGED, CONVERGED_AT_BOUND -> 2;
      case NOT_IDENTIFIED -> 1;
      default -> 0;
    };
  }

  /** Starts that also move the parameters that had no effect by orders of magnitude. */
  private final class Restarts extends FurtherStarts {
    Restarts() {
      super(problem, options);
    }

    @Override
    public double[] propose(double[] centre, Bounds bounds, int number, SplittableRandom random) {
      double[] point = super.propose(centre, bounds, number, random);
      for (int j = 0; j < point.length && number % 2 == 1; j++) {
        if (first.states()[j] == ParameterState.UNDETERMINED && random.nextBoolean()) {
          double decades = random.nextDouble(-1, 0.5) * (1 + number);
          point[j] = bounds.clamp(j, point[j] * StrictMath.pow(10, decades));
        }
      }
      return point;
    }
  }
}
