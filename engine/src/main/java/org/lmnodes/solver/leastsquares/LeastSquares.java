package org.lmnodes.solver.leastsquares;

import java.util.List;
import java.util.Optional;
import org.lmnodes.InputException;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.Status;

/**
 * Solves nonlinear least-squares problems. The result does not depend on the number of workers, and
 * not converging is a status, never an exception.
 */
public final class LeastSquares {
  private LeastSquares() {}

  /** Solves with the automatic options, on the calling thread. */
  public static LeastSquaresResult solve(LeastSquaresProblem problem) {
    return solve(problem, LeastSquaresOptions.AUTOMATIC, Workers.SERIAL);
  }

  /**
   * Solves a problem.
   *
   * @throws InputException if a parameter that is neither fixed nor linear has no finite start
   * @throws java.util.concurrent.CancellationException if the workers are canceled
   */
  public static LeastSquaresResult solve(
      LeastSquaresProblem problem, LeastSquaresOptions options, Workers workers) {
    double[] start = checkedStart(problem);
    Bounds bounds = problem.bounds();
    if (problem.residuals().rows() + problem.priors().size() < Math.max(1, bounds.freeCount())) {
      Outcome none =
          Outcome.unfitted(Status.TOO_FEW_ROWS, Reason.TOO_FEW_ROWS, start, bounds, Effort.NONE);
      return new LeastSquaresResult(Finding.of(none), Double.NaN);
    }
    Finding finding = fromStart(problem, start, options, Budget.of(options.stopping()), workers);
    if (options.multistart().starts() > 1) {
      finding = withFurtherStarts(finding, problem, start, options, workers);
    }
    finding = finding.with(Runaway.diagnose(finding.outcome(), problem, options, workers));
    double rss = finding.outcome().value();
    if (!Double.isNaN(rss) && (options.barrier() > 0 || !problem.priors().isEmpty())) {
      LeastSquaresProblem bare = problem.withPriors(List.of());
      try (Walk walk = new Walk(bare, LeastSquaresOptions.LOCAL, Budget.ofIterations(0), workers)) {
        rss = walk.passes.rss(finding.outcome().parameters());
      }
    }
    return new LeastSquaresResult(finding, rss);
  }

  private static double[] checkedStart(LeastSquaresProblem problem) {
    double[] start = new double[problem.bounds().size()];
    for (int j = 0; j < start.length; j++) {
      start[j] = problem.lacksStart(j) ? Double.NaN : problem.startOf(j);
      if (Double.isInfinite(start[j]) || (Double.isNaN(start[j]) && !problem.isLinear(j))) {
        throw new InputException("Parameter " + (j + 1) + " needs a finite start value.");
      }
    }
    return start;
  }

  /** Searches on a sample of a long problem, so that all its rows are needed only to finish. */
  static Finding fromStart(
      LeastSquaresProblem problem,
      double[] start,
      LeastSquaresOptions options,
      Budget budget,
      Workers workers) {
    Optional<LeastSquaresProblem> sample =
        options.subsample() ? Sampling.of(problem) : Optional.empty();
    if (sample.isEmpty()) {
      return Retries.run(problem, start, options, budget, workers);
    }
    Finding pilot = Retries.run(sample.get(), start, options, budget, workers);
    boolean verified = pilot.outcome().status().converged();
    LeastSquaresOptions.Builder finish = options.toBuilder();
    if (verified) {
      finish.initialDamping(options.local().initialDamping()).solveLinear(false);
    }
    // A sample can miss what identifies a parameter, and let it drift where all rows would not.
    boolean useful = verified || pilot.strategy() != Strategy.AS_GIVEN;
    double[] from = useful ? pilot.outcome().parameters() : start;
    Effort spent = pilot.outcome().effort();
    Finding whole =
        Retries.run(problem.withFallback(null), from, finish.build(), budget.minus(spent), workers);
    if (useful && whole.outcome().status() == Status.INVALID_START) {
      spent = spent.plus(whole.outcome().effort());
      whole = Retries.run(problem, start, options, budget.minus(spent), workers);
    }
    return new Finding(
        whole.outcome().withEffort(spent.plus(whole.outcome().effort())),
        useful && whole.strategy() == Strategy.AS_GIVEN ? pilot.strategy() : whole.strategy(),
        pilot.retries() + whole.retries(),
        null);
  }

  private static Finding withFurtherStarts(
      Finding first,
      LeastSquaresProblem problem,
      double[] start,
      LeastSquaresOptions options,
      Workers workers) {
    Outcome own = first.outcome();
    // The linear parameters are solved at each start, so a grid spends no points on them.
    Bounds searched = problem.bounds();
    boolean[] linear = LinearPart.marks(problem, options);
    for (int j = 0; j < linear.length; j++) {
      searched = linear[j] ? searched.fix(j, problem.startOf(j)) : searched;
    }
    Multistart.Selection<Outcome> selection =
        options
            .multistart()
            .search(own, start, searched, new FurtherStarts(problem, options), workers);
    return new Finding(
        selection.best().withEffort(selection.effort()),
        selection.best().equals(own) ? first.strategy() : Strategy.FURTHER_START,
        first.retries(),
        selection.tally());
  }
}
