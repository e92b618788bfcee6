package org.lmnodes.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.lmnodes.formula.ModelTextTest.names;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

class LikelihoodTextTest {
  private static final Schema SCHEMA =
      new Schema(
          Stream.of("id", "site", "y", "t", "x", "Time", "death")
              .map(name -> new Field(name, Field.Type.NUMBER))
              .toList());

  private static Likelihood model(String text, String... declared) {
    return (Likelihood) ModelText.likelihood(text, SCHEMA, List.of(declared));
  }

  @Test
  void onlyADirectArgumentTakesTheDomainOfItsPlace() {
    Likelihood model =
        model(
            "s = if(x > 0, s1, s2); y ~ normal(m, s); death ~ bernoulli(p); t ~ poisson(r*x)\n"
                + "loglik = log(dnorm(y, 0, w))",
            "s1",
            "s2",
            "m",
            "p",
            "r",
            "w");
    assertThat(model.parameters())
        .extracting(Parameter::domain)
        .containsExactly(
            Domain.POSITIVE,
            Domain.POSITIVE,
            Domain.REAL,
            Domain.PROBABILITY,
            Domain.REAL,
            Domain.POSITIVE);
    assertThat(model.isRowWise()).isTrue();
  }

  @Test
  void eachTermNeedsOnlyItsOwnColumns() {
    Likelihood model =
        model("random u by id; y ~ normal(u, 1); once Time ~ exponential(exp(u + x))");
    assertThat(model.terms())
        .extracting(term -> Inputs.columns(term.needs().stream().map(model.inputs()::get).toList()))
        .containsExactly(List.of("y"), List.of("Time", "x"));
    assertThat(model.terms()).extracting(Term::once).containsExactly(false, true);
  }

  @Test
  void randomEffectsBringTheirDeviationsAndCorrelations() {
    Likelihood model =
        model(
            "random u0, u1 by id; random v, w independent by ID\n"
                + "y ~ normal(b + u0 + u1*t + v*x + w*Time, sigma)",
            "b",
            "sigma");
    assertThat(names(model))
        .containsExactly("b", "sigma", "sd(u0)", "sd(u1)", "cor(u0,u1)", "sd(v)", "sd(w)");
    assertThat(model.subject()).contains("id");
    assertThat(model.effects().orElseThrow().correlations())
        .containsExactly(new RandomEffects.Correlation(0, 1, 4));
    assertThat(model.parametersNamed("cor(u1, u0)")).containsExactly(4);
    assertThat(
            Kernel.compile(List.of(model.derived("Derived", "cor(u0, u1)*sd(u0)*sd(u1)", Map.of())))
                .valuesAt(new double[] {0, 1, 2, 3, 0.5, 1, 1}))
        .containsExactly(3);
  }

  @Test
  void classTermsBringOneParameterForEachClassAndTheLastIsTheReference() {
    Likelihood model =
        model(
            "classes 3 by id; y ~ normal(b[class] + c*t, s[class]); membership = g[class]*x", "c");
    assertThat(names(model))
        .containsExactly("b[1]", "b[2]", "b[3]", "c", "s[1]", "s[2]", "s[3]", "g[1]", "g[2]");
    Classes classes = model.classes().orElseThrow();
    assertThat(classes.families())
        .containsExactly(
            new Classes.Family("b", List.of(0, 1, 2), false),
            new Classes.Family("s", List.of(4, 5, 6), false),
            new Classes.Family("g", List.of(7, 8, Classes.ABSENT), true));
    assertThat(classes.logits().get(2).isZero()).isTrue();
    assertThat(classes.exchangeable()).isTrue();
    assertThat(model.parametersNamed("s")).containsExactly(4, 5, 6);
    assertThat(model.parameters().get(5).domain()).isEqualTo(Domain.POSITIVE);
  }

