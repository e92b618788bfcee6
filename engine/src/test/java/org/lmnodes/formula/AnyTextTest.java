package org.lmnodes.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.table.Schema;

/** Whatever is typed, the outcome is a model or an error with a position in the text. */
class AnyTextTest {
  private static final Schema SCHEMA = ModelTextTest.DATA.schema();
  private static final List<String> DECLARED = List.of("a", "b");

  private static final List<String> MODELS =
      List.of(
          "f(s) = a*s²\nlog(y) ~ f(conc) + logistic4($dose (mg)$, hill = 1) + if(sex == 'F', b, 0)",
          "random u, v by sex; classes 2 by sex\nmembership = g[class]*conc\n"
              + "y ~ normal(m[class] + u + v*conc, m[2])",
          "h(s) = exp(bspline(s, c, 0, 1, 3) + a)\nonce loglik = log(h(y)) - integral(h, 0, y, 2)",
          "y ~ gamma(a, b) right_censored(conc > 2) interval_censored(conc)",
          "minimize 100*(b - a^2)^2 + (1 - a)^2 # valley");

  @Property(tries = 1000, seed = "1")
  void anyCharacters(@ForAll String text) {
    check(text);
  }

  @Property(tries = 3000, seed = "2")
  void aModelWithASlip(@ForAll("slips") String text) {
    check(text);
  }

  @Property(tries = 1500, seed = "3", edgeCases = EdgeCasesMode.NONE)
  void anyWellFormedExpression(@ForAll("expressions") String expression) {
    check("f(s) = s*a; y ~ " + expression);
    check("f(s) = s*a; classes 2; loglik = " + expression);
    Regression model = ModelText.regression("f(s) = s*a; y ~ f(conc) + b", SCHEMA, DECLARED);
    resultOrPositionedError(expression, () -> model.rowExpression("Weights", expression));
  }

  @Provide
  Arbitrary<String> slips() {
    Arbitrary<String> insertion =
        Arbitraries.of(
            "",
            "",
            " ",
            "\n",
            ";",
            "(",
            ")",
            ",",
            "=",
            "~",
            "[",
            "]",
            "$",
            "\"",
            "-",
            "²",
            "0",
            "1e",
            ".",
            "a",
            "class",
            " by ",
            "once ",
            "\r\n",
            "#",
            "\\",
            "𝑥",
            "99999999999");
    return Combinators.combine(
            Arbitraries.of(MODELS),
            Arbitraries.integers().between(0, 1000),
            Arbitraries.integers().between(0, 6),
            insertion)
        .as(
            (model, place, deleted, inserted) -> {
              int from = place % model.length();
              return model.substring(0, from)
                  + inserted
                  + model.substring(Math.min(from + deleted, model.length()));
            });
  }

  @Provide
  Arbitrary<String> expressions() {
    Arbitrary<String> leaves =
        Arbitraries.of(
            "a",
            "b",
            "conc",
            "conc",
            "0",
            "1",
            "2",
            "Inf",
            "c",
            "f",
            "sex",
            "'F'",
            "w[class]",
            "w[1]",
            "fitted");
    return Arbitraries.recursive(() -> leaves, inner -> compose(leaves, inner), 1, 3);
  }

  private static Arbitrary<String> compose(Arbitrary<String> leaves, Arbitrary<String> inner) {
    Arbitrary<String> operand = Arbitraries.oneOf(leaves, inner);
    Arbitrary<String> operators = Arbitraries.of("+", "-", "*", "/", "^", "==", "<", "&&");
    Arbitrary<String> functions = Arbitraries.of(Catalog.names(Catalog.Kind.values()));
    return Arbitraries.oneOf(
        Combinators.combine(operand, operators, operand).as((a, op, b) -> "(" + a + op + b + ")"),
        Combinators.combine(functions, operand.list().ofMinSize(1).ofMaxSize(4))
            .as((name, arguments) -> name + "(" + String.join(", ", arguments) + ")"));
  }

  private static void check(String text) {
    boolean fits =
        resultOrPositionedError(text, () -> ModelText.regression(text, SCHEMA, DECLARED));
    resultOrPositionedError(text, () -> ModelText.likelihood(text, SCHEMA, DECLARED));
    Inspection inspection = ModelText.inspectRegression(text, SCHEMA, DECLARED);
    assertThat(fits)
        .as("the editor's verdict")
        .isEqualTo(
            inspection.error().isEmpty()
                && inspection.undeclared().isEmpty()
                && !inspection.parameters().isEmpty());
  }

  private static boolean resultOrPositionedError(String text, Supplier<?> translation) {
    try {
      assertThat(translation.get()).isNotNull();
      return true;
    } catch (FormulaException error) {
      Span span = error.span();
      assertThat(span.end()).isBetween(span.offset(), text.length());
      String[] lines =
          text.substring(0, span.offset()).split("\r\n|[\n\r\\x0B\\x85\u2028\u2029]", -1);
      assertThat(span.line()).isEqualTo(lines.length);
      assertThat(span.column()).isEqualTo(lines[lines.length - 1].length() + 1);
      return false;
    }
  }
}
