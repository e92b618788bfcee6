package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lmnodes.solver.leastsquares.Curves.assertClose;
import static org.lmnodes.solver.leastsquares.Curves.curve;
import static org.lmnodes.solver.leastsquares.Curves.decay;
import static org.lmnodes.solver.leastsquares.Curves.grid;
import static org.lmnodes.solver.leastsquares.Curves.solve;
import static org.lmnodes.testing.Analyses.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;
import org.lmnodes.table.Table;

class MethodsTest {
  private static final String MODEL = "y ~ a*exp(b*x) + c";
  private static final String START = "a=1,b=-6,c=1";

  /** Rosenbrock's curved valley. */
  private static final LeastSquaresProblem VALLEY =
      LeastSquaresProblem.of(
          Residuals.of(
              2,
              2,
              (x, r) -> {
                r[0] = 100 * (x[1] - x[0] * x[0]);
                r[1] = 1 - x[0];
              },
              (x, columns) -> {
                columns[0][0] = -200 * x[0];
                columns[0][1] = -1;
                columns[1][0] = 100;
              }),
          -1.2,
          1);

  private static LeastSquaresOptions.Builder plain() {
    return LeastSquaresOptions.AUTOMATIC.toBuilder()
        .retries(false)
        .scaling(new Scaling.Levenberg())
        .acceleration(Acceleration.OFF)
        .trace(true);
  }

  @ParameterizedTest
  @CsvSource({
    "method custom, damping marquardt",
    "method custom, damping factors",
    "method custom, damping step-factors",
    "method custom, damping step-more",
    "method custom, initial-damping 10",
    "method custom, damping-up 5",
    "method custom, damping-down 2",
    "method custom, damping-power 7",
    "damping marquardt good-gain 0.99999, poor-gain 0.9999",
    "damping marquardt, good-gain 0.999",
    "damping step-factors, damping-down 1.5",
    "method custom, scaling levenberg",
    "method custom, scaling marquardt",
    "method custom, scaling more",
    "scaling more-floor, scaling-floor 100",
    "acceleration off, acceleration on",
    "acceleration off, acceleration where-curved",
    "acceleration on, acceleration-limit 0.1",
    "acceleration on, second-derivative finite-difference",
    "acceleration on second-derivative finite-difference, difference-step 0.5",
    "method custom, jacobian finite-difference",
    "method custom, broyden rank-1",
    "acceleration on broyden rank-1, broyden rank-2",
    "broyden rank-1, broyden-rejections 1",
    "method custom, solve-linear true",
    "method custom, polish false"
  })
  void eachSettingChangesThePathAndNotTheAnswer(String base, String change) {
    Results before = fit(decay(0.05), MODEL, START, base.split(" ", -1));
    Results after = fit(decay(0.05), MODEL, START, (base + " " + change).split(" ", -1));
    assertThat(after.status()).isEqualTo(Status.CONVERGED);
    assertClose(after.estimate("b"), before.estimate("b"), 1e-7);
    assertThat(List.of(after.diagnostic("Damping"), after.diagnostic("Function Evaluations")))
        .isNotEqualTo(
            List.of(before.diagnostic("Damping"), before.diagnostic("Function Evaluations")));
  }

  @ParameterizedTest
  @CsvSource({
    "max-iterations, 2, iteration limit",
    "max-evaluations, 3, function evaluations",
    "max-jacobians, 2, Jacobian evaluations",
    "stop-gradient, 10, gradient",
    "stop-step, 0.05, step",
    "stop-damping, 1e-9, damping",
    "stop-rss, 50, target"
  })
  void aStoppingRuleIsNotConvergence(String key, String limit, String named) {
    Results fit = fit(decay(0.05), MODEL, START, key, limit);
    assertThat(fit.status()).isEqualTo(Status.STOPPED);
    assertThat(fit.message()).contains(named);
    assertThat(fit.estimate("a")).isFinite();
    assertThat(fit.standardError("a")).isNaN();
  }

  @Test
  void nielsensUpdateFollowsHisFormula() {
    Damper damper = Damper.of(Damping.NIELSEN, 1);
    damper.update(new Damper.Feedback(true, 0.75, 1));
    assertThat(damper.damping()).isEqualTo(0.875);
    damper.update(new Damper.Feedback(false, -1, 1));
    damper.update(new Damper.Feedback(false, -1, 1));
    assertThat(damper.damping()).isEqualTo(0.875 * 2 * 4);
    damper.update(new Damper.Feedback(true, 1, 1));
    assertClose(damper.damping(), 7.0 / 3, 1e-15);
  }

