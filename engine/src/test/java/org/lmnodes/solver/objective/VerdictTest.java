package org.lmnodes.solver.objective;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Status;
import org.lmnodes.testing.Objectives;
import org.lmnodes.testing.Objectives.Way;

/** Small functions whose nature is known, each minimised from a start in every way. */
class VerdictTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 - y^2 + y^4 | 0 0
          x*y + x^4 + y^4 | 0 0
          x^3 + x^4 | 0
          x^4 | 1
          1 + (x-2)^4 | 1
          x^2 | 0
          x^2 + y^2 | 3 -4
          x^2 - 2*x + 1 | 7
          cosh(x) - 1 | 3
          (x*1e16-1)^2 + (y/1e20-1)^2 | 1 1
          1e-200*(100*(y-x^2)^2 + (1-x)^2) | -1.2 1
          1e200*(100*(y-x^2)^2 + (1-x)^2) | -1.2 1
          1e9 + 100*(y-x^2)^2 + (1-x)^2 | -1.2 1
          100*(y*1e-12-(x*1e12)^2)^2 + (1-x*1e12)^2 | -1.2e-12 1e12
          cosh(x-1e9) + cosh(y) | 1000000003 1
          exp(x) - 2*x | -1000
          -exp(-x^2) | 10
          1 - exp(-x^2) | 10
          sqrt(1+x^2) | 1e8
          x - log(x) | 1e-12
          x - log(x) | 1e12
          """)
  void convergesFromSaddlesAndPlateausAndAtAnyScale(String formula, String start) {
    assertEveryWayGives(Status.CONVERGED, formula, start, Bounds.none(numbers(start).length));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 - y^2 | 0 0
          x^2 - y^2 | 1 0
          x*y | 0 0
          x^3 | 1
          x^3 | 0
          1 + (x-1)^3 + y^2 | 3 1
          x^3 - 3*x*y^2 | 0 0
          x^4 + y^4 - 3*x^2*y^2 | 0 0
          (y - x^2)*(y - 2*x^2) | 0 0
          -x^4 | 0
          x | 0
          x + y^2 | 1 1
          exp(-x) | 0
          1 + exp(-x) | 0
          1 + exp(-x) | 50
          1 + exp(-x) + (y-2)^2 | 0 0
          1 + exp(-x-y) + (x-y)^2 | 0 0
          1 + 1/x | 1
          1 + (y - 1)^2 + exp(-x)*(2 + (y - 0.9)^3) | 0 0
          1/(1+x^2) | 0
          log(x^2) | 1
          -1/(x-1)^2 | 3
          (x*y-1)^2 + x^2 | 1 1
          1 + (x*y-1)^2 + x^2 | 1 1
          """)
  void divergesWhereThereIsNoMinimum(String formula, String start) {
    assertEveryWayGives(Status.DIVERGED, formula, start, Bounds.none(numbers(start).length));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (x*y-1)^2 | 3 2
          5 + (x*y-1)^2 + (z-1)^2 | 3 2 0
          (x+y-1)^2 | 3 2
          1 + (x^2+y^2-1)^2 | 3 2
          (x^2+y^2-1)^2 | 0 0
          1 + (exp(x)+exp(y)-3)^2 | 1 2
          1 + (x/y-2)^2 | 1 2
          (x-1)^2 + 1e-300*y^0 | 3 2
          """)
  void doesNotIdentifyAPointOnARidge(String formula, String start) {
    assertEveryWayGives(Status.NOT_IDENTIFIED, formula, start, Bounds.none(numbers(start).length));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          abs(x-1) + y^2 | 3 1
          sqrt(abs(x-1)) | 3
          1 + abs(x-y) + (x+y-1)^2 | 3 1
          sqrt(x) + y^2 | 3 1
          """)
  void stallsWhereTheFunctionIsNotSmooth(String formula, String start) {
    assertEveryWayGives(Status.STALLED, formula, start, Bounds.none(numbers(start).length));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(x) + y^2 | 3 1 | 0 -Infinity | Infinity Infinity | CONVERGED_AT_BOUND
          100*(y-x^2)^2 + (1-x)^2 | -1.2 1 | -Infinity -Infinity | 0.5 Infinity | CONVERGED_AT_BOUND
          100*(y-x^2)^2 + (1-x)^2 | 0 0 | 0 0 | 2 2 | CONVERGED
          100*(y-x^2)^2 + (1-x)^2 | 2 2 | 0 0 | 2 2 | CONVERGED
          -x^2 + x^4 | 0 | 0 | Infinity | CONVERGED
          -x^2 + x^4 | 0 | -Infinity | 0 | CONVERGED
          1 + x^2 + x^4 + (y-1)^2 | 1 0 | 0 -Infinity | Infinity Infinity | CONVERGED_AT_BOUND
          1 + exp(-x) | 0 | -Infinity | 100 | CONVERGED_AT_BOUND
          1 + (x+y-1)^2 | 0 5 | 0 -Infinity | Infinity Infinity | NOT_IDENTIFIED
          1 + (x*y-1)^2 | 1 5 | 1 -Infinity | Infinity Infinity | NOT_IDENTIFIED
          -x*y | 0 0 | 0 0 | 1 1 | CONVERGED_AT_BOUND
          x^2 + y^2 - 3*x*y | 0 0 | 0 0 | 1 1 | CONVERGED_AT_BOUND
          x^2 + y^2 + 3*x*y | 1 1 | 0 0 | 1 1 | CONVERGED_AT_BOUND
          x*log(x) | 0 | 0 | 1 | CONVERGED
          x + y | 1 1 | 0 0 | 3 3 | CONVERGED_AT_BOUND
          1 + (x-1e-5)^2 | 1 | 0 | 3 | CONVERGED
          """)
  void judgesPointsOnAndNearBounds(
      String formula, String start, String lower, String upper, Status status) {
    assertEveryWayGives(status, formula, start, new Bounds(numbers(lower), numbers(upper)));
  }

  private static void assertEveryWayGives(
      Status status, String formula, String start, Bounds bounds) {
    for (Way way : Way.values()) {
      ObjectiveProblem problem =
          Objectives.minimize(way, formula, numbers(start)).withBounds(bounds);
      ObjectiveResult result = ObjectiveSolver.solve(problem, way.options(), Workers.SERIAL);
      assertThat(result.status())
          .as("%s from %s, %s: %s", formula, start, way, result)
          .isEqualTo(status);
    }
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
