package org.lmnodes.solver.leastsquares;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Effort;

/**
 * Tells a parameter that runs off to infinity from one that is merely undetermined, by its profile:
 * with the others refitted, the fit is no worse much further out, and worse back at the start.
 * Along a ridge, as in a·b·x, it is the same at both.
 */
final class Runaway {
  private static final double GROWTH = 2;
  private static final double PUSH = 16;
  private static final double SAME = 1e-6;
  private static final int MOST_CANDIDATES = 6;
  private static final int REFIT_ITERATIONS = 40;

  private final Walk walk;
  private final LeastSquaresProblem problem;
  private final LeastSquaresOptions options;
  private Effort effort = Effort.NONE;

  /** A sum of squares, the amount by which it may be too high, and whether it is the lowest. */
  private record Refit(double rss, double slack, boolean finished) {}

  Runaway(Walk walk) {
    this.walk = walk;
    problem = Sampling.orWhole(walk.problem);
    options =
        LeastSquaresOptions.LOCAL.toBuilder()
            .finiteDifferences(walk.options.finiteDifferences())
            .barrier(walk.options.barrier())
            .build();
  }

  /** Those of the suspects that run off. */
  boolean[] among(boolean[] suspects) {
    boolean[] running = new boolean[suspects.length];
    IntStream.range(0, suspects.length)
        .filter(j -> suspects[j] && growth(j) > GROWTH)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -growth(j)))
        .limit(MOST_CANDIDATES)
        .forEachOrdered(j -> running[j] = runsOff(j));
    return running;
  }

  /** The refits' evaluations; their steps are not the run's iterations. */
  Effort effort() {
    return effort;
  }

  private double growth(int j) {
    return Math.abs(walk.current.x[j]) / problem.magnitude(j);
  }

  private boolean runsOff(int j) {
    double value = walk.current.x[j];
    if (!walk.bounds.contains(j, PUSH * value) || Double.isInfinite(PUSH * value)) {
      return false;
    }
    Refit here = refit(j, value);
    Refit further = refit(j, PUSH * value);
    if (!(further.rss <= here.rss + here.slack + further.slack)) {
      return false;
    }
    if (further.rss < here.rss - here.slack - further.slack) {
      return true;
    }
    Refit back = refit(j, walk.bounds.clamp(j, Math.copySign(problem.magnitude(j), value)));
    return back.finished && back.rss > here.rss + here.slack + back.slack;
  }

  private Refit refit(int j, double value) {
    double[] start = walk.current.x.clone();
    start[j] = value;
    Bounds bounds = walk.bounds.fix(j, value);
    LeastSquaresProblem held = problem.withBounds(bounds);
    try (Walk side = new Walk(held, options, Budget.ofIterations(REFIT_ITERATIONS), walk.workers)) {
      boolean[] linear = LinearPart.marks(held, options);
      LinearPart.solve(side, start, linear);
      Refit refit = new Refit(Double.POSITIVE_INFINITY, 0, true);
      if (side.begin(start)) {
        Reason ending = new LevenbergMarquardt(side, linear).descend(SAME);
        double slack = SAME * side.current.rss + 1e3 * side.current.rssNoise();
        refit = new Refit(side.current.rss, slack, ending != Reason.ITERATION_LIMIT);
      }
      effort = effort.plus(new Effort(0, side.passes.evaluations(), side.passes.jacobians()));
      return refit;
    }
  }
}
