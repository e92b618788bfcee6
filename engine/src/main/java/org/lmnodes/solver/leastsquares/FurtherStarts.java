package org.lmnodes.solver.leastsquares;

import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Multistart;

/**
 * The solver as a {@link Multistart} sees it. Starts are judged and run with their linear
 * parameters solved, which leaves the search only the others to find.
 */
class FurtherStarts implements Multistart.Search<Outcome> {
  private static final int MOST_ITERATIONS = 200;

  private final LeastSquaresProblem problem;
  private final LeastSquaresProblem sample;
  private final LeastSquaresOptions options;

  FurtherStarts(LeastSquaresProblem problem, LeastSquaresOptions options) {
    this.problem = problem;
    this.options = options.toBuilder().solveLinear(true).retries(false).build();
    sample = options.subsample() ? Sampling.orWhole(problem) : problem;
  }

  @Override
  public double screen(double[] candidate, Workers workers) {
    try (Walk walk = new Walk(sample, options, Budget.ofIterations(0), workers)) {
      for (int j = 0; j < candidate.length; j++) {
        candidate[j] = Double.isNaN(candidate[j]) ? problem.startOf(j) : candidate[j];
      }
      return LinearPart.solve(walk, candidate, LinearPart.marks(problem, options));
    }
  }

  @Override
  public Outcome run(double[] start, Workers workers) {
    Budget budget = Budget.of(options.stopping()).atMost(MOST_ITERATIONS);
    return LeastSquares.fromStart(problem, start, options, budget, workers).outcome();
  }
}