  @Test
  void aBoundOnTheStepGrowsAndShrinksByItsFactors() {
    List<Step> trace = solve(VALLEY, plain().damping(new Damping.StepBoundFactors(2, 3))).trace();
    int checked = 0;
    for (int i = 2; i < trace.size(); i++) {
      Step last = trace.get(i - 1);
      if (last.damping() > 0 && trace.get(i).damping() > 0) {
        assertClose(trace.get(i).stepSize(), last.stepSize() * (last.accepted() ? 3 : 0.5), 0.25);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(10);
  }

  @Test
  void accelerationFollowsACurvedValleyOnFarFewerJacobians() {
    long without = solve(VALLEY, plain()).effort().jacobianEvaluations();
    LeastSquaresResult with = solve(VALLEY, plain().acceleration(Acceleration.ON));
    assertThat(with.status()).isEqualTo(Status.CONVERGED);
    assertThat(with.effort().jacobianEvaluations()).isLessThan(without / 2);
  }

  @ParameterizedTest
  @EnumSource(value = Acceptance.class, names = "DOWNHILL", mode = EnumSource.Mode.EXCLUDE)
  void boldStepsGoUphillButTheBestPointIsReturned(Acceptance rule) {
    LeastSquaresResult whole = solve(VALLEY, plain().acceptance(rule));
    assertThat(whole.status()).isEqualTo(Status.CONVERGED);
    List<Step> taken = whole.trace().stream().filter(Step::accepted).toList();
    int uphill =
        IntStream.range(1, taken.size())
            .filter(i -> taken.get(i).objective() > taken.get(i - 1).objective())
            .findFirst()
            .orElseThrow();
    StoppingRules there = StoppingRules.DEFAULT.withIterations(taken.get(uphill).iteration());
    assertClose(
        solve(VALLEY, plain().acceptance(rule).stopping(there)).rss(),
        taken.get(uphill - 1).objective(),
        1e-14);
  }

  @Test
  void theBoldRulesDifferInPowerAndReference() {
    // A turn of 1/2, to a cost of 6 from one of 4, after a best of 2.
    assertThat(Arrays.stream(Acceptance.values()).filter(rule -> rule.takesUphill(0.5, 6, 4, 2)))
        .containsExactly(
            Acceptance.BOLD, Acceptance.BOLD_SQUARED, Acceptance.BOLD_SQUARED_FROM_BEST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rank-1", "rank-2"})
  void broydenSavesJacobiansAndJudgesByAFreshOne(String rank) {
    Table data = curve(grid(0, 5, 3000), x -> 9 * Math.exp(-x) + 6, 0.05);
    Results exact = fit(data, MODEL, START, "acceleration", "on");
    Results updated = fit(data, MODEL, START, "acceleration", "on", "broyden", rank);
    assertThat(updated.diagnostic("Jacobian Evaluations"))
        .isLessThan(exact.diagnostic("Jacobian Evaluations"));
    assertClose(updated.standardError("b"), exact.standardError("b"), 1e-6);
  }

  @Test
  void aBarrierKeepsTheEstimateInsideWhereItsPenaltyBalancesTheData() {
    // (x + 1)² + w·2/x is least where (x + 1)·x² = w.
    LeastSquaresProblem problem =
        LeastSquaresProblem.of(Residuals.of(1, 1, (x, r) -> r[0] = x[0] + 1), 2)
            .withBounds(Bounds.none(1).with(0, 0, Double.POSITIVE_INFINITY));
    LeastSquaresResult fit = solve(problem, plain().barrier(0.011));
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.parameter(0), 0.1, 1e-8);
    assertClose(fit.rss(), 1.21, 1e-8);
    assertClose(fit.objective(), 1.43, 1e-8);
  }

  @Test
  void aBarrierWorksFromAStartOfZeroOnItsBound() {
    Results fit =
        fit(
            decay(0.05),
            "y ~ a*exp(-b*x) + c",
            "a=1,b=0,c=1",
            "lower",
            "b=0",
            "upper",
            "b=0.7",
            "constraints",
            "barrier");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.estimate("b")).isStrictlyBetween(0.65, 0.7);
  }

  @Test
  void aPriorGivesThePrecisionWeightedMean() {
    LeastSquaresProblem problem =
        LeastSquaresProblem.of(Residuals.of(4, 1, (x, r) -> Arrays.fill(r, x[0] - 10)), 1)
            .withPriors(List.of(new Prior(0, 2, 0.5)));
    LeastSquaresResult fit = LeastSquares.solve(problem);
    assertClose(fit.parameter(0), 6, 1e-9);
    assertClose(fit.unscaledCovariance(0, 0), 1.0 / 8, 1e-8);
    assertClose(fit.rss(), 64, 1e-9);
    assertClose(fit.objective(), 128, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "damping-power 2, damping-power",
    "damping marquardt poor-gain 0.9, poor-gain",
    "acceleration off broyden rank-2, acceleration"
  })
  void settingsThatDoNotGoTogetherAreRefusedByName(String options, String named) {
    assertThatThrownBy(() -> fit(decay(0), MODEL, START, options.split(" ", -1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(named);
  }
}
