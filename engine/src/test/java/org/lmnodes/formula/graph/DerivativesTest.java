package org.lmnodes.formula.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.formula.kernel.Kernel;

class DerivativesTest {
  private static final Op[] BOUNDED = {
    Op.SIN, Op.COS, Op.TANH, Op.ATAN, Op.ERF, Op.PLOGIS, Op.PNORM, Op.NEGATE, Op.SOFTPLUS
  };

  private final Graph graph = new Graph();
  private final Expr a = graph.parameter(0);
  private final Expr b = graph.parameter(1);
  private final Expr c = graph.parameter(2);
  private final Expr x = graph.input(0);
  private final List<Expr> abc = List.of(a, b, c);

  @Property(tries = 300, seed = "1")
  void gradientAndHessianOfRandomExpressionsMatchDifferences(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Expr f = randomExpression(random, 4);
    double[] point = random.doubles(3, -1, 1).toArray();
    List<Expr> gradient = Derivatives.gradient(f, abc);
    List<Expr> hessian = Derivatives.hessian(f, abc);
    for (int i = 0, entry = 0; i < 3; i++) {
      assertIsDerivative(gradient.get(i), f, point, i);
      assertIsDerivative(Derivatives.derivative(f, abc.get(i)), f, point, i);
      for (int j = 0; j <= i; j++) {
        assertIsDerivative(hessian.get(entry++), gradient.get(i), point, j);
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void theSecondDirectionalDerivativeIsTheHessiansQuadraticForm(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Expr f = randomExpression(random, 4);
    double[] point = random.doubles(6, -1, 1).toArray();
    double[] hessian = values(Derivatives.hessian(f, abc), point, 0.3);
    double form = 0;
    for (int i = 0, entry = 0; i < 3; i++) {
      for (int j = 0; j <= i; j++) {
        form += (i == j ? 1 : 2) * hessian[entry++] * point[3 + i] * point[3 + j];
      }
    }
    Expr second = Derivatives.secondDirectional(f, abc, graph.parameters(3, 6));

    assertThat(value(second, point, 0.3)).isCloseTo(form, within(1e-11 * (1 + Math.abs(form))));
  }

  @Test
  void everyOperationHasDerivativesToThirdOrder() {
    for (Op op : Op.values()) {
      if (op.arity() > 0 && op != Op.DETACH) {
        Expr f =
            op == Op.POLYGAMMA
                ? graph.apply(op, graph.constant(1), a)
                : graph.apply(op, abc.subList(0, op.arity()).toArray(Expr[]::new));
        double[] point = {op == Op.ACOSH ? 1.4 : op == Op.LOG1MEXP ? -0.4 : 0.4, 1.3, 0.8};
        for (int j = 0; j < op.arity(); j++) {
          Expr lower = f;
          for (int order = 1; order <= 3; order++) {
            Expr higher = Derivatives.derivative(lower, abc.get(j));
            assertIsDerivative(higher, lower, point, j);
            lower = higher;
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3, -1, -0.5, 0.5, 1, 3})
  void aZeroDoseGivesTheLimitAndItsDerivatives(double hill) {
    List<Expr> spellings =
        List.of(
            a.over(b.over(x).pow(c).plus(1)),
            a.over(x.over(b).pow(c.negate()).plus(1)),
            a.times(x.pow(c)).over(b.pow(c).plus(x.pow(c))),
            a.times(x.over(b).pow(c)).over(x.over(b).pow(c).plus(1)),
            a.over(c.times(b.log().minus(x.log())).exp().plus(1)));
    double[] point = {5, 2, hill, 0.3, -0.2, 0.1};
    double share = hill > 0 ? 0 : 1;
    for (Expr f : spellings) {
      Expr second = Derivatives.secondDirectional(f, abc, graph.parameters(3, 6));
      assertThat(values(List.of(f, second), point, 0))
          .containsExactly(of(5 * share, 0), within(0.0));
      assertThat(values(Derivatives.gradient(f, abc), point, 0))
          .containsExactly(of(share, 0, 0), within(0.0));
      assertThat(values(Derivatives.hessian(f, abc), point, 0))
          .containsExactly(new double[6], within(0.0));
    }
  }

  @Test
  void theUnusedBranchOfASelectSpreadsNoNaN() {
    Expr positive = graph.apply(Op.LESS, graph.constant(0), x);
    Expr f = graph.select(positive, a.times(x).sqrt().times(c.log()), a.square().times(b));
    double[] point = {3, 2, -1};

    assertThat(value(f, point, -1)).isEqualTo(18);
    assertThat(values(Derivatives.gradient(f, abc), point, -1))
        .containsExactly(of(12, 9, 0), within(0.0));
    assertThat(values(Derivatives.hessian(f, abc), point, -1))
        .containsExactly(of(4, 6, 0, 0, 0, 0), within(0.0));
  }

  @Test
  void aPowerWithAKnownExponentHasItsSlopeAtZero() {
    assertThat(value(Derivatives.derivative(a.pow(x), a), of(0), 1)).isEqualTo(1);
  }

  @Test
  void entriesThatVanishByStructureAreTheConstantZero() {
    List<Expr> hessian = Derivatives.hessian(a.times(b.times(x).exp()).plus(c), abc);

    assertThat(hessian.stream().map(Expr::isZero))
        .containsExactly(true, false, false, true, true, true);
  }

  @Test
  void theHessianOfARegressionCostsAFewOperationsAnEntry() {
    List<Expr> coefficients = graph.parameters(0, 100);
    List<Expr> terms = new ArrayList<>();
    for (Expr coefficient : coefficients) {
      terms.add(coefficient.times(graph.input(coefficient.index())));
    }
    List<Expr> hessian = Derivatives.hessian(graph.sum(terms).exp().plus(1).log(), coefficients);

    assertThat(Traversal.postOrder(hessian)).hasSizeLessThan(2 * hessian.size());
  }

  @Test
  void aGraphOfAnyDepthIsDifferentiated() {
    Expr f = a;
    for (int k = 0; k < 20_000; k++) {
      f = f.plus(x).times(b);
    }

    assertThat(values(Derivatives.gradient(f, List.of(a, x)), of(0, 1), 1))
        .containsExactly(1, 20_000);
  }

  @Test
  void affinityIsJointAndExcludesConditions() {
    Expr f = a.times(b).times(x).plus(c.over(x));

    assertThat(Derivatives.isAffine(f, List.of(a, c))).isTrue();
    assertThat(Derivatives.isAffine(f, List.of(a, b))).isFalse();
    assertThat(Derivatives.isAffine(graph.select(x, a, b), abc)).isTrue();
    assertThat(Derivatives.isAffine(graph.select(a, b, x), abc)).isFalse();
  }

  private Expr randomExpression(SplittableRandom random, int depth) {
    if (depth == 0) {
      return List.of(a, b, c, x, graph.constant(0.7)).get(random.nextInt(5));
    }
    Expr left = randomExpression(random, depth - 1);
    Expr right = randomExpression(random, random.nextInt(depth));
    return switch (random.nextInt(9)) {
      case 0 -> left.plus(right);
      case 1 -> left.minus(right);
      case 2, 3 -> left.times(right);
      case 4 -> left.over(right.square().plus(1));
      case 5 -> left.square().plus(1).pow(right.apply(Op.SIN));
      case 6 -> left.exp().times(0.3).plus(right.dnorm()).log();
      case 7 ->
          graph.select(graph.apply(Op.LESS, x, graph.constant(random.nextInt(2))), left, right);
      default -> left.apply(BOUNDED[random.nextInt(BOUNDED.length)]);
    };
  }

  private static void assertIsDerivative(Expr derivative, Expr f, double[] point, int j) {
    double step = 1e-4;
    double expected = (4 * difference(f, point, j, step) - difference(f, point, j, 2 * step)) / 3;
    assertThat(value(derivative, point, 0.3))
        .as("%s by p%d", f, j)
        .isFinite()
        .isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
  }

  private static double difference(Expr f, double[] point, int j, double step) {
    double[] above = point.clone();
    double[] below = point.clone();
    above[j] += step;
    below[j] -= step;
    return (value(f, above, 0.3) - value(f, below, 0.3)) / (2 * step);
  }

  private static double value(Expr f, double[] point, double input) {
    return values(List.of(f), point, input)[0];
  }

  private static double[] values(List<Expr> fs, double[] point, double input) {
    return Kernel.compile(fs).valuesAt(point, input);
  }

  private static double[] of(double... values) {
    return values;
  }
}
