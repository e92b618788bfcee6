package org.lmnodes.formula.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.lmnodes.formula.graph.Op;

class ElementaryTest {
  private static final int SIZE = 200_000;

  /** The reference is itself up to 1 ulp off, and nearly always within a half. */
  private static final double MAX_ULP = 2;

  private static final double[] SPECIAL = {
    0,
    -0.0,
    1,
    -1,
    2,
    -2,
    3,
    -3,
    0.5,
    -0.5,
    33,
    -33,
    708,
    -708,
    709.7,
    709.8,
    -745,
    -746,
    1e17,
    -1e17,
    1e300,
    -1e300,
    1e-300,
    0x1p960,
    0x1p-960,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.NaN,
    Double.longBitsToDouble(-1)
  };

  private final SplittableRandom random = new SplittableRandom(1);
  private final Loops loops = new Loops(SIZE);

  @Test
  void expIsWithinTwoUlpFromUnderflowToOverflow() {
    assertClose(Op.EXP, StrictMath::exp, draw(r -> r.nextDouble(-750, 712)), MAX_ULP);
    assertClose(Op.EXP, StrictMath::exp, draw(ElementaryTest::small), MAX_ULP);
  }

  @Test
  void logIsWithinTwoUlpOverAllDoublesAndNearOne() {
    assertClose(Op.LOG, StrictMath::log, draw(ElementaryTest::anyPositive), MAX_ULP);
    assertClose(Op.LOG, StrictMath::log, draw(r -> 1 + small(r)), MAX_ULP);
    assertClose(Op.LOG, StrictMath::log, draw(r -> r.nextDouble(0.98, 1.02)), MAX_ULP);
  }

  @Test
  void powIsWithinTwoUlpForSmallAndLargeResults() {
    assertPowers(draw(ElementaryTest::anyPositive), draw(r -> r.nextDouble(-1.1, 1.1)));
    assertPowers(draw(r -> Math.exp(r.nextDouble(-23, 23))), draw(r -> r.nextDouble(-34, 34)));
    assertPowers(draw(r -> r.nextDouble(0.9, 1.1)), draw(r -> r.nextDouble(-34, 34)));
    assertPowers(draw(r -> 1 + small(r)), draw(r -> 1 / small(r)));
  }

  @Test
  void aPowerOfOneBaseHasTheBitsOfTheGeneralPower() {
    double[] y = draw(r -> r.nextDouble(-40, 40));
    for (double base : new double[] {10, 0.3, 1, 0, -2, 1e-300}) {
      double[] expected = new double[SIZE];
      double[] actual = new double[SIZE];
      loops.apply(Op.POWER, draw(r -> base), y, expected, SIZE);
      loops.apply(Op.POWER, base, y, actual, SIZE);
      assertThat(actual).isEqualTo(expected);
    }
  }

  @Test
  void derivedFunctionsKeepTheirRelativeAccuracyInTheTails() {
    for (Op op : new Op[] {Op.LOG1P, Op.PLOGIS, Op.SOFTPLUS}) {
      assertClose(op, op::apply, draw(r -> r.nextDouble(-750, 750)), 4);
      assertClose(op, op::apply, draw(ElementaryTest::small), 4);
    }
  }

  @Test
  void specialArgumentsGiveWhatTheJdkGivesEvenAloneInABlock() {
    for (double x : SPECIAL) {
      for (Op op : new Op[] {Op.EXP, Op.LOG, Op.LOG1P, Op.PLOGIS, Op.SOFTPLUS}) {
        assertClose(op, op::apply, new double[] {x}, MAX_ULP);
      }
      for (double y : SPECIAL) {
        double[] out = new double[1];
        double expected = x == 1 ? 1 : StrictMath.pow(x, y);
        loops.apply(Op.POWER, new double[] {x}, y, out, 1);
        assertThat(ulps(out[0], expected)).as("%s^%s", x, y).isLessThanOrEqualTo(2);
        loops.apply(Op.POWER, x, new double[] {y}, out, 1);
        assertThat(ulps(out[0], expected)).as("%s^%s", x, y).isLessThanOrEqualTo(2);
      }
    }
  }

  @Test
  void identitiesAreExact() {
    double[] out = new double[2];
    loops.apply(Op.EXP, new double[] {0, -0.0}, out, 2);
    assertThat(out).containsExactly(1, 1);
    loops.apply(Op.LOG, new double[] {1, 1}, out, 2);
    assertThat(out).containsExactly(0, 0);
    loops.apply(Op.POWER, new double[] {1, 7.3}, new double[] {2.7, 0}, out, 2);
    assertThat(out).containsExactly(1, 1);
  }

  @Test
  void aRowsBitsDoNotDependOnItsBlockOrOnCompilation() {
    double[] x = draw(r -> r.nextInt(50) == 0 ? SPECIAL[r.nextInt(SPECIAL.length)] : small(r));
    for (Op op : new Op[] {Op.EXP, Op.LOG, Op.LOG1P, Op.PLOGIS, Op.SOFTPLUS}) {
      double[] alone = new double[SIZE];
      double[] one = new double[1];
      for (int i = 0; i < SIZE; i++) {
        loops.apply(op, new double[] {x[i]}, one, 1);
        alone[i] = one[0];
      }
      double[] together = new double[SIZE];
      loops.apply(op, x, together, SIZE);
      assertThat(together).isEqualTo(alone);
    }
  }

  private void assertClose(Op op, DoubleUnaryOperator reference, double[] x, double limit) {
    double[] out = new double[x.length];
    loops.apply(op, x, out, x.length);
    for (int i = 0; i < x.length; i++) {
      double error = ulps(out[i], reference.applyAsDouble(x[i]));
      if (error > limit) {
        assertThat(error).as("%s(%s)", op, x[i]).isLessThanOrEqualTo(limit);
      }
    }
  }

  private void assertPowers(double[] x, double[] y) {
    double[] out = new double[SIZE];
    loops.apply(Op.POWER, x, y, out, SIZE);
    double worst = 0;
    for (int i = 0; i < SIZE; i++) {
      worst = Math.max(worst, ulps(out[i], Math.pow(x[i], y[i])));
    }
    assertThat(worst).isLessThanOrEqualTo(MAX_ULP);
  }

  private static double ulps(double actual, double expected) {
    if (actual == expected || (Double.isNaN(actual) && Double.isNaN(expected))) {
      return 0;
    }
    double error = Math.abs(actual - expected) / Math.ulp(expected);
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private double[] draw(ToDoubleFunction<SplittableRandom> law) {
    double[] values = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      values[i] = law.applyAsDouble(random);
    }
    return values;
  }

  private static double small(SplittableRandom r) {
    return Math.scalb(r.nextDouble(-1, 1), -r.nextInt(50));
  }

  private static double anyPositive(SplittableRandom r) {
    return Double.longBitsToDouble(r.nextLong(Double.doubleToLongBits(Double.MAX_VALUE)));
  }
}
