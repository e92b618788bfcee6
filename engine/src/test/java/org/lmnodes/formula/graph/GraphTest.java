package org.lmnodes.formula.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lmnodes.InputException;

class GraphTest {
  private static final double EULER = 0.5772156649015329;

  private final Graph graph = new Graph();
  private final Expr a = graph.parameter(0);
  private final Expr x = graph.input(0);

  @Test
  void equalExpressionsAreOneNode() {
    assertThat(a.times(x).exp()).isSameAs(x.times(a).exp());
  }

  @Test
  void anExpressionsFormDoesNotDependOnWhatWasMadeBefore() {
    Graph other = new Graph();
    Expr inputFirst = other.input(0).exp();

    assertThat(inputFirst.plus(other.parameter(0))).hasToString(a.plus(x.exp()).toString());
  }

  @Test
  void neutralOperandsAndConstantsFold() {
    assertThat(x.times(1).plus(a.times(0)).pow(graph.constant(3).minus(2))).isSameAs(x);
  }

  @Test
  void sumsAreNotReordered() {
    assertThat(x.plus(1e20).minus(1e20)).isNotSameAs(x);
  }

  @Test
  void substitutionIsSimultaneous() {
    assertThat(graph.substitute(a.minus(x), Map.of(a, x, x, a))).isSameAs(x.minus(a));
  }

  @Test
  void aNaNConditionIsNeitherTrueNorFalse() {
    assertThat(Op.LESS.apply(Double.NaN, 1)).isNaN();
    assertThat(Op.select(Double.NaN, 1, 2)).isNaN();
    assertThat(Op.AND.apply(0, Double.NaN)).isZero();
    assertThat(Op.OR.apply(Double.NaN, 1)).isOne();
    assertThat(Op.OR.apply(Double.NaN, 0)).isNaN();
  }

  @Test
  void theGammaFamilyHasItsClosedFormsOnBothSidesOfZero() {
    double pi = Math.PI;
    assertNear(Op.POLYGAMMA.apply(0, 1), -EULER);
    assertNear(Op.POLYGAMMA.apply(0, -0.5), 2 - EULER - 2 * Math.log(2));
    assertNear(Op.POLYGAMMA.apply(1, 1), pi * pi / 6);
    assertNear(Op.POLYGAMMA.apply(1, -0.5), pi * pi / 2 + 4);
    assertNear(Op.POLYGAMMA.apply(2, -0.75), Op.POLYGAMMA.apply(2, 0.25) + 2 / Math.pow(0.75, 3));
    assertNear(Op.POLYGAMMA.apply(3, 0.5), Math.pow(pi, 4));
    assertNear(Op.LGAMMA.apply(-0.5), Math.log(2 * Math.sqrt(pi)));
  }

  @Test
  void inverseFunctionsUndoTheirFunctions() {
    for (double value : new double[] {-3, -1e-12, 0.4}) {
      assertNear(Op.ASINH.apply(Math.sinh(value)), value);
      assertNear(Op.ATANH.apply(Math.tanh(value)), value);
    }
    assertNear(Op.ACOSH.apply(Math.cosh(300)), 300);
    assertNear(Op.QLOGIS.apply(Op.PLOGIS.apply(-0.7)), -0.7);
    assertNear(Op.QNORM.apply(Op.PNORM.apply(-20)), -20);
    assertThat(Op.LOG2.apply(0x1p29)).isEqualTo(29);
  }

  @Test
  void aGraphBeyondTheLimitIsRefused() {
    assertThatThrownBy(
            () -> {
              for (int k = 0; k <= Graph.MAX_NODES; k++) {
                graph.constant(k);
              }
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large");
  }

  private static void assertNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-11));
  }
}
