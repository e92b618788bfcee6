package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.testing.Analyses.fit;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Reference;

/** The tables against R's answers for the public least-squares cases. */
class ReferenceFitsTest {
  private static final double SIX_DIGITS = 1e-6;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "puromycin_treated",
        "puromycin_all_rows",
        "puromycin_weighted",
        "puromycin_shared_K",
        "bod",
        "hobbs_unscaled",
        "indometh_pooled"
      })
  void plainAndWeightedFitsMatch(String name) {
    JsonObject problem = Reference.problem("fit", name);
    String weights = problem.has("weights") ? problem.get("weights").getAsString() : "";
    Results results = run(problem, "weights", weights);
    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertParameters(
        results.table(Output.PARAMETERS), 0, problem.get("estimates"), problem.get("se"));
    assertStatistics(results, problem);
    double[] covariance = results.table(Output.COVARIANCE).column("Covariance").numbers();
    List<JsonElement> expected =
        problem.getAsJsonArray("covariance").asList().stream()
            .flatMap(row -> row.getAsJsonArray().asList().stream())
            .toList();
    assertThat(covariance).hasSameSizeAs(expected);
    IntStream.range(0, covariance.length).forEach(k -> assertClose(covariance[k], expected.get(k)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "puromycin_by_state",
        "dnase_4pl_by_run",
        "theoph_by_subject",
        "indometh_by_subject"
      })
  void groupedFitsMatch(String name) {
    JsonObject problem = Reference.problem("fit", name);
    String column = problem.get("group_by").getAsString();
    Results results = run(problem, "group", column);
    assertThat(results.summary().allConverged()).isTrue();
    Table table = results.table(Output.PARAMETERS);
    List<JsonElement> groups = problem.getAsJsonArray("groups").asList();
    assertThat(results.summary().fits()).isEqualTo(groups.size());
    for (JsonElement element : groups) {
      JsonObject group = element.getAsJsonObject();
      String label = group.get("group").getAsString();
      int first =
          IntStream.range(0, table.rowCount())
              .filter(r -> label.equals(table.column(column).text(r)))
              .findFirst()
              .orElseThrow();
      assertParameters(table, first, group.get("estimates"), group.get("se"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"puromycin_upper_bound", "hobbs_lower_bound"})
  void aParameterAtABoundIsHeldFixed(String name) {
    JsonObject problem = Reference.problem("fit", name);
    Results results =
        run(problem, "lower", list(problem.get("lower")), "upper", list(problem.get("upper")));
    JsonObject held = problem.getAsJsonObject("active_held_fixed");
    assertThat(results.status()).isEqualTo(Status.CONVERGED_AT_BOUND);
    assertParameters(results.table(Output.PARAMETERS), 0, problem.get("estimates"), held.get("se"));
    assertClose(results.diagnostic("DF"), held.get("df"));
    assertClose(results.diagnostic("Residual SD"), held.get("residual_sd"));
  }

  @Test
  void aSharedParameterGivesTheFitWithIndicatorColumns() {
    JsonObject problem = Reference.problem("fit", "puromycin_shared_K");
    Results results =
        fit(
            Reference.data("fit", problem),
            "rate ~ Vm*conc/(K+conc)",
            "Vm=200,K=0.1",
            "group",
            "state",
            "shared",
            "K");
    Table table = results.table(Output.PARAMETERS);
    List<String> names = List.of("Vm_treated", "K", "Vm_untreated", "K");
    for (int row = 0; row < names.size(); row++) {
      assertClose(
          table.column("Estimate").numbers()[row],
          problem.getAsJsonObject("estimates").get(names.get(row)));
      assertClose(
          table.column("Std. Err.").numbers()[row],
          problem.getAsJsonObject("se").get(names.get(row)));
    }
    assertStatistics(results, problem);
  }

  @ParameterizedTest
  @ValueSource(strings = {"puromycin_huber_fixed_scale", "puromycin_huber_mad_scale"})
  void huberFitsMatch(String name) {
    JsonObject problem = Reference.problem("fit", name);
    String scale =
        problem.get("scale_is_fixed").getAsBoolean() ? problem.get("scale").getAsString() : "";
    Results results = run(problem, "loss", "huber", "loss-scale", scale);
    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    problem
        .getAsJsonObject("estimates")
        .asMap()
        .forEach((p, value) -> assertClose(results.estimate(p), value));
    assertClose(results.diagnostic("RSS"), problem.get("rss"));
    assertClose(results.diagnostic("Robust Scale"), problem.get("scale"));
    assertThat(results.diagnostic("AIC")).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"puromycin_treated,95", "puromycin_treated,90", "bod,95", "bod,90"})
  void profileLimitsAreTheExactOnes(String name, int percent) {
    JsonObject problem = Reference.problem("fit", name);
    Results results = run(problem, "ci", "profile", "level", "0." + percent);
    assertLimits(
        results, problem.getAsJsonObject("profile_ci_" + percent).getAsJsonObject("exact"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"puromycin_treated", "bod"})
  void waldLimitsAndBandsMatch(String name) {
    JsonObject problem = Reference.problem("fit", name);
    Results results = run(problem);
    assertLimits(results, problem.getAsJsonObject("wald_ci_95"));
    for (JsonElement element : problem.getAsJsonArray("bands_95")) {
      JsonObject band = element.getAsJsonObject();
      String x = band.keySet().iterator().next();
      Table row = Table.of(Column.ofNumbers(x, band.get(x).getAsDouble()));
      List<Column> predicted =
          Predictor.of(
                  results.model().spec(),
                  Analyses.with(Predictor.defaults(), "confidence", "true", "prediction", "true"),
                  row.schema())
              .start(results.model())
              .predict(row)
              .columns();
      List<String> keys = List.of("fit", "conf_lower", "conf_upper", "pred_lower", "pred_upper");
      IntStream.range(0, keys.size())
          .forEach(c -> assertClose(predicted.get(c).numbers()[0], band.get(keys.get(c))));
    }
  }

  private static Results run(JsonObject problem, String... options) {
    return fit(
        Reference.data("fit", problem),
        problem.get("formula").getAsString(),
        list(problem.get("start")),
        options);
  }

  private static String list(JsonElement values) {
    return Reference.values(values).entrySet().stream()
        .filter(entry -> !entry.getValue().isNaN())
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(","));
  }

  private static void assertParameters(
      Table table, int firstRow, JsonElement estimates, JsonElement errors) {
    for (int row = firstRow; row < firstRow + estimates.getAsJsonObject().size(); row++) {
      String name = table.column("Parameter").text(row);
      assertClose(table.column("Estimate").numbers()[row], estimates.getAsJsonObject().get(name));
      double error = table.column("Std. Err.").numbers()[row];
      if (errors.getAsJsonObject().has(name)) {
        assertClose(error, errors.getAsJsonObject().get(name));
      } else {
        assertThat(error).isNaN();
      }
    }
  }

  private static void assertStatistics(Results results, JsonObject problem) {
    Map.of(
            "Rows Used",
            "n",
            "DF",
            "df",
            "RSS",
            "rss",
            "Residual SD",
            "residual_sd",
            "Log-Likelihood",
            "loglik",
            "AIC",
            "aic",
            "BIC",
            "bic")
        .forEach((column, key) -> assertClose(results.diagnostic(column), problem.get(key)));
  }

  private static void assertLimits(Results results, JsonObject limits) {
    limits
        .asMap()
        .forEach(
            (name, pair) -> {
              assertClose(results.parameter(name, "CI Lower"), pair.getAsJsonArray().get(0));
              assertClose(results.parameter(name, "CI Upper"), pair.getAsJsonArray().get(1));
            });
  }

  private static void assertClose(double actual, JsonElement expected) {
    assertThat(actual)
        .isCloseTo(expected.getAsDouble(), within(SIX_DIGITS * Math.abs(expected.getAsDouble())));
  }
}
