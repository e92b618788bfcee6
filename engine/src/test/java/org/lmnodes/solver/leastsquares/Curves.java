package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

/** Data from known curves, and what the solver's tests share. */
final class Curves {
  private Curves() {}

  /** Evenly spaced values, ends included. */
  static double[] grid(double from, double to, int rows) {
    return IntStream.range(0, rows).mapToDouble(i -> from + (to - from) * i / (rows - 1)).toArray();
  }

  /** The columns x and y, with the same noise on every call. */
  static Table curve(double[] x, DoubleUnaryOperator mean, double sd) {
    return Table.of(
        Column.ofNumbers("x", x),
        Analyses.noisy("y", x.length, i -> mean.applyAsDouble(x[i]), sd, 1));
  }

  /** 9·exp(-x) + 6 on [0, 5]. */
  static Table decay(double sd) {
    return curve(grid(0, 5, 30), x -> 9 * Math.exp(-x) + 6, sd);
  }

  static LeastSquaresResult solve(
      LeastSquaresProblem problem, LeastSquaresOptions.Builder options) {
    return LeastSquares.solve(problem, options.build(), Workers.SERIAL);
  }

  static void assertClose(double actual, double expected, double relativeError) {
    assertThat(actual).isCloseTo(expected, within(relativeError * Math.abs(expected)));
  }
}
