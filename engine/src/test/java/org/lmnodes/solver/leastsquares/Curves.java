package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.testing.Analyses.fit;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Results;
import org.lmnodes.analysis.Learner;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Mgh;
import org.lmnodes.testing.NielsenCase;
import org.lmnodes.testing.NistProblem;
import org.lmnodes.testing.RandomStarts;
import org.lmnodes.testing.Reference;
import org.lmnodes.testing.SumOfSquares;
import org.lmnodes.testing.Threads;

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
        Column.ofNumbers("x", x), Analyses.noisy("y", x.length, i -> mean.applyAsDouble(x[i]), sd, 1));
  }

  /** 9·exp(-x) + 6 on [0, 5]. */
  static Table decay(double sd) {
    return curve(grid(0, 5, 30), x -> 9 * Math.exp(-x) + 6, sd);
  }

  static LeastSquaresResult solve(LeastSquaresProblem problem, LeastSquaresOptions.Builder options) {
    return LeastSquares.solve(problem, options.build(), Workers.SERIAL);
  }

  static void assertClose(double actual, double expected, double relativeError) {
    assertThat(actual).isCloseTo(expected, within(relativeError * Math.abs(expected)));
  }
}
