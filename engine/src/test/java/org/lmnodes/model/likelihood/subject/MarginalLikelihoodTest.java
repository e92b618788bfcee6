package org.lmnodes.model.likelihood.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.parallel.Workers.SERIAL;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.formula.Inputs;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.ModelText;
import org.lmnodes.model.Sample;
import org.lmnodes.model.likelihood.LogLikelihood;
import org.lmnodes.model.likelihood.TermRows;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Cohorts;
import org.lmnodes.testing.Threads;

/** The likelihood itself, at points that are no maximum. */
class MarginalLikelihoodTest {
  private static final String LINEAR =
      "random u, v by id; y ~ normal(a + b*t + exp(c*t)*u + v*t, s*(1 + t))";
  private static final String COUNTS = "random u, v by id; n ~ poisson(exp(a + b*t + u + c*v*t))";
  private static final String JOINT =
      """
      random u, v by id
      m(r) = a + u + (b + v)*r
      y ~ normal(m(t), s)
      h(r) = exp(c*m(r) - x)
      once loglik = x*log(h(end)) - integral(h, 0, end)
      """;
  private static final String CLASSES =
      "classes 3 by id; membership = p[class] + q[class]*x; random u by id;";

  private static Table data(int subjects, int mostRows) {
    return Cohorts.simulate(
        subjects,
        7,
        "x end t y n",
        s -> {
          double x = s.bernoulli(0.5);
          double end = 0.5 + s.uniform();
          double u = s.normal(0.7);
          for (int row = (int) (mostRows * s.uniform()); row >= 0; row--) {
            s.row(x, end, s.uniform(), 1 + u + s.normal(0.5), s.poisson(Math.exp(0.5 + u)));
          }
        });
  }

  private static Likelihood parse(String text, Table data) {
    List<String> declared =
        Stream.of("a", "b", "c", "s")
            .filter(p -> text.matches("(?s).*\\b" + p + "\\b[^\\[].*"))
            .toList();
    return (Likelihood) ModelText.likelihood(text, data.schema(), declared);
  }

  private static LogLikelihood bind(Likelihood model, Table data, int points, Bounds bounds) {
    int size = data.rowCount();
    TermRows rows =
        new TermRows(
            data,
            Rows.range(0, size),
            Inputs.read(model.inputs(), data),
            List.of(),
            model.subject().map(column -> data.column(column).labels()),
            Sample.ofRows(size, 0, -1));
    return new SubjectModel(model, false, points).of(rows, bounds, SERIAL);
  }

  private static LogLikelihood bind(Likelihood model, Table data, int points) {
    return bind(model, data, points, Bounds.none(model.parameters().size()));
  }

  private static double[] point(Likelihood model) {
    return new SplittableRandom(3).doubles(model.parameters().size(), 0.3, 0.9).toArray();
  }

  static Stream<Arguments> models() {
    return Stream.of(
        Arguments.of(LINEAR, 0),
        Arguments.of(COUNTS, 1),
        Arguments.of(COUNTS, 2),
        Arguments.of(COUNTS, 7),
        Arguments.of(JOINT, 1),
        Arguments.of(JOINT, 3),
        Arguments.of("random u, v, w by id; y ~ normal(a*exp(u - b*t) + v + w*t, s)", 2),
        Arguments.of("random u by id; random v by id; y ~ normal(a + u, s*exp(v))", 1),
        Arguments.of(CLASSES + "y ~ normal(m[class] + b*t + w[class]*u, e[class])", 0),
        Arguments.of(CLASSES + "y ~ normal(m[class] + u, s); n ~ poisson(exp(a + c*u))", 3),
        Arguments.of("classes 2; y ~ normal(m[class] + b*t, e[class])", 0));
  }

  @ParameterizedTest
  @MethodSource("models")
  void derivativesAreThoseOfTheValueForAnyNumberOfPoints(String text, int points) {
    Table data = data(12, 5);
    Likelihood model = parse(text, data);
    assertExactDerivatives(bind(model, data, points), point(model));
  }

  @Test
  void derivativesAreExactWhereALaterCorrelationIsBounded() {
    Table data = data(12, 5);
    Likelihood model = parse("random u, v, w by id; y ~ normal(a + u + v*t + w*t^2, s)", data);
    int correlation = model.parametersNamed("cor(v,w)").get(0);
    Bounds bounds = Bounds.none(model.parameters().size()).with(correlation, 0, 1);
    LogLikelihood likelihood = bind(model, data, 0, bounds);
    double[] x = point(model);

    assertExactDerivatives(likelihood, x);
    assertThat(likelihood.parametrisation().toReported(x)[correlation])
        .isCloseTo(Math.sin(x[correlation]), within(1e-14));
  }

