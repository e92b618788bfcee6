package org.lmnodes.testing;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmnodes.analysis.Results;
import org.lmnodes.table.Table;

/**
 * The experiment of Philipps et al. on marqLevAlg: a·exp(b·x) + c fitted from starts uniform in ±10
 * to 9·exp(-x) + 6 at 100 points on [0, 5], with noise of SD 0.05.
 *
 * @param reached runs that converged at the fit
 * @param falselyConverged runs that converged anywhere else
 */
public record RandomStarts(int runs, int reached, int falselyConverged, long jacobians) {
  private static final String MODEL = "y ~ a*exp(b*x) + c";
  private static final int ROWS = 100;

  /** Runs it on this many data sets from this many starts each, with options as in Analyses. */
  public static RandomStarts run(int dataSets, int starts, String... options) {
    SplittableRandom random = new SplittableRandom(1);
    int reached = 0;
    int falsely = 0;
    long jacobians = 0;
    for (int set = 0; set < dataSets; set++) {
      Table data =
          Table.of(
              Analyses.column("x", ROWS, RandomStarts::x),
              Analyses.noisy("y", ROWS, i -> 9 * Math.exp(-x(i)) + 6, 0.05, random.nextLong()));
      double best = Analyses.fit(data, MODEL, "a=9,b=-1,c=6").diagnostic("RSS");
      for (int k = 0; k < starts; k++) {
        String start =
            Stream.of("a=", "b=", "c=")
                .map(name -> name + random.nextDouble(-10, 10))
                .collect(Collectors.joining(","));
        Results fit = Analyses.fit(data, MODEL, start, options);
        boolean atFit = fit.diagnostic("RSS") <= best * (1 + 1e-6);
        reached += fit.status().converged() && atFit ? 1 : 0;
        falsely += fit.status().converged() && !atFit ? 1 : 0;
        jacobians += (long) fit.diagnostic("Jacobian Evaluations");
      }
    }
    return new RandomStarts(dataSets * starts, reached, falsely, jacobians);
  }

  private static double x(int row) {
    return 5.0 * row / (ROWS - 1);
  }
}
