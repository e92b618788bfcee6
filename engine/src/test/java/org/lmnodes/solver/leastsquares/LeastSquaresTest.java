package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmnodes.solver.leastsquares.Curves.assertClose;
import static org.lmnodes.solver.leastsquares.Curves.curve;
import static org.lmnodes.solver.leastsquares.Curves.grid;
import static org.lmnodes.solver.leastsquares.Curves.solve;
import static org.lmnodes.testing.Analyses.fit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Results;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Threads;

/** The solver as a Java library, and on long problems. */
class LeastSquaresTest {
  private static final double[] X = grid(0, 5, 40);

  private static void exponential(double[] theta, double[] r) {
    for (int i = 0; i < X.length; i++) {
      double y = 9 * StrictMath.exp(-X[i]) + 6 + 0.05 * StrictMath.sin(7.0 * i * i);
      r[i] = theta[0] * StrictMath.exp(theta[1] * X[i]) + theta[2] - y;
    }
  }

  private static void slopes(double[] theta, double[][] columns) {
    for (int i = 0; i < X.length; i++) {
      columns[0][i] = StrictMath.exp(theta[1] * X[i]);
      columns[1][i] = theta[0] * X[i] * columns[0][i];
      columns[2][i] = 1;
    }
  }

  private static LeastSquaresProblem problem(Residuals.Function function) {
    return LeastSquaresProblem.of(Residuals.of(X.length, 3, function), 1, -0.3, 0);
  }

  @Test
  void whatAnEarlierRunLeftInTheWorkSpaceChangesNothing() {
    Bounds bounds = Bounds.none(3).with(0, 0, 8).fix(2, 6);
    for (Bounds limits : List.of(Bounds.none(3), bounds)) {
      LeastSquaresProblem problem = problem(LeastSquaresTest::exponential).withBounds(limits);
      LeastSquaresResult fresh = LeastSquares.solve(problem);
      LeastSquares.solve(problem.withBounds(Bounds.none(3)).withStart(1e300, 300, 0));
      LeastSquaresResult again = LeastSquares.solve(problem);
      assertThat(again.parameters()).isEqualTo(fresh.parameters());
      assertThat(again.convergence()).isEqualTo(fresh.convergence());
      assertThat(again.effort()).isEqualTo(fresh.effort());
    }
  }

  @Test
  void aFunctionWithoutItsJacobianGivesTheSameAnswerAsWithIt() {
    LeastSquaresProblem plain = problem(LeastSquaresTest::exponential);
    LeastSquaresResult differenced = LeastSquares.solve(plain);
    LeastSquaresResult exact =
        LeastSquares.solve(
            plain.withResiduals(
                Residuals.of(
                    X.length, 3, LeastSquaresTest::exponential, LeastSquaresTest::slopes)));
    assertThat(List.of(differenced.status(), exact.status())).containsOnly(Status.CONVERGED);
    for (int j = 0; j < 3; j++) {
      assertClose(differenced.parameter(j), exact.parameter(j), 1e-9);
      assertClose(differenced.unscaledCovariance(j, 1), exact.unscaledCovariance(j, 1), 1e-6);
    }
  }

  @Test
  void differencesAreCountedAndGiveTheSameBitsOnAnyNumberOfWorkers() {
    AtomicInteger calls = new AtomicInteger();
    LeastSquaresProblem problem =
        problem(
            (theta, r) -> {
              calls.incrementAndGet();
              exponential(theta, r);
            });
    LeastSquaresResult serial = LeastSquares.solve(problem);
    assertThat(serial.effort().functionEvaluations()).isEqualTo(calls.get());
    LeastSquaresResult parallel =
        LeastSquares.solve(problem, LeastSquaresOptions.AUTOMATIC, Threads.of(3));
    assertThat(parallel.parameters()).isEqualTo(serial.parameters());
    assertThat(parallel.convergence()).isEqualTo(serial.convergence());
  }