  private static void assertExactDerivatives(LogLikelihood likelihood, double[] x) {
    double[] gradient = new double[x.length];
    double[][] hessian = new double[x.length][x.length];
    likelihood.derivatives(x, gradient, hessian, SERIAL);
    double[][] scores = likelihood.scores(x, SERIAL);
    double step = 1e-5;
    for (int j = 0; j < x.length; j++) {
      double[] ahead = x.clone();
      double[] behind = x.clone();
      ahead[j] += step;
      behind[j] -= step;
      double rise = likelihood.value(ahead, SERIAL) - likelihood.value(behind, SERIAL);
      assertThat(gradient[j]).isCloseTo(rise / (2 * step), within(1e-6));
      assertThat(Arrays.stream(scores[j]).sum()).isCloseTo(gradient[j], within(1e-10));
      double[] up = gradient(likelihood, ahead);
      double[] down = gradient(likelihood, behind);
      for (int k = 0; k < x.length; k++) {
        assertThat(hessian[j][k]).isCloseTo((up[k] - down[k]) / (2 * step), within(1e-5));
      }
    }
  }

  private static double[] gradient(LogLikelihood likelihood, double[] x) {
    double[] gradient = new double[x.length];
    likelihood.derivatives(x, gradient, new double[x.length][x.length], SERIAL);
    return gradient;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void quadratureGivesTheClosedFormWhereTheTextHidesIt(int points) {
    Table data = data(9, 600);
    Likelihood plain = parse(LINEAR, data);
    Likelihood hidden = parse(LINEAR.replace("v*t", "sinh(asinh(v))*t"), data);
    double[] x = point(plain);

    assertThat(bind(hidden, data, points).value(x, SERIAL))
        .isCloseTo(bind(plain, data, 0).value(x, SERIAL), within(1e-8));
  }

  @Test
  void aStepInTheEffectIsNotTakenForQuadratic() {
    Table data = data(1, 1);
    Likelihood model = parse("random u by id; loglik = if(u > 0, a, 0)", data);

    assertThat(bind(model, data, 20).value(new double[] {1, 1}, SERIAL))
        .isCloseTo(Math.log((Math.E + 1) / 2), within(1e-12));
  }

  @Test
  void theDefaultPointsAgreeWithASumOverAFineGrid() {
    Table data = data(20, 4);
    Likelihood model = parse("random u by id; loglik = n*(a + u) - exp(a + u)", data);
    double[] ids = data.column("id").numbers();
    double[] counts = data.column("n").numbers();
    double expected = 0;
    for (int id = 1; id <= 20; id++) {
      int subject = id;
      double[] own =
          IntStream.range(0, ids.length)
              .filter(r -> ids[r] == subject)
              .mapToDouble(r -> counts[r])
              .toArray();
      double total = Arrays.stream(own).sum();
      expected += logMean(z -> total * (0.2 + 0.9 * z) - own.length * Math.exp(0.2 + 0.9 * z));
    }

    assertThat(bind(model, data, 0).value(new double[] {0.2, 0.9}, SERIAL))
        .isCloseTo(expected, within(1e-7));
  }

  /** The logarithm of the mean of exp(f) over a standard normal. */
  private static double logMean(DoubleUnaryOperator f) {
    double sum = 0;
    for (int k = -1000; k <= 1000; k++) {
      double z = k / 100.0;
      sum += Math.exp(f.applyAsDouble(z) - z * z / 2) / 100;
    }
    return Math.log(sum / Math.sqrt(2 * Math.PI));
  }

  @Test
  void aHugeLogitLeavesTheLikelihoodOfItsClass() {
    Table data = data(20, 4);
    Likelihood mixture = parse("classes 2 by id; y ~ normal(m[class], 1)", data);
    Likelihood single = parse("classes 1 by id; y ~ normal(m[class], 1)", data);

    assertThat(bind(mixture, data, 0).value(new double[] {1, 2, 1e15}, SERIAL))
        .isCloseTo(bind(single, data, 0).value(new double[] {1}, SERIAL), within(1e-12));
  }

  @Test
  void aResampleCountsEachSubjectAsOftenAsItIsDrawn() {
    Table data = data(3, 4);
    Likelihood model = parse(JOINT, data);
    LogLikelihood whole = bind(model, data, 3);
    double[] x = point(model);

    assertThat(whole.resampled(new int[] {2, 0, 1, 1, 0, 2}).value(x, SERIAL))
        .isCloseTo(2 * whole.value(x, SERIAL), within(1e-11));
  }

  @ParameterizedTest
  @MethodSource("models")
  void anyNumberOfThreadsGivesTheSameBits(String text, int points) {
    Table data = data(400, 3);
    Likelihood model = parse(text, data);
    LogLikelihood likelihood = bind(model, data, points);
    double[] x = point(model);
    double[][][] results = new double[2][x.length + 1][x.length];
    likelihood.derivatives(x, results[0][x.length], Arrays.copyOf(results[0], x.length), SERIAL);
    likelihood.derivatives(
        x, results[1][x.length], Arrays.copyOf(results[1], x.length), Threads.of(3));

    assertThat(results[1]).isDeepEqualTo(results[0]);
    assertThat(likelihood.value(x, Threads.of(3)))
        .isFinite()
        .isEqualTo(likelihood.value(x, SERIAL));
  }
}
