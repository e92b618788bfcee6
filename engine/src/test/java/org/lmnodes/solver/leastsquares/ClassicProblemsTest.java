package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.solver.leastsquares.Curves.assertClose;
import static org.lmnodes.testing.Analyses.fit;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.analysis.Results;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;
import org.lmnodes.testing.Mgh;
import org.lmnodes.testing.NielsenCase;
import org.lmnodes.testing.RandomStarts;
import org.lmnodes.testing.Reference;
import org.lmnodes.testing.SumOfSquares;

class ClassicProblemsTest {
  private static final List<Integer> SINGULAR_HESSIANS = List.of(13, 22, 33, 34);

  @Test
  void everyProblemOfMoreGarbowAndHillstromIsSolvedWithTheRightVerdict() {
    for (int number = 1; number <= Mgh.COUNT; number++) {
      SumOfSquares problem = Mgh.problem(number);
      Results fit = problem.fit();
      assertThat(problem.isReachedBy(fit.diagnostic("RSS"))).as("%s", problem).isTrue();
      assertThat(fit.status())
          .as("%s", problem)
          .isEqualTo(SINGULAR_HESSIANS.contains(number) ? Status.NOT_IDENTIFIED : Status.CONVERGED);
    }
  }

  @Test
  void theirDefinitionsGiveThePublishedValuesAtTheStart() {
    for (int number = 1; number <= Mgh.COUNT; number++) {
      LeastSquaresOptions noStep =
          LeastSquaresOptions.LOCAL.toBuilder()
              .stopping(StoppingRules.DEFAULT.withIterations(0))
              .build();
      double rss = LeastSquares.solve(Mgh.problem(number).problem(), noStep, Workers.SERIAL).rss();
      assertClose(rss, Mgh.valueAtStart(number), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "marquardt, 1e-6, 833",
    "nielsen, 1e-6, 719",
    "marquardt, 1e-12, 1166",
    "nielsen, 1e-12, 910"
  })
  void nielsensSettingsGiveHisTotalsAndMinima(String damping, double gradientLimit, int published) {
    int total = 0;
    for (NielsenCase example : NielsenCase.all()) {
      Results fit = example.fit(damping, gradientLimit);
      total += NielsenCase.evaluations(fit);
      if (gradientLimit < 1e-6) {
        assertThat(example.isReachedBy(fit)).as("%s", example.function()).isTrue();
      }
    }
    assertThat(total).isCloseTo(published, withinPercentage(10));
  }

  @Test
  void hobbsIsSolvedFromOnes() {
    Results fit =
        fit(Reference.table("fit/Hobbs.csv"), "y ~ b1/(1 + b2*exp(-b3*t))", "b1=1,b2=1,b3=1");
    assertThat(fit.status()).isEqualTo(Status.CONVERGED);
    assertClose(fit.estimate("b1"), 196.1862617751, 1e-9);
  }

  @Test
  void anExponentialIsFoundFromAnyStartAndNeverFalselyClaimed() {
    RandomStarts experiment = RandomStarts.run(3, 100);
    assertThat(experiment.reached()).isGreaterThanOrEqualTo(297);
    assertThat(experiment.falselyConverged()).isZero();
  }
}
