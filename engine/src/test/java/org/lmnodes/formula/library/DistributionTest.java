package org.lmnodes.formula.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

class DistributionTest {
  private static final String RIGHT = " right_censored(z > -Inf)";
  private static final String LEFT = " left_censored(z > -Inf)";
  private static final String INTERVAL = " interval_censored(z)";

  /** A term in the columns y and z and the parameters a, b and c. */
  private static final class Row {
    private static final Schema SCHEMA =
        new Schema(List.of(new Field("y", Field.Type.NUMBER), new Field("z", Field.Type.NUMBER)));

    final Likelihood model;
    final Term term;

    Row(String right) {
      model = (Likelihood) ModelText.likelihood("y ~ " + right, SCHEMA, List.of("a", "b", "c"));
      term = model.terms().get(0);
    }

    double[] values(List<Expr> outputs, double[] parameters, double y, double z) {
      double[] inputs =
          model.inputs().stream()
              .mapToDouble(input -> input.equals(new Input.Numeric("y")) ? y : z)
              .toArray();
      return Kernel.compile(outputs).valuesAt(parameters, inputs);
    }

    double logLikelihood(double y, double z, double... parameters) {
      return values(term.logDensity(), parameters, y, z)[0];
    }
  }

  /** A distribution beside an independent implementation, with points from tail to tail. */
  private record Case(
      String text,
      double[] parameters,
      DoubleUnaryOperator logDensity,
      DoubleUnaryOperator below,
      DoubleUnaryOperator above,
      double mean,
      double... points) {
    static Case of(String text, double[] parameters, ContinuousDistribution d, double... points) {
      return new Case(
          text,
          parameters,
          d::logDensity,
          d::cumulativeProbability,
          d::survivalProbability,
          d.getMean(),
          points);
    }

    static Case of(String text, double[] parameters, DiscreteDistribution d, double... points) {
      return new Case(
          text,
          parameters,
          y -> d.logProbability((int) y),
          y -> d.cumulativeProbability((int) y),
          y -> d.survivalProbability((int) y),
          d.getMean(),
          points);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private static double[] at(double... parameters) {
    return parameters;
  }

  static Stream<Case> cases() {
    return Stream.of(
        Case.of("normal(a, b)", at(1, 2), NormalDistribution.of(1, 2), -50, 0, 1, 4, 60),
        Case.of("lognormal(a, b)", at(1, 0.5), LogNormalDistribution.of(1, 0.5), 1e-3, 2, 5, 1e4),
        Case.of(
            "student_t(a, b, c)", at(3.5, 0, 1), TDistribution.of(3.5), -1e4, -2, -0.5, 0, 1, 9),
        Case.of("student_t(a, 0, 1)", at(300), TDistribution.of(300), -30, -1.8, 0, 1.7, 12),
        Case.of("exponential(a)", at(4), ExponentialDistribution.of(0.25), 1e-20, 0.1, 1, 100),
        Case.of("gamma(a, b)", at(2.5, 4), GammaDistribution.of(2.5, 0.25), 1e-9, 0.5, 0.9, 100),
        Case.of("gamma(a, b)", at(3, 1), GammaDistribution.of(3, 1), 0.5, 4, 30),
        Case.of("gamma(a, 1)", at(0.05), GammaDistribution.of(0.05, 1), 1e-30, 0.5, 1.1, 40),
        Case.of("gamma(a, 1)", at(900), GammaDistribution.of(900, 1), 500, 899, 902, 1500),
        Case.of("weibull(a, b)", at(1.5, 3), WeibullDistribution.of(1.5, 3), 1e-15, 1, 4, 90),
        Case.of("beta(a, b)", at(2, 5), BetaDistribution.of(2, 5), 1e-8, 0.2, 0.5, 0.9999),
        Case.of("beta(a, b)", at(0.4, 70.5), BetaDistribution.of(0.4, 70.5), 1e-6, 0.02, 0.7),
        Case.of("bernoulli(a)", at(0.3), BinomialDistribution.of(1, 0.3), 0),
        Case.of("binomial(40, a)", at(0.3), BinomialDistribution.of(40, 0.3), 0, 5, 12, 39),
        Case.of("poisson(a)", at(6.5), PoissonDistribution.of(6.5), 0, 3, 7, 80),
        Case.of("negbinomial(a, b)", at(12, 3), PascalDistribution.of(3, 0.2), 0, 4, 20, 400));
  }

  private static void assertLog(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(2e-11 * Math.max(1, Math.abs(expected))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void densitiesTailsAndMeansAgreeWithAnIndependentLibrary(Case c) {
    Row exact = new Row(c.text());
    Row right = new Row(c.text() + RIGHT);
    Row left = new Row(c.text() + LEFT);
    for (double y : c.points()) {
      assertLog(exact.logLikelihood(y, 0, c.parameters()), c.logDensity().applyAsDouble(y));
      assertLog(right.logLikelihood(y, 0, c.parameters()), Math.log(c.above().applyAsDouble(y)));
      assertLog(left.logLikelihood(y, 0, c.parameters()), Math.log(c.below().applyAsDouble(y)));
    }
    List<Expr> mean = List.of(exact.term.law().orElseThrow().mean(0));
    assertLog(exact.values(mean, c.parameters(), 0, 0)[0], c.mean());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void anIntervalHasTheProbabilityBetweenItsEnds(Case c) {
    Row row = new Row(c.text() + INTERVAL);
    for (int k = 0; k < c.points().length; k++) {
      double y = c.points()[k];
      double z = k + 1 < c.points().length ? c.points()[k + 1] : Double.POSITIVE_INFINITY;
      double between =
          Double.isInfinite(z)
              ? c.above().applyAsDouble(y)
              : c.below().applyAsDouble(z) - c.below().applyAsDouble(y);
      assertLog(row.logLikelihood(y, z, c.parameters()), Math.log(between));
      assertLog(row.logLikelihood(y, y, c.parameters()), c.logDensity().applyAsDouble(y));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void derivativesUpToTheThirdMatchDifferencesOfTheOrderBelow(Case c) {
    for (String clause : List.of("", RIGHT, LEFT, INTERVAL)) {
      Row row = new Row(c.text() + clause);
      List<Expr> variables = row.model.graph().parameters(0, c.parameters().length);
      Expr value = row.term.logDensity().get(0);
      List<Expr> lower = new ArrayList<>(List.of(value));
      lower.addAll(Derivatives.gradient(value, variables));
      lower.addAll(Derivatives.hessian(value, variables));
      for (int k = 0; k < c.points().length; k++) {
        double z = k + 1 < c.points().length ? c.points()[k + 1] : Double.POSITIVE_INFINITY;
        for (Expr variable : variables) {
          assertDerivatives(row, lower, variable, c.parameters(), c.points()[k], z);
        }
      }
    }
  }

  private static void assertDerivatives(
      Row row, List<Expr> outputs, Expr variable, double[] parameters, double y, double z) {
    int j = variable.index();
    double unit = parameters[j] == 0 ? 1 : parameters[j];
    double[] up = parameters.clone();
    double[] down = parameters.clone();
    up[j] += 1e-5 * unit;
    down[j] -= 1e-5 * unit;
    double[] above = row.values(outputs, up, y, z);
    double[] below = row.values(outputs, down, y, z);
    double[] exact = row.values(Derivatives.derivative(outputs, variable), parameters, y, z);
    for (int k = 0; k < exact.length; k++) {
      double difference = (above[k] - below[k]) / 2e-5;
      assertThat(exact[k] * unit)
          .as("output %d by parameter %d at %s", k, j, y)
          .isFinite()
          .isCloseTo(difference, within(1e-5 * (Math.abs(difference) + Math.abs(above[k]) + 0.1)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bernoulli(plogis(a))                         | 0    | 900  | -900     | -1
          bernoulli(plogis(a))                         | 1    | -900 | -900     | 1
          bernoulli(1/(1 + exp(-a)))                   | 0    | 900  | -900     | -1
          binomial(2, plogis(a))                       | 0    | 900  | -1800    | -2
          poisson(exp(a))                              | 1    | -900 | -900     | 1
          poisson(exp(a)) right_censored(z == 0)       | 0    | -900 | -900     | 1
          negbinomial(exp(a), 1)                       | 0    | 900  | -900     | -1
          gamma(1, a) right_censored(z == 0)           | 5000 | 1    | -5000    | -5000
          weibull(2, exp(a)) left_censored(z == 0)     | 1    | 900  | -1800    | -2
          weibull(2, exp(a)) right_censored(z == 0)    | 0    | 1    | 0        | 0
          beta(a, 1) left_censored(z == 0)             | 0.36787944117144233 | 3000 | -3000 | -1
          exponential(a) interval_censored(2*y)        | 900  | 1    | -900     | -900
          """)
  void tailsFarBeyondUnderflowKeepTheirValueAndSlope(
      String text, double y, double a, double value, double slope) {
    Row row = new Row(text);
    Expr density = row.term.logDensity().get(0);
    Expr derivative = Derivatives.derivative(density, row.model.graph().parameter(0));
    double[] found = row.values(List.of(density, derivative), at(a), y, 0);
    assertLog(found[0], value);
    assertLog(found[1], slope);
  }

  @Test
  void hugeShapesReachTheirLimitsWithoutNoise() {
    for (String clause : List.of("", RIGHT)) {
      assertLog(
          new Row("negbinomial(4, a)" + clause).logLikelihood(7, 0, 1e14),
          new Row("poisson(a)" + clause).logLikelihood(7, 0, 4));
      assertLog(
          new Row("student_t(a, 0, 1)" + clause).logLikelihood(2.5, 0, 1e14),
          new Row("normal(0, a)" + clause).logLikelihood(2.5, 0, 1));
    }
  }

  @Test
  void anArgumentOutsideItsDomainHasNoLikelihood() {
    assertThat(new Row("poisson(2*a)").logLikelihood(0, 0, -1)).isNaN();
    assertThat(new Row("bernoulli(2*a)").logLikelihood(1, 0, 0.7)).isNaN();
    assertThat(new Row("gamma(2*a, 1)").logLikelihood(1, 0, -0.2)).isNaN();
    assertThat(new Row("normal(0, 2*a)" + RIGHT).logLikelihood(1, 0, -1)).isNaN();
    assertThat(new Row("binomial(3, a)").logLikelihood(3, 0, 1)).isCloseTo(0, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(a, 1)                      | 0   | -3 0 2  | Infinity
          gamma(a, 1)                       | 0   | 0.1     | 0 -1
          exponential(a)                    | 0   | 0 2     | -1
          beta(a, 1)                        | 0   | 0.5     | 0 1
          bernoulli(a)                      | 0   | 0 1     | 0.5 2
          binomial(z, a)                    | 3   | 0 3     | 4 1.5 -1
          poisson(a)                        | 0   | 0 9     | 0.5 -1
          weibull(a, 1) right_censored(z)   | 1   | 0 2     | -1 Infinity
          weibull(a, 1) left_censored(z)    | 1   | 2       | 0
          binomial(3, a) right_censored(z)  | 1   | 0 2     | 3
          gamma(a, 1) interval_censored(z)  | 2   | 0 1 2   | 3
          """)
  void theSupportHoldsJustThePossibleRows(String text, double z, String inside, String outside) {
    Row row = new Row(text);
    List<Expr> test = List.of(row.term.law().orElseThrow().inSupport());
    List<String> lists = List.of(outside, inside);
    IntStream.of(0, 1)
        .forEach(
            expected ->
                assertThat(lists.get(expected).split(" "))
                    .allMatch(
                        y -> row.values(test, at(), Double.parseDouble(y), z)[0] == expected));
  }
}
