package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.testing.Analyses.column;
import static org.lmnodes.testing.Analyses.fit;
import static org.lmnodes.testing.Analyses.maximize;
import static org.lmnodes.testing.Analyses.noisy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Tables;

/** A global fit must equal the ordinary fit of the same model written with indicator columns. */
class GlobalFitTest {
  private static final String BY_INDICATORS = "if(g == 0, a0, if(g == 1, a1, a2))*exp(-k*x) + c";

  private static Table data(double unit) {
    return Table.of(
        column("g", 30, i -> i % 3),
        column("x", 30, i -> i / 4.0),
        noisy("y", 30, i -> unit * ((4 + i % 3) * Math.exp(-i / 8.0) + 1), 0.1 * unit, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1    | ci      | wald
      1e-9 | ci      | wald
      1e9  | ci      | wald
      1    | ci      | profile
      1    | loss    | huber
      1    | loss    | tukey
      1    | weights | 1/fitted^2
      1    | sigma   | 0.1
      1    | upper   | k=0.4
      1    | fix     | c=1
      """)
  void leastSquaresEqualsTheFitWithIndicators(double unit, String key, String value) {
    Results global =
        fit(data(unit), "y ~ a*exp(-k*x) + c", "a,k,c", "group", "g", "shared", "k,c", key, value);
    assertSame(global, fit(data(unit), "y ~ " + BY_INDICATORS, "a0,a1,a2,k,c", key, value));
  }

  @Test
  void aPriorOnASharedParameterCountsOnce() {
    Results global =
        fit(
            data(1),
            "y ~ a*exp(-k*x) + c",
            "a,k,c",
            "group",
            "g",
            "shared",
            "k,c",
            "sigma",
            "0.1",
            "prior-mean",
            "k=0.6",
            "prior-sd",
            "k=0.02");
    assertSame(
        global,
        fit(
            data(1),
            "y ~ " + BY_INDICATORS,
            "a0,a1,a2,k,c",
            "sigma",
            "0.1",
            "prior-mean",
            "k=0.6",
            "prior-sd",
            "k=0.02"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wald", "profile"})
  void aLikelihoodEqualsTheFitWithIndicators(String interval) {
    Results global =
        maximize(
            data(1),
            "y ~ normal(a*exp(-k*x) + c, s)",
            "a,k,c,s",
            "group",
            "g",
            "shared",
            "k,c,s",
            "ci",
            interval);
    assertSame(
        global,
        maximize(
            data(1), "y ~ normal(" + BY_INDICATORS + ", s)", "a0,a1,a2,k,c,s", "ci", interval));
  }

  private static void assertSame(Results global, Results plain) {
    assertThat(global.status()).as(global.message()).isEqualTo(plain.status());
    assertThat(plain.status().converged()).isTrue();
    Table table = global.table(Output.PARAMETERS);
    for (int row = 0; row < table.rowCount(); row++) {
      String name = table.column("Parameter").text(row);
      String counterpart = name.equals("a") ? name + table.column("g").text(row) : name;
      for (String column : List.of("Estimate", "Std. Err.", "CI Lower", "CI Upper")) {
        assertThat(table.column(column).numbers()[row])
            .as(column + " of " + counterpart)
            .isCloseTo(plain.parameter(counterpart, column), withinPercentage(1e-4));
      }
    }
    for (String column : List.of("Rows Used", "Free Parameters", "Log-Likelihood", "BIC")) {
      for (double value : global.table(Output.DIAGNOSTICS).column(column).numbers()) {
        assertThat(value).as(column).isCloseTo(plain.diagnostic(column), within(1e-6));
      }
    }
  }

  @Test
  void aSharedFactorThatEveryGroupCanAbsorbIsNotIdentified() {
    Results results =
        fit(data(1), "y ~ s*a*exp(-k*x) + c", "s=1,a,k,c", "group", "g", "shared", "s");
    assertThat(results.status()).isEqualTo(Status.NOT_IDENTIFIED);
    assertThat(results.standardError("s")).isNaN();
    assertThat(results.standardError("a")).isNaN();
    assertThat(results.standardError("k")).isPositive();
  }

  @Test
  void groupsTooSmallToBeFittedAloneCountAndAnUnusableOneIsLeftOut() {
    Table data =
        Table.of(
            Column.ofNumbers("g", 0, 1, 1, 2, 2, 3),
            Column.ofNumbers("x", 1, 0, 1, 0, 2, 5),
            Column.ofNumbers("y", Double.NaN, 1, 3, 5, 10, 0));
    Results results = fit(data, "y ~ a + b*x", "a,b", "group", "g", "shared", "b");
    Table diagnostics = results.table(Output.DIAGNOSTICS);
    assertThat(Tables.texts(diagnostics.column("Status")))
        .containsExactly("too few rows", "converged", "converged", "converged");
    assertThat(results.table(Output.PARAMETERS).column("Estimate").numbers()[7])
        .isCloseTo((1 + 5) / 2.5, within(1e-10));
    assertThat(diagnostics.column("DF").numbers()[1]).isEqualTo(1);
  }

  @Test
  void aSharedVarianceOfZeroIsAtItsBound() {
    Table data =
        Table.of(
            column("id", 60, i -> Math.floorDiv(i, 6)),
            column("g", 60, i -> Math.floorDiv(i, 30)),
            column("y", 60, i -> i % 6));
    Results results =
        maximize(
            data, "random u by id; y ~ normal(a + u, s)", "a,s", "group", "g", "shared", "sd(u)");
    assertThat(results.status()).as(results.message()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertThat(results.estimate("sd(u)")).isZero();
    assertThat(results.standardError("a")).isCloseTo(Math.sqrt(35.0 / 12 / 30), within(1e-9));
  }

  @Test
  void aPerfectGlobalFitConverges() {
    Table data =
        Table.of(
            column("g", 20, i -> i % 2),
            column("x", 20, i -> i / 4.0),
            column("y", 20, i -> (2 + i % 2) * Math.exp(-i / 8.0)));
    Results results = fit(data, "y ~ a*exp(-k*x)", "a=1,k=3", "group", "g", "shared", "k");
    assertThat(results.status()).as(results.message()).isEqualTo(Status.CONVERGED);
    assertThat(results.estimate("k")).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void everyParameterMayBeShared() {
    Results global = fit(data(1), "y ~ a*exp(-k*x)", "a,k", "group", "g", "shared", "a,k");
    assertThat(global.standardError("k"))
        .isCloseTo(fit(data(1), "y ~ a*exp(-k*x)", "a,k").standardError("k"), within(1e-9));
  }
}
