package org.lmnodes.solver.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.solver.ParameterState.AT_UPPER_BOUND;
import static org.lmnodes.solver.ParameterState.DIVERGING;
import static org.lmnodes.solver.ParameterState.EXCLUDED;
import static org.lmnodes.solver.ParameterState.FIXED;
import static org.lmnodes.solver.ParameterState.FREE;
import static org.lmnodes.solver.ParameterState.UNDETERMINED;
import static org.lmnodes.solver.objective.ObjectiveOptions.DEFAULT;
import static org.lmnodes.testing.Objectives.minimize;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lmnodes.InputException;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;
import org.lmnodes.testing.Objectives.Way;
import org.lmnodes.testing.Threads;

class ObjectiveSolverTest {
  private static final String ROSENBROCK = "1 + 100*(y - x^2)^2 + (1 - x)^2";

  private static ObjectiveResult solve(ObjectiveProblem problem, ObjectiveOptions options) {
    return ObjectiveSolver.solve(problem, options, Workers.SERIAL);
  }

  private static List<Step> trace(ObjectiveProblem problem, Method method) {
    return solve(problem, DEFAULT.withMethod(method).withTrace(true)).trace();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void findsTheMinimumAndItsInverseHessian(Way way) {
    ObjectiveResult result = solve(minimize(way, ROSENBROCK, -1.2, 1), way.options());

    assertThat(result.parameters()).containsExactly(new double[] {1, 1}, within(1e-9));
    assertThat(result.inverseHessian()[0]).containsExactly(new double[] {0.5, 1}, within(1e-5));
    assertThat(result.inverseHessian()[1]).containsExactly(new double[] {1, 2.005}, within(1e-5));
    assertThat(result.convergence().rdm()).isLessThan(1e-15);
  }

  @Test
  void maximizesAndReportsTheCallersOwnValues() {
    ObjectiveResult result =
        solve(ObjectiveProblem.maximize(x -> 7 - Math.cosh(x[0] - 2), 0), DEFAULT.withTrace(true));

    assertThat(result.value()).isCloseTo(6, within(1e-14));
    assertThat(result.inverseHessian()[0][0]).isCloseTo(1, within(1e-6));
    assertThat(result.trace().get(0).objective()).isEqualTo(7 - Math.cosh(2));
    assertThat(result.trace().stream().filter(Step::accepted))
        .hasSize(result.effort().iterations() + 1);
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void reachesTheConstrainedOptimumAndNeverLooksOutside(Way way) {
    ObjectiveProblem free = minimize(way, ROSENBROCK + " + if(x > 0.5, -1e9, 0) + z^2", 3, 1, 2);
    Bounds bounds = Bounds.none(3).with(0, -2, 0.5).fix(2, 3);

    ObjectiveResult result = solve(free.withBounds(bounds), way.options());

    assertThat(result.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(result.states()).containsExactly(AT_UPPER_BOUND, FREE, FIXED);
    assertThat(result.parameters()).containsExactly(new double[] {0.5, 0.25, 3}, within(1e-9));
    assertThat(result.inverseHessian()[1])
        .containsExactly(new double[] {0, 0.005, 0}, within(1e-8));
    assertThat(result.message()).contains("upper bound: x");
  }

  @Test
  void namesWhatIsUndeterminedAndKeepsTheErrorOfTheRest() {
    ObjectiveResult result =
        ObjectiveSolver.solve(minimize(Way.EXACT, "1 + (x*y - z)^2 + 2*(z - 1)^2", 3, 2, 0));

    assertThat(result.states()).containsExactly(UNDETERMINED, UNDETERMINED, FREE);
    assertThat(result.inverseHessian()[2][2]).isCloseTo(0.25, within(1e-9));
    assertThat(result.convergence().rdm()).isNaN();
    assertThat(result.message()).contains("x, y");
  }

  @Test
  void leavesNamedParametersOutOfTheRdmOnlyIfTheyAreTheTrouble() {
    ObjectiveProblem asymptote = minimize(Way.EXACT, "1 + exp(-x) + (y - 2)^2", 0, 0);
    ObjectiveOptions withoutX = DEFAULT.withPartialRdm(Set.of(0));

    assertThat(solve(asymptote, withoutX).status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(solve(asymptote, withoutX).states()).containsExactly(EXCLUDED, FREE);
    assertThat(solve(asymptote, DEFAULT.withPartialRdm(Set.of(1))).states())
        .containsExactly(DIVERGING, FREE);
    assertThat(solve(minimize(Way.EXACT, ROSENBROCK, 0, 0), withoutX).states()).containsOnly(FREE);
  }

  @Test
  void neverCallsAnUnboundedObjectiveConvergedByPartialRdm() {
    for (String formula : List.of("x + y^2", "-log(x) + y^2", "log(x) + y^2")) {
      ObjectiveResult result =
          solve(minimize(Way.EXACT, formula, 1, 1), DEFAULT.withPartialRdm(Set.of(0)));

      assertThat(result.status()).as(formula).isEqualTo(Status.DIVERGED);
    }
  }

  @Test
  void aWrongGradientStallsInsteadOfConverging() {
    ObjectiveProblem problem =
        ObjectiveProblem.minimize(x -> 1 + x[0] * x[0], 3)
            .withGradient(x -> new double[] {2 * x[0] - 1});

    assertThat(ObjectiveSolver.solve(problem).status()).isEqualTo(Status.STALLED);
  }

  @Test
  void halvesAnInvalidStart() {
    ObjectiveProblem problem = minimize(Way.EXACT, "-log(3 - x) - x", 40);

    assertThat(solve(problem, DEFAULT.withTrace(true)).trace().get(0).parameters())
        .containsExactly(2.5);
    assertThat(solve(problem, DEFAULT.withStartRetries(3)).status())
        .isEqualTo(Status.INVALID_START);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "MARQUARDT"})
  void goesOnPastAValueThatIsNotFiniteUnlessToldNotTo(Way way) {
    ObjectiveProblem problem = minimize(way, "x - log(x)", 10);

    assertThat(solve(problem, way.options()).parameters()[0]).isCloseTo(1, within(1e-12));
    assertThat(solve(problem, way.options().withPassingNonFinite(false)).cause())
        .isEqualTo(Cause.NON_FINITE_VALUE);
  }

  @Test
  void stopsAtTheIterationLimitWithTheBestPointAndNoErrors() {
    ObjectiveResult result =
        solve(minimize(Way.EXACT, ROSENBROCK, -1.2, 1), DEFAULT.withMaxIterations(3));

    assertThat(result.status()).isEqualTo(Status.STOPPED);
    assertThat(result.effort().iterations()).isEqualTo(3);
    assertThat(result.value()).isLessThan(25.2);
    assertThat(result.inverseHessian()[0][0]).isNaN();
  }

  @Test
  void marquardtInflatesTheDiagonalAsThePaperSays() {
    ObjectiveProblem problem = minimize(Way.EXACT, "x^2 + 3*y^2", 1, 1);

    List<Step> steps = trace(problem, Method.MARQUARDT.withInflation(2, 0.25));

    // H = diag(2, 6), with a mean of 4.
    double[] expected = {1 - 2 / (2 + 2 * (0.75 * 2 + 1)), 1 - 6 / (6 + 2 * (0.75 * 6 + 1))};
    assertThat(steps.get(1).parameters()).containsExactly(expected, within(1e-15));
    assertThat(steps.get(2).damping()).isEqualTo(2.0 / 7);
  }

  @Test
  void marquardtShortensAFailedStepOrElseRaisesLambda() {
    ObjectiveProblem problem = minimize(Way.EXACT, "sqrt(1 + x^2)", 3);

    Step searched = trace(problem, Method.MARQUARDT).get(2);
    Step damped = trace(problem, Method.MARQUARDT.withLineSearch(false)).get(2);

    assertThat(searched.damping()).isEqualTo(0.01);
    assertThat(damped.damping()).isEqualTo(0.05);
  }

  @Test
  void marquardtWithoutPolishStopsWhenEachOfItsCriteriaHolds() {
    ObjectiveProblem problem = minimize(Way.EXACT, "cosh(x) + cosh(y - x)", 3, -1);
    Method.Marquardt rough = Method.MARQUARDT.withPolish(false).withTolerances(1, 1, 1e-2);

    int loose = trace(problem, rough).size();

    assertThat(solve(problem, DEFAULT.withMethod(rough)).status()).isEqualTo(Status.CONVERGED);
    assertThat(trace(problem, rough.withTolerances(1e-9, 1, 1e-2))).hasSizeGreaterThan(loose);
    assertThat(trace(problem, rough.withTolerances(1, 1e-9, 1e-2))).hasSizeGreaterThan(loose);
    assertThat(trace(problem, rough.withTolerances(1, 1, 1e-12))).hasSizeGreaterThan(loose);
    assertThat(trace(problem, rough.withPolish(true))).hasSizeGreaterThan(loose);
  }

  @Test
  void thePapersThresholdsAloneDoNotPassAPointOfInflection() {
    ObjectiveOptions rough = DEFAULT.withMethod(Method.MARQUARDT.withPolish(false));

    assertThat(solve(minimize(Way.EXACT, "x^3", 1), rough).status()).isEqualTo(Status.DIVERGED);
  }

  @Test
  void differencesGiveTheSameBitsOnAnyNumberOfThreads() {
    ObjectiveProblem problem = minimize(Way.VALUES, ROSENBROCK + " + cosh(z - x*y)", -1.2, 1, 0);
    for (Way way : List.of(Way.VALUES, Way.MARQUARDT)) {
      ObjectiveResult one = solve(problem, way.options());
      ObjectiveResult three = ObjectiveSolver.solve(problem, way.options(), Threads.of(3));

      assertThat(one.status()).isEqualTo(Status.CONVERGED);
      assertThat(three.parameters()).isEqualTo(one.parameters());
      assertThat(three.inverseHessian()).isDeepEqualTo(one.inverseHessian());
      assertThat(three.effort()).isEqualTo(one.effort());
    }
  }

  @Test
  void cancelingEndsTheRunBeforeTheNextValue() {
    AtomicInteger calls = new AtomicInteger();
    Workers canceling =
        new PooledWorkers(Runnable::run, 1) {
          @Override
          public void checkCanceled() {
            if (calls.get() >= 7) {
              throw new CancellationException();
            }
          }
        };
    ObjectiveProblem problem =
        ObjectiveProblem.minimize(x -> Math.cosh(x[0]) + Math.signum(calls.incrementAndGet()), 5);

    assertThatThrownBy(() -> ObjectiveSolver.solve(problem, DEFAULT, canceling))
        .isInstanceOf(CancellationException.class);
    assertThat(calls).hasValue(7);
  }

  @Test
  void refusesPartsOfTheWrongSize() {
    ObjectiveProblem problem = minimize(Way.VALUES, ROSENBROCK, 0, 0);

    assertThatThrownBy(() -> problem.withBounds(Bounds.none(3)))
        .isInstanceOf(InputException.class)
        .hasMessage("There are 2 parameters but 3 bounds.");
    assertThatThrownBy(() -> ObjectiveSolver.solve(problem.withGradient(x -> new double[1])))
        .hasMessageContaining("1 gradient entries");
    assertThatThrownBy(() -> solve(problem, DEFAULT.withPartialRdm(Set.of(2))))
        .hasMessageContaining("index 2");
  }
}
