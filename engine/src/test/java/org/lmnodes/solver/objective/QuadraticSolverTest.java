package org.lmnodes.solver.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.IntSummaryStatistics;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.InputException;
import org.lmnodes.solver.objective.QuadraticSolver.Case;
import org.lmnodes.solver.objective.QuadraticSolver.Solution;
import org.lmnodes.testing.FinschiProblems;

class QuadraticSolverTest {
  private static final double[][] MATRIX = {{5, 4}, {4, 5}};
  private static final double[] GRADIENT = {2, 3};

  @Test
  void reproducesFinschisExample() {
    Solution ball = QuadraticSolver.overBall(MATRIX, GRADIENT, 3);
    Solution sphere = QuadraticSolver.overSphere(MATRIX, GRADIENT, 3);

    assertThat(ball.kind()).isEqualTo(Case.INTERIOR);
    assertThat(ball.step()).containsExactly(new double[] {0.222222, -0.777778}, within(5e-7));
    assertThat(ball.value()).isCloseTo(-17.0 / 18, within(1e-14));
    assertThat(sphere.kind()).isEqualTo(Case.NORMAL);
    assertThat(sphere.step()).containsExactly(new double[] {1.796036, -2.402968}, within(5e-7));
  }

  @Test
  void followsNegativeCurvatureWithoutAGradient() {
    Solution solution =
        QuadraticSolver.overBall(new double[][] {{2, 0}, {0, -3}}, new double[2], 2);

    assertThat(solution.kind()).isEqualTo(Case.HARD);
    assertThat(solution.multiplier()).isCloseTo(3, within(1e-13));
    assertThat(solution.value()).isCloseTo(-6, within(1e-13));
  }

  /** The last two columns are Finschi's own mean counts in the normal and the hard case. */
  @ParameterizedTest
  @CsvSource({
    "true, 1, 20, 1.21, 1", "true, 2, 20, 4.09, 14.25", "true, 4, 20, 4.50, 15.91",
    "true, 32, 5, 4.58, 17.20", "true, 200, 1, 5.29, 17.31", "false, 1, 20, 3.00, 1",
    "false, 3, 20, 5.48, 24.52", "false, 32, 5, 5.09, 29.04", "false, 100, 1, 6.35, 28.04"
  })
  void solvesFinschisProblemsWithNoMoreFactorisations(
      boolean ball, int size, int sets, double normalLimit, double hardLimit) {
    SplittableRandom random = new SplittableRandom(size);
    IntSummaryStatistics normal = new IntSummaryStatistics();
    IntSummaryStatistics hard = new IntSummaryStatistics();
    for (int set = 0; set < sets; set++) {
      for (FinschiProblems.Problem problem : FinschiProblems.set(size, ball, random)) {
        Solution solution = problem.solve();
        assertThat(problem.violation(solution)).isLessThan(1e-13);
        if (solution.kind() != Case.INTERIOR) {
          (solution.kind() == Case.HARD ? hard : normal).accept(solution.factorizations());
        }
      }
    }

    assertThat(hard.getCount()).isEqualTo(4L * sets);
    assertThat(hard.getAverage()).isLessThanOrEqualTo(hardLimit);
    assertThat(normal.getAverage()).isLessThanOrEqualTo(normalLimit);
  }

  /** Small whole entries give repeated eigenvalues and exact hard cases; tiny ones overflow. */
  @Property(tries = 5000, seed = "1")
  void meetsTheOptimalityConditionsOnDegenerateProblemsOfAnyScale(
      @ForAll @IntRange(min = 1, max = 6) int size, @ForAll boolean ball, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double unit = Math.pow(10, random.nextInt(-100, 100));
    double radius = Math.pow(10, random.nextInt(-20, 20));
    double slope = radius * Math.pow(10, random.nextInt(-18, 4));
    double[][] matrix = new double[size][size];
    double[] gradient = new double[size];
    for (int j = 0; j < size; j++) {
      gradient[j] = tiny(random) * unit * slope * random.nextInt(-1, 2) * random.nextInt(2);
      for (int k = 0; k <= j; k++) {
        matrix[j][k] = tiny(random) * unit * random.nextInt(-1, 3) * random.nextInt(2);
        matrix[k][j] = matrix[j][k];
      }
    }

    Solution solution =
        ball
            ? QuadraticSolver.overBall(matrix, gradient, radius)
            : QuadraticSolver.overSphere(matrix, gradient, radius);

    double nu = solution.multiplier();
    double tolerance = 1e-12 * (unit + Math.abs(nu));
    double[] image = Vectors.along(Vectors.times(matrix, solution.step()), nu, solution.step());
    assertThat(Vectors.norm(Vectors.along(image, 1, gradient))).isLessThan(tolerance * radius);
    assertThat(ShiftedCholesky.of(matrix, nu + tolerance)).isNotNull();
    assertThat(Vectors.norm(solution.step()) / radius)
        .isBetween(ball && nu == 0 ? 0 : 1 - 1e-12, 1 + 1e-12);
    assertThat(nu >= 0 || !ball).isTrue();
  }

  private static double tiny(SplittableRandom random) {
    return random.nextInt(4) == 0 ? Math.pow(10, -random.nextInt(320)) : 1;
  }

  @Test
  void refusesWhatIsNoProblem() {
    assertThatThrownBy(() -> QuadraticSolver.overBall(MATRIX, GRADIENT, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("radius");
    assertThatThrownBy(() -> QuadraticSolver.overBall(MATRIX, new double[3], 1))
        .hasMessageContaining("square");
    assertThatThrownBy(() -> QuadraticSolver.overSphere(MATRIX, new double[] {1, Double.NaN}, 1))
        .hasMessageContaining("finite");
  }
}
