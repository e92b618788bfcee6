package org.lmnodes.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

class ModelTextTest {
  static final Table DATA =
      Table.of(
          Column.ofNumbers("y", 1, 2, 3),
          Column.ofNumbers("conc", 2, 4, Double.NaN),
          Column.ofNumbers("dose (mg)", 10, 20, 30),
          Column.ofNumbers(" Time", 0, 1, 2),
          Column.ofText("sex", Arrays.asList("F", "M", null)));

  private static Regression fit(String text, String... declared) {
    return ModelText.regression(text, DATA.schema(), List.of(declared));
  }

  static List<String> names(Model model) {
    return model.parameters().stream().map(Parameter::name).toList();
  }

  private static double[] rows(Expr value, List<Input> inputs, double... parameters) {
    return Kernel.compile(List.of(value)).column(0, parameters, Inputs.read(inputs, DATA), 3);
  }

  private static double[] mean(Regression model, double... parameters) {
    return rows(model.mean(), model.inputs(), parameters);
  }

  @Test
  void definitionsAndFunctionsAreWrittenOutInAnyOrder() {
    Regression model = fit("y ~ f(conc, 1) + m\nf(s, y) = a*s + y; m = $dose (mg)$/10", "a");
    assertThat(mean(model, 3)).startsWith(8, 15);
    assertThat(mean(model, 3)[2]).isNaN();
  }

  @Test
  void aDefinitionGoesBeforeAParameterAndThatBeforeAColumn() {
    Regression model = fit("k = 100; y ~ k + conc + $conc$", "k", "conc");
    assertThat(names(model)).containsExactly("conc");
    assertThat(mean(model, 10)).startsWith(112, 114);
    assertThat(model.parametersNamed("k")).isEmpty();
    assertThat(model.notices()).singleElement().asString().contains("$conc$");
  }

  @Test
  void aColumnMatchesWithANoticeDespiteCaseAndOuterSpaces() {
    Regression model = fit("y ~ a*time", "a");
    assertThat(mean(model, 2)).containsExactly(0, 2, 4);
    assertThat(model.notices()).singleElement().asString().contains("' Time'");
  }

  @Test
  void functionNamesAreNotReservedAndGreekNamesMatchAcrossSpellings() {
    Regression model = fit("y ~ beta + gamma*exp(exp) + μ", "beta", "gamma", "exp", "µ");
    assertThat(mean(model, 1, 2, 0, 4)).containsOnly(7);
    assertThat(names(model)).endsWith("µ");
  }

