package org.lmnodes.formula.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Regression;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

class CurvesTest {
  private static final Schema X = new Schema(List.of(new Field("x", Field.Type.NUMBER)));

  static List<String> names() {
    return Catalog.names(Catalog.Kind.CURVE);
  }

  private static Regression model(String right, List<String> declared) {
    return ModelText.regression("0 ~ " + right, X, declared);
  }

  private static double at(Regression model, double x, double... parameters) {
    return Kernel.compile(List.of(model.mean())).valuesAt(parameters, x)[0];
  }

  @ParameterizedTest
  @MethodSource("names")
  void whatIsComputedIsTheFormulaThatIsShown(String name) {
    Curve curve = Curves.named(name).orElseThrow();
    Regression builtIn = model(name + "(x)", List.of());
    Regression typed = model(curve.formula(), curve.parameters());
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      double[] p = random.doubles(curve.parameters().size(), 0.2, 3).toArray();
      double x = trial == 0 ? 0 : random.nextDouble(4);
      assertThat(at(builtIn, x, p)).isCloseTo(at(typed, x, p), within(1e-11));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theCanonicalFormIsTheSameCurveAndFinal(String name) {
    Curve curve = Curves.named(name).orElseThrow();
    Regression model = model(name + "(x)", List.of());
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 50; trial++) {
      double[] p = random.doubles(curve.parameters().size(), -4, 4).toArray();
      curve.positive().stream().mapToInt(curve.parameters()::indexOf).forEach(j -> p[j] *= p[j]);
      double[] canonical = curve.canonical().apply(p);
      double value = at(model, 0.7, p);
      assertThat(at(model, 0.7, canonical)).isCloseTo(value, within(1e-10 * (1 + Math.abs(value))));
      assertThat(curve.canonical().apply(canonical)).containsExactly(canonical);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, -0.5, 0.5, 2})
  void ec50IsTheHalfResponseDoseAndAZeroDoseHasFiniteDerivatives(double hill) {
    for (String text :
        List.of(
            "logistic3(x, 10, ec50, hill)",
            "logistic4(x, 0, 10, ec50, hill)",
            "logistic5(x, 0, 10, ec50, hill, 0.3)",
            "logistic5(x, 0, 10, ec50, hill, -3)")) {
      Regression model = model(text, List.of());
      assertThat(at(model, 3, 3, hill)).isCloseTo(5, within(1e-13));
      assertThat(at(model, 0, 3, hill)).isEqualTo(hill > 0 ? 0 : 10);
      List<Expr> variables = model.graph().parameters(0, 2);
      List<Expr> derivatives = new ArrayList<>(Derivatives.gradient(model.mean(), variables));
      derivatives.addAll(Derivatives.hessian(model.mean(), variables));
      assertThat(Kernel.compile(derivatives).valuesAt(new double[] {3, hill}, 0))
          .containsOnly(new double[] {0}, within(0.0));
    }
  }

  @Test
  void anOralDoseHasItsLimitAtEqualRatesAndIsZeroBeforehand() {
    Regression model = model("oral_dose(x)", List.of());
    assertThat(at(model, 2, 5, 0.5, 0.5)).isCloseTo(5 * Math.exp(-1), within(1e-14));
    assertThat(at(model, -1, 5, 2, 0.5)).isZero();
  }
}
