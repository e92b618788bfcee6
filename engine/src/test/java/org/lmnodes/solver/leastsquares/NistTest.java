package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.solver.leastsquares.Curves.assertClose;
import static org.lmnodes.solver.leastsquares.Curves.curve;
import static org.lmnodes.solver.leastsquares.Curves.grid;
import static org.lmnodes.solver.leastsquares.Curves.decay;
import static org.lmnodes.solver.leastsquares.Curves.solve;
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