  @Test
  void aLiteralIndexOrATestOfTheClassTellsClassesApart() {
    Likelihood indexed = model("classes 2; y ~ normal(b[2]*x + b[class], 1)");
    assertThat(names(indexed)).containsExactly("b[1]", "b[2]", "membership[1]");
    assertThat(indexed.classes().orElseThrow().exchangeable()).isFalse();
    Likelihood tested = model("classes 2; y ~ normal(if(class == 1, b[class], 0), 1)");
    assertThat(names(tested)).containsExactly("b[1]", "membership[1]");
    assertThat(tested.classes().orElseThrow().exchangeable()).isFalse();
  }

  @Test
  void oneClassNeedsNoMembership() {
    assertThat(names(model("classes 1 by id; y ~ normal(b[class], 1); membership = g[class]*x")))
        .containsExactly("b[1]");
  }

  @Test
  void aJointModelBringsItsSplineCoefficients() {
    Likelihood model =
        model(
            """
            random u by id
            m(s) = b*s + u
            y ~ normal(m(t), sigma)
            h(s) = exp(bspline(s, c, 0, 2.6, 13.4) + alpha*m(s))
            once loglik = death*log(h(Time)) - integral(h, 0, Time)
            """,
            "b",
            "sigma",
            "alpha");
    assertThat(names(model))
        .containsExactly("b", "sigma", "c[1]", "c[2]", "c[3]", "c[4]", "c[5]", "alpha", "sd(u)");
    assertThat(names(model("classes 2; y ~ normal(nspline(t, c[class], 0, 1), 1)")))
        .containsExactly("c1[1]", "c1[2]", "c2[1]", "c2[2]", "membership[1]");
  }

  @Test
  void anObjectiveNeedsNoData() {
    Objective objective =
        (Objective) ModelText.likelihood("maximize -(a - 1)^2", Schema.EMPTY, List.of("a"));
    assertThat(objective.maximize()).isTrue();
    assertThat(Kernel.compile(List.of(objective.value())).valuesAt(new double[] {3}))
        .containsExactly(-4);
  }

  @Test
  void aLikelihoodsWeightsAreData() {
    Likelihood model = model("y ~ poisson(a)", "a");
    assertThatThrownBy(() -> model.rowExpression("Weights", "1/a"))
        .hasMessageContaining("Only columns");
    assertThatThrownBy(() -> model.rowExpression("Weights", "1/fitted"))
        .hasMessageContaining("least-squares");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      textBlock =
          """
          y ~ a*x                                              | a*x       | A distribution must
          y ~ poison(a)                                        | poison    | 'poisson'?
          y ~ normal(a)                                        | normal(a) | 'sd'
          y ~ poisson(a) rihgt_censored(x)                     | rihgt_censored | 'right_censored'?
          y ~ poisson(a) left_censored(y < a)                  | y < a     | no parameter
          random u by id; y ~ poisson(a)                       | u         | No term uses
          random u by id; random v by site; y ~ normal(u + v, a) | site    | one subject column
          random u by subject; y ~ normal(u, a)                | subject   | no column
          random u by id; y ~ normal(u, sd(u))                 | sd(u)     | derived quantity
          random u by id; classes 2; y ~ normal(u, s[class])   | classes 2 | Add 'by id'
          classes 2; y ~ poisson(a)                            | classes 2 | Nothing in the model
          classes 2; y ~ poisson(b[class] + b[3])              | b[3]      | Unknown name
          membership = a; y ~ poisson(a)                       | membership = a | needs a statement
          minimize a^2; y ~ poisson(a)                         | y ~ poisson(a) | only definitions
          classes 51; y ~ poisson(b[class])                    | 51        | at most 50
          """)
  void errorsPointAtTheirCause(String text, String culprit, String advice) {
    FormulaException error = catchThrowableOfType(FormulaException.class, () -> model(text, "a"));
    assertThat(error.problem()).contains(advice);
    assertThat(error.span().in(text)).isEqualTo(culprit);
  }
}
