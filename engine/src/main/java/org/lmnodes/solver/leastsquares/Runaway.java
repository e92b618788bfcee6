package org.lmnodes.solver.leastsquares;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;

/**
 * Tells a parameter that runs off to infinity from one that is merely undetermined, by its profile.
 * With the others refitted, the sum of squares of the one falls and levels off outward; along a
 * ridge, as in a·b·x, it is the same all the way back to the start.
 */
final class Runaway {
  private static final double GROWTH = 2;
  private static final double GREAT_GROWTH = 1e4;
  private static final double VAST_GROWTH = 1e6;
  private static final double PUSH = 16;
  private static final double SAME = 1e-6;
  private static final int MOST_CANDIDATES = 6;
  private static final int REFIT_ITERATIONS = 40;

  private final LeastSquaresProblem problem;
  private final LeastSquaresOptions options;
  private final Workers workers;
  private final double[] point;

  /** The refits' evaluations; their steps are not the run's iterations. */
  private Effort effort = Effort.NONE;

  /** A sum of squares, by how much it may be off, and whether the refit came to its end. */
  private record Refit(double[] x, double rss, double slack, boolean finished) {
    boolean isAbove(Refit other) {
      return rss > other.rss + slack + other.slack;
    }
  }

  private Runaway(
      LeastSquaresProblem problem, LeastSquaresOptions given, double[] point, Workers workers) {
    this.problem = Sampling.orWhole(problem);
    this.point = point;
    this.workers = workers;
    options =
        LeastSquaresOptions.LOCAL.toBuilder()
            .finiteDifferences(given.finiteDifferences())
            .barrier(given.barrier())
            .build();
  }

  /** The outcome, as diverged if one of its undetermined parameters runs off. */
  static Outcome diagnose(
      Outcome outcome, LeastSquaresProblem problem, LeastSquaresOptions options, Workers workers) {
    if (outcome.status().converged() || outcome.status() == Status.DIVERGED) {
      return outcome;
    }
    Runaway runaway = new Runaway(problem, options, outcome.parameters(), workers);
    int[] running =
        IntStream.range(0, outcome.parameters().length)
            .filter(j -> runaway.isSuspect(j, outcome))
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -runaway.growth(j)))
            .limit(MOST_CANDIDATES)
            .filter(j -> runaway.runsOff(j) || runaway.hasLevelledOff(j))
            .mapToInt(j -> j)
            .toArray();
    Outcome diagnosed = running.length > 0 ? outcome.divergedBy(running) : outcome;
    return diagnosed.withEffort(outcome.effort().plus(runaway.effort));
  }

  private boolean isSuspect(int j, Outcome outcome) {
    return outcome.states()[j] == ParameterState.UNDETERMINED
        ? growth(j) > GROWTH
        : outcome.states()[j] == ParameterState.FREE
            && outcome.status() == Status.STALLED
            && growth(j) > VAST_GROWTH;
  }

  /**
   * Far out, rounding can overwhelm a formula, and the profile must be read on the way there:
   * nearly all the gain was made in the first half of the decades.
   */
  private boolean hasLevelledOff(int j) {
    if (growth(j) <= VAST_GROWTH || !problem.bounds().contains(j, PUSH * point[j])) {
      return false;
    }
    Refit here = refit(point, j, point[j]);
    Refit halfway = refit(point, j, problem.bounds().clamp(j, point[j] / Math.sqrt(growth(j))));
    Refit back = refit(halfway.x, j, origin(j));
    return back.finished
        && Double.isFinite(back.rss)
        && back.isAbove(halfway)
        && halfway.rss - here.rss < (back.rss - here.rss) / 10;
  }

  private double origin(int j) {
    return problem.bounds().clamp(j, Math.copySign(problem.magnitude(j), point[j]));
  }

  private double growth(int j) {
    return Math.abs(point[j]) / problem.magnitude(j);
  }

  private boolean runsOff(int j) {
    double value = point[j];
    double farthest = PUSH * PUSH * value;
    if (!problem.bounds().contains(j, farthest) || Double.isInfinite(farthest)) {
      return false;
    }
    Refit here = refit(point, j, value);
    Refit further = refit(point, j, PUSH * value);
    if (further.isAbove(here)) {
      return false;
    }
    if (here.isAbove(further)) {
      // On the way to a distant optimum, the gains would grow or turn into a loss.
      Refit beyond = refit(further.x, j, farthest);
      return !beyond.isAbove(further) && further.rss - beyond.rss < here.rss - further.rss;
    }
    // A ridge may end before the start. Levelling off takes great growth or the loss of all effect.
    if (growth(j) < GREAT_GROWTH && !hasNoEffectBeyond(here, j)) {
      return false;
    }
    Refit back = refit(point, j, origin(j));
    return back.finished && back.isAbove(here);
  }

  private boolean hasNoEffectBeyond(Refit here, int j) {
    double[] pushed = here.x.clone();
    pushed[j] *= PUSH;
    try (Walk walk = new Walk(problem, options, Budget.ofIterations(0), workers)) {
      effort = effort.plus(new Effort(0, 1, 0));
      return walk.passes.rss(pushed) <= here.rss + here.slack;
    }
  }

  private Refit refit(double[] from, int j, double value) {
    double[] moved = from.clone();
    moved[j] = value;
    LeastSquaresProblem held = problem.withBounds(problem.bounds().fix(j, value));
    try (Walk walk = new Walk(held, options, Budget.ofIterations(REFIT_ITERATIONS), workers)) {
      boolean[] linear = LinearPart.marks(held, options);
      double[] start = LinearPart.completed(walk, moved, linear);
      Refit refit = new Refit(start, Double.POSITIVE_INFINITY, 0, true);
      if (walk.begin(start)) {
        boolean finished =
            new LevenbergMarquardt(walk, linear).descend(SAME) != Reason.ITERATION_LIMIT;
        Point end = walk.current;
        refit = new Refit(end.x.clone(), end.rss, SAME * end.rss + 1e3 * end.rssNoise(), finished);
      }
      effort = effort.plus(new Effort(0, walk.passes.evaluations(), walk.passes.jacobians()));
      return refit;
    }
  }
}
