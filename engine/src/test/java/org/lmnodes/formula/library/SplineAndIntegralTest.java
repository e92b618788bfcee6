package org.lmnodes.formula.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.kernel.Kernel;

class SplineAndIntegralTest {
  private static final double[] KNOTS = {0, 1, 2.5, 6};

  private final Graph graph = new Graph();
  private final Expr x = graph.parameter(0);

  private Expr spline(Spline basis, double... coefficients) {
    return basis.at(x, Arrays.stream(coefficients).mapToObj(graph::constant).toList());
  }

  private static double at(Expr f, double point) {
    return Kernel.compile(List.of(f)).valuesAt(new double[] {point})[0];
  }

  @Test
  void bSplinesReproduceACubicInsideAndBeyondTheKnots() {
    // By Marsden's identity, the coefficients of x³ are products of three consecutive knots.
    Expr cube = spline(Spline.bSpline(KNOTS), 0, 0, 0, 1 * 2.5 * 6, 2.5 * 6 * 6, 6 * 6 * 6);
    Expr one = spline(Spline.bSpline(KNOTS), 1, 1, 1, 1, 1, 1);
    for (double point : new double[] {-1, 0, 0.4, 1, 2, 5, 6, 8}) {
      assertThat(at(cube, point)).isCloseTo(point * point * point, within(1e-11));
      assertThat(at(Derivatives.derivative(cube, x), point))
          .isCloseTo(3 * point * point, within(1e-11));
      assertThat(at(one, point)).isCloseTo(1, within(1e-13));
    }
  }

  @Test
  void aNaturalSplineInterpolatesSmoothlyAndIsStraightOutside() {
    double[] values = {1, -2, 4, 3};
    Expr f = spline(Spline.natural(KNOTS), values);
    Expr slope = Derivatives.derivative(f, x);
    Expr bend = Derivatives.derivative(slope, x);
    for (int k = 0; k < KNOTS.length; k++) {
      assertThat(at(f, KNOTS[k])).isCloseTo(values[k], within(1e-13));
      for (Expr smooth : List.of(f, slope, bend)) {
        assertThat(at(smooth, KNOTS[k] - 1e-9)).isCloseTo(at(smooth, KNOTS[k]), within(1e-7));
      }
    }
    assertThat(at(f, -50)).isCloseTo(1 - 50 * at(slope, 0), within(1e-10));
    assertThat(at(f, 56)).isCloseTo(3 + 50 * at(slope, 6), within(1e-10));
  }

  @Test
  void theRuleIsExactUpToDegree23AndDifferentiableByItsLimit() {
    Expr integral = GaussKronrod.integral(s -> s.pow(graph.constant(23)), graph.constant(0), x, 1);
    assertThat(at(integral, 1)).isCloseTo(1 / 24.0, within(1e-16));
    assertThat(at(Derivatives.derivative(integral, x), 1)).isCloseTo(1, within(1e-14));
  }

  @Test
  void panelsResolveWhatOneRuleCannot() {
    Expr one = GaussKronrod.integral(s -> s.negate().exp(), graph.constant(0), x, 1);
    Expr many = GaussKronrod.integral(s -> s.negate().exp(), graph.constant(0), x, 40);
    assertThat(at(one, 400)).isNotCloseTo(1, within(1e-3));
    assertThat(at(many, 400)).isCloseTo(1, within(1e-13));
  }

  @Test
  void anEmptyRangeGivesZeroEvenAtAPole() {
    Expr integral = GaussKronrod.integral(s -> s.sqrt().reciprocal(), graph.constant(0), x, 1);
    assertThat(at(integral, 0)).isZero();
  }
}