  @Test
  void aTextTestIsMissingWhereTheTextIs() {
    Regression model = fit("is(s) = s == sex; y ~ if(sex != 'F', a, 0) + is(\"f\")", "a");
    assertThat(mean(model, 5)).startsWith(0, 5);
    assertThat(mean(model, 5)[2]).isNaN();
    assertThat(Inputs.unmatchedTexts(model.inputs(), DATA))
        .singleElement()
        .asString()
        .contains("'f'", "Did you mean 'F'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          log(8, 2) + ln(exp(1)) + log10(100) + log2(8) | 9
          min(3, 1, 2) + max(1, 5) + ceiling(0.2)       | 7
          dnorm(3, sd = 2, mean = 1)                    | 0.12098536225957168
          pnorm(qnorm(0.3, 1, 2), 1, 2)                 | 0.3
          plogis(qlogis(0.25)) + lgamma(3) - log(2)     | 0.25
          4*atan(1) - pi + (2 > 1) + (2 >= 3)           | 1
          integral(sin, 0, pi)                          | 2
          """)
  void builtInFunctionsHaveTheirUsualValues(String text, double expected) {
    assertThat(mean(fit("y ~ a + " + text, "a"), 0)[0]).isCloseTo(expected, within(1e-14));
  }

  @Test
  void curvesBringRenameAndNumberTheirParameters() {
    assertThat(names(fit("y ~ top + logistic4(conc)")))
        .containsExactly("bottom", "top", "ec50", "hill");
    assertThat(names(fit("y ~ gaussian(conc, a1, m1, s) + gaussian(conc, a2, m2, s) + c", "c")))
        .containsExactly("a1", "m1", "s", "a2", "m2", "c");
    assertThat(names(fit("y ~ power_law(conc) + power_law($dose (mg)$)")))
        .containsExactly("coefficient", "exponent", "coefficient_2", "exponent_2");
    assertThat(fit("hill = 1; y ~ logistic4(conc, bottom = 0)").parameters())
        .containsExactly(
            new Parameter("top", Domain.REAL, Parameter.Origin.CURVE),
            new Parameter("ec50", Domain.POSITIVE, Parameter.Origin.CURVE));
  }

  @Test
  void theUsersNamesDoNotReachIntoACurve() {
    Regression model = fit("exp(s) = 0; pi = 3; y ~ damped_sine(0.25) + exp(pi)");
    assertThat(mean(model, 2, 0, 1, 0)).containsOnly(2);
  }

  @Test
  void declaredParametersKeepTheirDeclaredOrder() {
    assertThat(names(fit("y ~ b2*conc + b1", "b1", "unused", "b2"))).containsExactly("b1", "b2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      textBlock =
          """
          y ~ a*cocn                  | cocn      | Did you mean 'conc'?
          y ~ Vm*cocn                 | Vm        | 'cocn' (the column 'conc'?)
          log(yy) ~ a*conc            | yy        | Did you mean 'y'?
          y ~ a*(sx == "F")           | sx        | Did you mean 'sex'?
          y ~ a*conc; m = typo        | typo      | Unknown name
          y ~ a*$dose$                | $dose$    | no column
          y ~ a*sex                   | sex       | holds text
          y ~ a*(conc == "2")         | conc == "2" | Leave out the quotes
          y - a ~ conc                | y - a     | no parameter
          y ~ a*epx(conc)             | epx       | Did you mean 'exp'?
          y ~ a(conc + 1)             | a         | To multiply
          y ~ a*exp(conc, 2)          | 2         | one too many
          y ~ a*min(conc)             | min(conc) | lacks its argument
          y ~ if(conc = 2, a, 0)      | conc      | '=='
          m = n; n = m + a; y ~ m     | m         | in terms of itself
          m = 1; m = a; y ~ m         | m         | already defined
          y = a*conc                  | y = a*conc | write '~'
          y ~ normal(a, 1)            | normal    | LM Likelihood Maximize
          y ~ a; conc ~ a             | conc ~ a  | only one
          y ~ a[class]                | a[class]  | classes 2
          y ~ bspline(conc, c, 2, 1)  | 1         | larger than
          y ~ bspline(conc, c, 0, a)  | a         | finite number
          y ~ integral(a*conc, 0, 1)  | a*conc    | name of a function
          y ~ 2*conc                  | @@        | no parameter
          """)
  void errorsPointAtTheirCause(String text, String culprit, String advice) {
    FormulaException error = catchThrowableOfType(FormulaException.class, () -> fit(text, "a"));
    assertThat(error.problem()).contains(advice);
    assertThat(error.span().in(text)).isEqualTo(culprit);
  }

  @Test
  void weightsMayUseTheFitAndFurtherColumns() {
    Regression model = fit("y ~ a*conc", "a");
    RowExpression weights = model.rowExpression("Weights", "$dose (mg)$/fitted^2");
    assertThat(rows(weights.value(), weights.inputs(), 0.5)).startsWith(10, 5);
    assertThat(weights.inputs()).startsWith(model.inputs().toArray(Input[]::new));
    assertThat(model.inputs()).hasSize(2);
    assertThatThrownBy(() -> model.rowExpression("Weights", "1/cnoc"))
        .hasMessage("Weights, line 1, column 3: Unknown name 'cnoc'. Did you mean 'conc'?");
    assertThatThrownBy(() -> model.rowExpression("Weights", "1/fittd"))
        .hasMessageContaining("Did you mean 'fitted'?");
  }

  @Test
  void derivedQuantitiesUseParametersDefinitionsAndCurvesButNoColumn() {
    Regression model = fit("half = log(2)/k; m = exp_decay(conc); y ~ m");
    Expr twice = model.derived("Derived", "2*half", Map.of());
    Expr sum = model.derived("Derived", "twice + exp_decay(0)", Map.of("twice", twice));
    assertThat(Kernel.compile(List.of(sum)).valuesAt(new double[] {3, Math.log(2), 1}))
        .containsExactly(6);
    assertThatThrownBy(() -> model.derived("Derived", "1 + m", Map.of()))
        .hasMessageContainingAll("column 5", "In 'm'", "'conc'");
  }

  @Test
  void anInspectionOffersNewNamesAndFlagsMisspeltColumns() {
    Inspection inspection =
        ModelText.inspectRegression(
            "y ~ Vm*conc/(K + cocn) + log(b) + power_law(conc)", DATA.schema(), List.of("K"));
    assertThat(inspection.undeclared())
        .extracting(name -> name.name() + name.similarColumn().map(c -> "?" + c).orElse(""))
        .containsExactly("Vm", "cocn?conc", "b");
    assertThat(inspection.parameters()).extracting(Parameter::name).contains("K", "exponent");
    assertThat(inspection.notices()).singleElement().asString().contains("natural");
    assertThat(inspection.error()).isEmpty();
    assertThat(ModelText.inspectRegression("y ~ (", DATA.schema(), List.of()).error()).isPresent();
  }

  @Test
  void runawayExpansionIsRefused() {
    assertThatThrownBy(
            () -> fit(chain(60, "f%2$d(s) = f%1$d(f%1$d(s))", "f0(s) = s + a; y ~ f60(conc)"), "a"))
        .hasMessageContaining("500,000 operations");
    assertThatThrownBy(() -> fit(chain(3000, "d%2$d = d%1$d + 1", "d0 = a; y ~ d3000"), "a"))
        .hasMessageContaining("200 levels");
    assertThatThrownBy(() -> fit(chain(1001, "+ p%2$d", "").replaceFirst("\\+", "y ~")))
        .hasMessageContaining("1,000 parameters");
  }

  @Test
  void sharedDefinitionsAndLongSumsCostLittle() {
    assertThat(mean(fit(chain(80, "d%2$d = d%1$d + d%1$d", "d0 = a; y ~ d80"), "a"), 1))
        .containsOnly(0x1p80);
    assertThat(mean(fit("y ~ a" + "+a".repeat(20_000), "a"), 1)).containsOnly(20_001);
  }

  private static String chain(int count, String link, String end) {
    return IntStream.range(0, count)
        .mapToObj(k -> link.formatted(k, k + 1))
        .collect(Collectors.joining("\n", "", "\n" + end));
  }

  @Test
  void aQuotedResponseIsCalledByItsColumnsName() {
    assertThat(fit("$dose (mg)$ ~ a*conc", "a").responseText()).isEqualTo("dose (mg)");
  }

  @Test
  void aColumnNamedWithoutItsUnitIsSuggestedWithItsQuoting() {
    assertThatThrownBy(() -> fit("y ~ a*dose", "a"))
        .hasMessageContainingAll("Did you mean 'dose (mg)'?", "written $dose (mg)$");
  }
}