  @Test
  void differencesFindTheScaleOfATinyParameterThatStartsAtZero() {
    Residuals residuals =
        Residuals.of(
            X.length,
            1,
            (k, r) -> Arrays.setAll(r, i -> Math.exp(-k[0] * 1e16 * X[i]) - Math.exp(-X[i])));
    LeastSquaresResult fit = LeastSquares.solve(LeastSquaresProblem.of(residuals, 0));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.parameter(0), 1e-16, 1e-9);
  }

  @Test
  void theFunctionIsNeverCalledOutsideTheBounds() {
    Bounds bounds = Bounds.none(3).with(1, -0.5, 0).fix(2, 5);
    LeastSquaresProblem problem =
        problem(
            (theta, r) -> {
              assertThat(theta[1]).isBetween(-0.5, 0.0);
              assertThat(theta[2]).isEqualTo(5);
              exponential(theta, r);
            });
    Multistart starts = new Multistart(5, Multistart.Design.RANDOM, 1);
    LeastSquaresResult fit =
        solve(
            problem.withBounds(bounds),
            LeastSquaresOptions.AUTOMATIC.toBuilder().multistart(starts));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(IntStream.range(0, 3).mapToObj(fit::state))
        .containsExactly(ParameterState.FREE, ParameterState.AT_LOWER_BOUND, ParameterState.FIXED);
  }

  @Test
  void linearParametersNeedNoStartButOthersDo() {
    LeastSquaresProblem problem =
        problem(LeastSquaresTest::exponential).withLinear(true, false, true);
    LeastSquaresResult fit = LeastSquares.solve(problem.withStart(Double.NaN, -3, Double.NaN));
    assertClose(fit.rss(), LeastSquares.solve(problem).rss(), 1e-10);
    assertThatThrownBy(() -> LeastSquares.solve(problem.withStart(1, Double.NaN, 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Parameter 2");
  }

  @Test
  void whatCannotBeFittedIsAStatus() {
    LeastSquaresProblem undefined = problem((theta, r) -> Arrays.fill(r, Math.log(theta[1])));
    assertThat(LeastSquares.solve(undefined).status()).isEqualTo(Status.INVALID_START);
    LeastSquaresProblem twoRows = undefined.withResiduals(Residuals.of(2, 3, (theta, r) -> {}));
    assertThat(LeastSquares.solve(twoRows).status()).isEqualTo(Status.TOO_FEW_ROWS);
  }

  @Test
  void aProblemWithEveryParameterFixedIsEvaluated() {
    Bounds fixed = Bounds.none(3).fix(0, 1).fix(1, 1).fix(2, 3);
    LeastSquaresResult fit =
        LeastSquares.solve(problem((x, r) -> Arrays.fill(r, x[2])).withBounds(fixed));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.rss()).isEqualTo(9.0 * X.length);
  }

  @Test
  void aRunThatConvergesPaysNothingForRetries() {
    LeastSquaresProblem problem = problem(LeastSquaresTest::exponential);
    assertThat(LeastSquares.solve(problem).effort())
        .isEqualTo(
            solve(problem, LeastSquaresOptions.AUTOMATIC.toBuilder().retries(false)).effort());
  }

  @Test
  void cancelingEndsTheFitAtTheNextEvaluation() {
    AtomicInteger calls = new AtomicInteger();
    Workers canceling =
        new PooledWorkers(Runnable::run, 1) {
          @Override
          public void checkCanceled() {
            if (calls.get() >= 10) {
              throw new CancellationException();
            }
          }
        };
    LeastSquaresProblem problem =
        problem(
            (theta, r) -> {
              calls.incrementAndGet();
              exponential(theta, r);
            });
    assertThatThrownBy(() -> LeastSquares.solve(problem, LeastSquaresOptions.AUTOMATIC, canceling))
        .isInstanceOf(CancellationException.class);
    assertThat(calls).hasValue(10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e7})
  void aLongProblemGivesTheSameBitsOnAnyWorkersAndTheSameAnswerWithoutItsSample(double offset) {
    Table data = curve(grid(offset, offset + 5, 60_000), x -> Math.exp(2 - (x - offset)), 0.1);
    String model = "y ~ exp(a - b*x)";
    String start = "b=0.5,a=" + (1 + offset / 2);
    Results serial = fit(data, model, start);
    Results parallel = Analyses.of(Learner.FIT, data, model, start).run(data, Threads.of(3));
    assertThat(serial.status()).isEqualTo(Status.CONVERGED);
    assertThat(parallel.estimate("b")).isEqualTo(serial.estimate("b"));
    assertThat(parallel.standardError("b")).isEqualTo(serial.standardError("b"));
    Results whole = fit(data, model, start, "subsample", "false");
    assertClose(whole.estimate("b"), serial.estimate("b"), 1e-9);
    assertClose(whole.standardError("b"), serial.standardError("b"), 1e-6);
  }

  @Test
  void aParameterThatOnlyOneRowOfALongProblemDeterminesIsFound() {
    double[] x = grid(0, 59_999, 60_000);
    Table data = curve(x, at -> 2 + (at == x[30_001] ? 50 : 0), 0.001);
    Results fit = fit(data, "y ~ c + exp(a)*(abs(x - 30001) < 0.5)", "c=1,a=1");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("a"), Math.log(50), 1e-4);
  }
}
