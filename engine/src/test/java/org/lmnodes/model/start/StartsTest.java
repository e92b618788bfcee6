package org.lmnodes.model.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Regression;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.library.Curve;
import org.lmnodes.formula.library.Curves;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Column;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;
import org.lmnodes.testing.CurveTrials;
import org.lmnodes.testing.NistTrials;

class StartsTest {
  private static final double NONE = Double.NaN;

  /** A formula in x, on exact data. */
  private static final class Problem {
    final Regression model;
    final double[][] columns;
    final double[] y;
    final Finder finder;

    Problem(String right, String declared, double[] x, double... truth) {
      Table table = Table.of(Column.ofNumbers("x", x));
      model = ModelText.regression("0 ~ " + right, table.schema(), List.of(declared.split(" ")));
      columns = new double[][] {x};
      y = Kernel.compile(List.of(model.mean())).column(0, truth, columns, x.length);
      finder = Starts.of(model, model.mean()).finder();
    }

    ParameterSpace open() {
      return ParameterSpace.open(model.parameters().size());
    }

    double[] complete(ParameterSpace space) {
      return finder.complete(space, columns, y, null, Rows.range(0, y.length), 1, Workers.SERIAL);
    }

    Optional<double[]> canonical(ParameterSpace space, double... estimate) {
      return finder.canonical(estimate, space, columns, Rows.range(0, y.length));
    }
  }

  private static double[] grid(int count, DoubleUnaryOperator fromUnitInterval) {
    return IntStream.range(0, count)
        .mapToDouble(i -> fromUnitInterval.applyAsDouble(i / (count - 1.0)))
        .toArray();
  }

  private static void assertClose(double[] found, double... expected) {
    assertThat(found).hasSameSizeAs(expected);
    for (int j = 0; j < found.length; j++) {
      assertThat(found[j]).as(Arrays.toString(found)).isCloseTo(expected[j], withinPercentage(0.1));
    }
  }

  static List<String> curves() {
    return Catalog.names(Catalog.Kind.CURVE);
  }

