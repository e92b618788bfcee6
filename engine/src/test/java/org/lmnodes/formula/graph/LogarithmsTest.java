package org.lmnodes.formula.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lmnodes.formula.kernel.Kernel;

class LogarithmsTest {
  private static final double LOG_SQRT_2_PI = 0.5 * Math.log(2 * Math.PI);

  /** log(pnorm(-50)), from the asymptotic series of Mills's ratio. */
  private static final double LOG_TAIL =
      -1250 - Math.log(50) - LOG_SQRT_2_PI + Math.log1p(-1 / 2500.0 + 3 / 6.25e6 - 15 / 1.5625e10);

  private final Graph graph = new Graph();
  private final Expr z = graph.input(0);
  private final Expr p = graph.parameter(0);

  @Test
  void logisticFormsStayExactInBothTails() {
    Expr writtenOut = z.negate().exp().plus(1).reciprocal();
    Expr odds = z.exp().over(z.exp().plus(1));
    for (Expr probability : List.of(z.apply(Op.PLOGIS), writtenOut, odds)) {
      assertValueAndSlope(probability.log(), -1000, -1000, 1);
      assertValueAndSlope(probability.log(), 50, -Math.exp(-50), Math.exp(-50));
      assertValueAndSlope(probability.complement().log(), 1000, -1000, -1);
      assertValueAndSlope(probability.negate().apply(Op.LOG1P), 1000, -1000, -1);
    }
  }

  @Test
  void exponentialsNeitherOverflowNorCancel() {
    assertValueAndSlope(z.exp().log(), 1000, 1000, 1);
    assertValueAndSlope(z.exp().plus(1).log(), 1000, 1000, 1);
    assertValueAndSlope(z.exp().apply(Op.LOG1P), 1000, 1000, 1);
    assertValueAndSlope(z.exp().plus(1).log(), -50, Math.exp(-50), Math.exp(-50));
    assertValueAndSlope(z.exp().complement().log(), -1e-20, Math.log(1e-20), -1e20);
    assertValueAndSlope(z.exp().times(3).plus(2).log(), 1000, 1000 + Math.log(3), 1);
  }

  @Test
  void normalProbabilitiesStayFiniteInBothTails() {
    double hazard = Math.exp(-1250 - LOG_SQRT_2_PI - LOG_TAIL);
    Expr below = z.apply(Op.PNORM);
    Expr between = z.plus(1).apply(Op.PNORM).minus(below);

    assertValueAndSlope(below.log(), -50, LOG_TAIL, hazard);
    assertValueAndSlope(below.complement().log(), 50, LOG_TAIL, -hazard);
    assertValueAndSlope(between.log(), 50, LOG_TAIL, -hazard);
    assertValueAndSlope(between.log(), -51, LOG_TAIL, hazard);
  }

  @Test
  void aMixtureFarFromAllItsComponentsIsItsNearestOne() {
    Expr mixture = p.times(z.dnorm()).plus(p.complement().times(z.minus(3).dnorm()));

    assertValueAndSlope(mixture.log(), 103, Math.log(0.75) - 5000 - LOG_SQRT_2_PI, -100);
  }

  @Test
  void aMixingWeightOfZeroHasItsSlope() {
    Expr mixture = p.times(z.dnorm()).plus(p.complement().times(z.minus(3).dnorm()));
    Expr slope = Derivatives.derivative(mixture.log(), p);

    assertThat(Kernel.compile(List.of(slope)).valuesAt(new double[] {0}, 1)[0])
        .isCloseTo(Math.exp(1.5) - 1, within(1e-14));
  }

  @Test
  void anAbsentTermDoesNotHideATinyOne() {
    Expr zeroInflated = graph.apply(Op.EQUAL, z, graph.constant(0)).times(p).plus(z.exp());

    assertValueAndSlope(zeroInflated.log(), -1000, -1000, 1);
  }

  @Test
  void logSumExpTakesInfiniteAndHugeTerms() {
    Expr sum = graph.logSumExp(List.of(z, z.plus(Math.log(3))));

    assertValueAndSlope(sum, 1e4, 1e4 + Math.log(4), 1);
    assertThat(Kernel.compile(List.of(sum)).valuesAt(new double[0], Double.NEGATIVE_INFINITY))
        .containsExactly(Double.NEGATIVE_INFINITY);
  }

  @Test
  void substitutionDoesNotRewriteTwice() {
    Expr other = graph.input(1);
    Expr rewritten = z.exp().plus(p.times(z.dnorm())).log();

    assertThat(Traversal.postOrder(List.of(graph.substitute(rewritten, Map.of(z, other)))))
        .hasSameSizeAs(Traversal.postOrder(List.of(rewritten)));
  }

  private void assertValueAndSlope(Expr f, double at, double value, double slope) {
    Expr first = Derivatives.derivative(f, z);
    double[] actual =
        Kernel.compile(List.of(f, first, Derivatives.derivative(first, z)))
            .valuesAt(new double[] {0.25}, at);
    assertThat(actual[0]).as("%s", f).isCloseTo(value, withinPercentage(1e-11));
    assertThat(actual[1]).as("slope of %s", f).isCloseTo(slope, withinPercentage(1e-8));
    assertThat(actual[2]).as("curvature of %s", f).isFinite();
  }
}
