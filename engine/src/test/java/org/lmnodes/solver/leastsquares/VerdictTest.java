package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmnodes.solver.leastsquares.Curves.assertClose;
import static org.lmnodes.solver.leastsquares.Curves.curve;
import static org.lmnodes.solver.leastsquares.Curves.decay;
import static org.lmnodes.solver.leastsquares.Curves.grid;
import static org.lmnodes.testing.Analyses.fit;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

class VerdictTest {
  private static final double[] X = grid(0, 5, 30);
  private static final String[] ONCE = {"method", "custom"};

  @Test
  void aStartAtAMaximumIsLeft() {
    Results fit = fit(curve(X, x -> -x / 2, 0.01), "y ~ cos(a)*x", "a=0", ONCE);
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(Math.cos(fit.estimate("a")), -0.5, 0.01);
  }

  @Test
  void aStartAtASaddleWithNoGradientIsLeft() {
    Table data = curve(X, x -> 9 - 9 * Math.exp(-x), 0);
    Results fit = fit(data, "y ~ a*(1 - exp(-b*x))", "a=0,b=0", ONCE);
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("b"), 1, 1e-10);
  }

  @Test
  void twoTermsThatStartEqualAreSplit() {
    Table data = curve(X, x -> Math.exp(-x / 2) + Math.exp(-3 * x), 0);
    Results fit = fit(data, "y ~ exp(-a*x) + exp(-b*x)", "a=1,b=1", ONCE);
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("a") * fit.estimate("b"), 1.5, 1e-10);
  }

  @Test
  void aMaximumIsNotConvergedEvenWhereNoStepIsAllowed() {
    Results fit = fit(curve(X, x -> -x / 2, 0.01), "y ~ cos(a)*x", "a=0", "max-iterations", "0");
    assertThat(fit.status()).isEqualTo(Status.STOPPED);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.1, 0.01"})
  void aSaturationCurveOnDataThatNeverSaturateDiverges(double bend, double sd) {
    Table data = curve(X, x -> 2 * x + bend * x * x, sd);
    Results fit = fit(data, "y ~ Vm*x/(K + x)", "Vm=1,K=1", "lower", "K=0");
    assertThat(fit.status()).isEqualTo(Status.DIVERGED);
    assertThat(fit.message()).contains("Vm and K");
    assertThat(fit.standardError("K")).isNaN();
  }

  @Test
  void aSlopeThatLevelsOffIsNoMinimumThoughItsAngleVanishes() {
    Residuals residuals =
        Residuals.of(
            2,
            1,
            (x, r) -> {
              r[0] = Math.exp(-x[0]);
              r[1] = 1;
            },
            (x, columns) -> columns[0][0] = -Math.exp(-x[0]));
    LeastSquaresResult fit = LeastSquares.solve(LeastSquaresProblem.of(residuals, 1));
    assertThat(fit.status()).isEqualTo(Status.DIVERGED);
    assertThat(fit.state(0)).isEqualTo(ParameterState.DIVERGING);
  }

  @Test
  void aRunThatIsStoppedOnItsWayToADistantOptimumHasNotDiverged() {
    Table data = curve(grid(1e9, 1e9 + 100, 101), x -> (x - 1e9) / 2, 0.1);
    for (int limit = 1; limit < 20; limit++) {
      Results fit = fit(data, "y ~ a + b*x", "a=1,b=1", "max-iterations", "" + limit);
      assertThat(fit.status()).isIn(Status.STOPPED, Status.CONVERGED);
      assertThat(fit.diagnostic("Iterations")).isLessThanOrEqualTo(limit);
    }
  }

  @Test
  void inTheStraightLineLimitOfAnExponentialNoParameterKeepsAnError() {
    Results fit = fit(curve(grid(1, 4, 4), x -> 2 * x, 0), "y ~ a*exp(k*x) + b", "a,b,k");
    assertThat(fit.status()).isIn(Status.DIVERGED, Status.NOT_IDENTIFIED);
    assertThat(fit.standardError("k")).isNaN();
  }

  @Property(tries = 150)
  void aRidgeIsNeverAMinimumWhereverTheRunMeetsIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Table data =
        Table.of(
            Column.ofNumbers("x", 0, 3, 6),
            Analyses.noisy("y", 3, i -> 3 * Math.exp(-i), 0.3, random.nextLong()));
    String start = "a=" + random.nextDouble(0.4, 3) + ",b=" + random.nextDouble(0.4, 3) + ",c=1";
    assertThat(fit(data, "y ~ a*b*exp(-c*x)", start).status().converged()).isFalse();
  }

  @Test
  void aBoundThatMerelyEndsARidgeDoesNotIdentifyIt() {
    Table data = curve(X, x -> 60 * Math.exp(-x), 0.05);
    Results fit = fit(data, "y ~ a*b*exp(-c*x)", "a=2,b=1,c=2", "upper", "a=2");
    assertThat(fit.status()).isEqualTo(Status.NOT_IDENTIFIED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*s*(1 - exp(-x/s))", "a*s*(2^(x/s) - 1)", "a*s*(sqrt(s^2 + x) - s)"})
  void roundingErrorsOnTheWayToInfinityAreNoMinimum(String mean) {
    for (int rows = 5; rows < 12; rows++) {
      Results fit = fit(curve(grid(2.0 / rows, 2, rows), x -> 3 * x, 0), "y ~ " + mean, "a=1,s=2");
      assertThat(fit.status().converged()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12})
  void aFormulaThatLosesAFewDigitsStillConvergesOnPreciseData(double sd) {
    for (int rows = 5; rows < 12; rows++) {
      Table data = curve(grid(0.1, 2, rows), x -> -300 * Math.expm1(-x / 1000), sd);
      Results fit = fit(data, "y ~ a*(1 - exp(-b*x))", "a=100,b=0.002");
      assertThat(fit.status()).isEqualTo(Status.CONVERGED);
      assertClose(fit.estimate("b"), 0.001, 1e-6);
    }
  }

  @Test
  void aParameterThatRunsOffIntoRoundingNoiseHasDiverged() {
    Table data = curve(X, x -> Math.exp(1.02 * x), 0);
    Results fit = fit(data, "y ~ a*(1 + x/s)^s", "a=1,s=2", "lower", "s=0.1");
    assertThat(fit.status()).isEqualTo(Status.DIVERGED);
  }

  @Test
  void theEdgeOfTheModelsDomainStallsAndAsksForABound() {
    Results fit = fit(curve(X, x -> -x, 0), "y ~ sqrt(a)*x", "a=1");
    assertThat(fit.status()).isEqualTo(Status.STALLED);
    assertThat(fit.message()).contains("bound");
  }

  @Test
  void aMinimumThatExplainsLittleGivesWayToOneFromTheDatasOwnStart() {
    Table data = curve(grid(0, 10, 100), x -> 2 * Math.sin(3.7 * x + 1), 0.1);
    String model = "y ~ a*sin(w*x + p)";
    assertThat(fit(data, model, "a=1,w=1,p=0", ONCE).diagnostic("R2")).isLessThan(0.1);
    Results fit = fit(data, model, "a=1,w=1,p=0");
    assertClose(Math.abs(fit.estimate("w")), 3.7, 0.01);
    assertThat(fit.message()).contains("found from the data");
  }

  @Test
  void aWeakSignalKeepsTheAnswerOfTheGivenStart() {
    Table data = curve(grid(0, 10, 400), x -> Math.sin(3.7 * x + 1), 2);
    Results fit = fit(data, "y ~ a*sin(w*x + p)", "a=-1,w=3.6,p=4.5");
    assertThat(fit.diagnostic("R2")).isLessThan(0.5);
    assertThat(fit.estimate("a")).isNegative();
    assertThat(fit.message()).doesNotContain("found from the data");
  }

  @Test
  void aKinkThatIsAMaximumIsLeftThoughItsDerivativeIsTakenAsZero() {
    Table data = Table.of(Column.ofNumbers("x", 1, 2, 3), Column.ofNumbers("y", 1, 1.5, 1));
    Results fit = fit(data, "y ~ abs(x - m)", "m=2", ONCE);
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(Math.abs(fit.estimate("m") - 2), 0.5, 1e-10);
  }

  @Test
  void aKinkAtTheOptimumStalls() {
    Table data = Table.of(Column.ofNumbers("x", 1, 2, 3), Column.ofNumbers("y", 1, -3, 1));
    Results fit = fit(data, "y ~ abs(x - m)", "m=2.4");
    assertThat(fit.status()).isEqualTo(Status.STALLED);
    assertClose(fit.estimate("m"), 2, 1e-6);
  }

  @Test
  void aMinimumWithASingularJacobianTakesItsErrorsFromTheHessian() {
    Residuals residuals = Residuals.of(1, 1, (x, r) -> r[0] = (x[0] - 3) * (x[0] - 3) + 2);
    LeastSquaresResult fit = LeastSquares.solve(LeastSquaresProblem.of(residuals, 1));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.reason()).isEqualTo(Reason.SINGULAR_MINIMUM);
    assertClose(fit.parameter(0), 3, 1e-6);
    assertClose(fit.unscaledCovariance(0, 0), 0.25, 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"y ~ a + sqrt(b)*x", "y ~ a*x/(b + x)"})
  void anOptimumOnABoundWhereTheModelIsSingularIsReached(String model) {
    Table data = curve(X, x -> x == 0 ? 0 : 1 / x, 0);
    Results fit = fit(data, model, "a=1,b=1", "lower", "b=0");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(fit.estimate("b")).isBetween(0.0, 1e-50);
  }

  @Test
  void aStartOnABoundWhereTheDerivativeIsInfiniteIsLeft() {
    Results fit = fit(curve(X, x -> 9 + 2 * x, 0), "y ~ a + sqrt(b)*x", "a=1,b=0", "lower", "b=0");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("b"), 4, 1e-10);
  }

  @Test
  void theRankToleranceLeavesWeakDirectionsOut() {
    Table data = curve(grid(1e10, 1e10 + 100, 101), x -> (x - 1e10) / 2, 0.1);
    Results fit = fit(data, "y ~ a + b*x", "a=1,b=1", "rank-tolerance", "1.5e-8");
    assertThat(fit.status()).isEqualTo(Status.NOT_IDENTIFIED);
  }

  @Test
  void withoutThePolishALooseAngleEndsSoonerAndStillConverges() {
    String model = "y ~ a*exp(b*x) + c";
    Results fine = fit(decay(0.5), model, "a=1,b=-0.3,c=1");
    Results loose =
        fit(decay(0.5), model, "a=1,b=-0.3,c=1", "polish", "false", "angle-tolerance", "0.01");
    assertThat(loose.status()).isEqualTo(Status.CONVERGED);
    assertThat(loose.diagnostic("Angle")).isBetween(1e-6, 0.01);
    assertThat(loose.diagnostic("Iterations")).isLessThan(fine.diagnostic("Iterations"));
  }
}
