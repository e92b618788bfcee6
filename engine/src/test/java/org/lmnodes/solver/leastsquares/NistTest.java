package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmnodes.testing.Analyses.fit;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.testing.NistProblem;

class NistTest {
  @Test
  void allProblemsConvergeToTheCertifiedAnswerOnFewJacobians() {
    List<Double> digits = new ArrayList<>();
    double jacobians = 0;
    for (NistProblem problem : NistProblem.all()) {
      for (String start : problem.starts()) {
        Results fit = problem.fit(start);
        assertThat(fit.status()).as("%s", problem).isEqualTo(Status.CONVERGED);
        assertThat(problem.digits(fit)).as("%s", problem).isGreaterThanOrEqualTo(9);
        assertThat(problem.standardErrorDigits(fit))
            .as("%s", problem)
            .isGreaterThanOrEqualTo(problem.hasRoundingResiduals() ? 2 : 6);
        digits.add(problem.digits(fit));
        jacobians += fit.diagnostic("Jacobian Evaluations");
      }
    }
    assertThat(digits).hasSize(54);
    assertThat(digits.stream().mapToDouble(d -> d).sum() / 54).isGreaterThanOrEqualTo(10);
    assertThat(jacobians).isLessThanOrEqualTo(1700);
  }

  @Test
  void mostHardStartsReachTheBestFitAndSixteenStartsMendNearlyAllTheRest() {
    int byDefault = 0;
    int mended = 0;
    for (NistProblem problem : NistProblem.all()) {
      for (String start : problem.hardStarts()) {
        if (problem.isBestFit(problem.fit(start))) {
          byDefault++;
        } else if (problem.isBestFit(problem.fit(start, "starts", "16"))) {
          mended++;
        }
      }
    }
    assertThat(byDefault).isGreaterThanOrEqualTo(470);
    assertThat(byDefault + mended).isGreaterThanOrEqualTo(535);
  }

  @Test
  void differencesAloneSolveEveryProblemToFiveDigits() {
    for (NistProblem problem : NistProblem.all()) {
      Results fit = problem.fit(problem.starts().get(1), "jacobian", "finite-difference");
      assertThat(fit.status()).as("%s", problem).isEqualTo(Status.CONVERGED);
      assertThat(problem.digits(fit)).as("%s", problem).isGreaterThanOrEqualTo(5);
    }
  }
}
