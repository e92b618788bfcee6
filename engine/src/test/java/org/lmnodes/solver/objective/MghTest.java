package org.lmnodes.solver.objective;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.testing.Mgh;
import org.lmnodes.testing.Objectives;
import org.lmnodes.testing.Objectives.Way;
import org.lmnodes.testing.SumOfSquares;

/** The problems of Moré, Garbow and Hillstrom as general objectives. */
class MghTest {
  /** Its local minima lie near 1e-5. */
  private static final int TRIGONOMETRIC = 26;

  private static final int BIGGS = 18;

  private static final Set<Integer> RANK_DEFICIENT = Set.of(33, 34);

  /** 13 and 22 have a singular minimum, and 12 a line of minima beside its isolated ones. */
  private static final Set<Integer> MAYBE_SINGULAR = Set.of(12, 13, 22);

  static IntStream numbers() {
    return IntStream.rangeClosed(1, Mgh.COUNT);
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void reachesTheMinimum(int number) {
    SumOfSquares problem = Mgh.problem(number);

    ObjectiveResult result =
        ObjectiveSolver.solve(Objectives.minimize(Way.EXACT, problem.objective(), problem.start()));

    assertThat(
            number == TRIGONOMETRIC ? result.value() < 5e-5 : problem.isReachedBy(result.value()))
        .as("%s: %s", problem, result)
        .isTrue();
    if (MAYBE_SINGULAR.contains(number)) {
      assertThat(result.status()).isIn(Status.CONVERGED, Status.NOT_IDENTIFIED);
    } else {
      assertThat(result.status())
          .isEqualTo(RANK_DEFICIENT.contains(number) ? Status.NOT_IDENTIFIED : Status.CONVERGED);
    }
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void asModelTextOnlyASingularMinimumIsNotIdentified(int number) {
    SumOfSquares problem = Mgh.problem(number);

    Results results = problem.minimize();

    double value = results.diagnostic("Objective");
    assertThat(number == TRIGONOMETRIC ? value < 5e-5 : problem.isReachedBy(value)).isTrue();
    assertThat(results.status())
        .isEqualTo(
            Set.of(13, 22, 33, 34).contains(number) ? Status.NOT_IDENTIFIED : Status.CONVERGED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.48, 0.6})
  void aSumOfSquaresWhoseFactorsRunOffIsNotCalledUnbounded(double rate) {
    double[] start = {1.05, rate, 1.11, 0.475, 1.05, 1.11};

    ObjectiveResult result =
        ObjectiveSolver.solve(
            Objectives.minimize(Way.EXACT, Mgh.problem(BIGGS).objective(), start));

    assertThat(result.cause()).isNotEqualTo(Cause.UNBOUNDED);
  }
}