  @ParameterizedTest
  @MethodSource("curves")
  void eachCurveStartsItselfAtAnyScale(String name) {
    Curve curve = Curves.named(name).orElseThrow();
    assertThat(CurveTrials.builtIn(curve).run(0, 8).missedSets()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a*x/(k + x)                          | a k     | 0    | 1e-7 | 3e12 2e-8
          a/(1 + exp(b - c*x))                 | a b c   | 0    | 1e6  | 5 6 1e-5
          a*plogis((x - m)/s)                  | a m s   | 1.7e9 | 3600 | 2 1700001000 300
          exp(a + b*x)                         | a b     | 0    | 1e4  | -25 3e-4
          a*sin(w*x + 1)^2                     | a w     | 0    | 1e-3 | 2 3e4
          a + b*max(x - t, 0)                  | a b t   | 50   | 100  | 1 0.2 120
          a + if(x < t, 0, b*(x - t)^2)        | a b t   | 0    | 1e-5 | 1 2e10 3e-6
          a*r^x                                | a r     | 0    | 1000 | 7 0.995
          log(a*exp(-k*x) + c)                 | a k c   | 0    | 200  | 4e6 0.03 1e5
          log10(exp_decay2(x, a, k1, b, k2, 0)) | none   | 0    | 48   | 5e-7 0.6 1e-8 0.05
          log(a*exp(-k*x))                     | a k     | 0    | 200  | 4e9 0.03
          a/(1 + 10^((m - log10(x))*h))        | a m h   | 1e-9 | 1e-6 | 9 -6.6 1.4
          logistic4(x, 1, top, 10^m, 2)        | m       | 1e-9 | 1e-6 | 9 -6.6
          oral_dose(x - lag, c0, ka, ke)       | lag     | 0    | 24   | 1.5 8 2 0.2
          exp_decay(x) + gaussian(x)           | none    | 0    | 500  | 9 0.01 1 3 300 12
          a*exp(-k2*x) + b*exp(-k1*x)          | a k2 b k1 | 0  | 10   | 1 0.3 2 3
          """)
  void anyFormulaIsStartedAtItsTruth(
      String formula, String declared, double from, double width, String truth) {
    double[] values = Arrays.stream(truth.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Problem problem = new Problem(formula, declared, grid(80, u -> from + width * u), values);
    assertClose(problem.complete(problem.open()), values);
  }

  @Test
  void givenValuesStayAndBoundsHold() {
    Problem problem = new Problem("exp_decay(x)", "", grid(30, u -> 10 * u), 5, 0.5, 2);
    Bounds bounds = Bounds.none(3).with(1, 1, 3).with(2, 2.5, 9);
    double[] start =
        problem.complete(new ParameterSpace(new double[] {6, NONE, NONE}, bounds, List.of()));
    assertThat(start[0]).isEqualTo(6);
    assertThat(start[1]).isBetween(1.0, 3.0);
    assertThat(start[2]).isBetween(2.5, 9.0);
    assertClose(problem.complete(problem.open().fix(2, 2)), 5, 0.5, 2);
  }

  @Test
  void aLongTableIsSampledWithoutFallingInWithItsDesign() {
    double[] x = IntStream.range(0, 1024 * 64).mapToDouble(i -> Math.pow(3, i % 8)).toArray();
    Problem problem = new Problem("logistic4(x)", "", x, 1, 9, 40, -1.5);
    assertClose(problem.complete(problem.open()), 1, 9, 40, -1.5);
  }

  @Test
  void weightsDecideWhichRowsCount() {
    Problem problem = new Problem("power_law(x)", "", grid(20, u -> 1 + u), 2, 3);
    double[] weights = grid(20, u -> u > 0.9 ? 1e-20 : 1);
    problem.y[19] = -100;
    Rows rows = Rows.range(0, 20);
    assertClose(
        problem.finder.complete(
            problem.open(), problem.columns, problem.y, weights, rows, 1, Workers.SERIAL),
        2,
        3);
  }

  @Test
  void degenerateDataStillGiveFiniteStartsThatDependOnNothingEarlier() {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> designs =
        List.of(
            new double[0],
            new double[1],
            grid(9, u -> 5),
            grid(9, u -> -u),
            grid(9, u -> 1e300 * u));
    for (Curve curve : Curves.all()) {
      for (double[] x : designs) {
        Problem problem = new Problem(curve.name() + "(x)", "", x, new double[5]);
        Arrays.setAll(problem.y, i -> x.length % 2 == 0 ? 0 : random.nextDouble());
        double[] start = problem.complete(problem.open());
        assertThat(Arrays.stream(start).boxed()).as(curve.name()).allMatch(Double::isFinite);
        assertThat(problem.complete(problem.open())).containsExactly(start);
      }
    }
  }

  @Test
  void theSearchCanBeCanceled() {
    Problem problem = new Problem("gaussian(x)", "", grid(20, u -> u), 1, 0.5, 0.1);
    Workers canceled =
        new PooledWorkers(Runnable::run, 1) {
          @Override
          public void checkCanceled() {
            throw new CancellationException();
          }
        };
    Rows rows = Rows.range(0, 20);
    assertThatThrownBy(
            () ->
                problem.finder.complete(
                    problem.open(), problem.columns, problem.y, null, rows, 1, canceled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aCurveIsPutInCanonicalFormUnlessTheUserForbidsIt() {
    Problem problem = new Problem("logistic4(x)", "", grid(9, u -> 8 * u), 1, 9, 3, -2);
    ParameterSpace open = problem.open();
    double[] upsideDown = {9, 1, 3, 2};
    assertThat(problem.canonical(open, upsideDown)).contains(new double[] {1, 9, 3, -2});
    assertThat(problem.canonical(open.from(new double[] {0, 10, 1, 1}), upsideDown)).isPresent();
    assertThat(problem.canonical(open, 1, 9, 3, -2)).isEmpty();
    assertThat(problem.canonical(open.from(new double[] {10, 0, 1, 1}), upsideDown)).isEmpty();
    assertThat(problem.canonical(open.fix(3, 2), upsideDown)).isEmpty();
  }

  @Test
  void aConventionReachesThroughAnArgumentsExpression() {
    Problem problem =
        new Problem("oral_dose(x, 40/V, exp(lka), ke)", "V lka", grid(20, u -> 24 * u), 5, 1, 0.1);
    double[] flipped = {5 * 0.1 / Math.E, Math.log(0.1), Math.E};
    assertClose(problem.canonical(problem.open(), flipped).orElseThrow(), 5, 1, 0.1);
  }

  @Test
  void aParameterThatIsAlsoUsedElsewhereKeepsItsSign() {
    Problem problem = new Problem("gaussian(x) + width*x", "", grid(9, u -> u), 1, 0.5, -0.2);
    assertThat(problem.canonical(problem.open(), 1, 0.5, -0.2)).isEmpty();
  }

  @Test
  void peaksComeOutFromLeftToRight() {
    Problem problem =
        new Problem("gaussian(x) + gaussian(x)", "", grid(90, u -> u), 1, 0.3, 0.05, 4, 0.7, 0.1);
    assertClose(problem.complete(problem.open()), 1, 0.3, 0.05, 4, 0.7, 0.1);
  }

  @Test
  void theNistProblemsNeedNoStart() {
    assertThat(NistTrials.missed(1)).isEmpty();
  }
}
