package org.lmnodes.model.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lmnodes.testing.Analyses.maximize;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.analysis.Results;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Reference;

/** Likelihoods over independent rows whose maxima are known from other software. */
class RowWiseReferenceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "birthwt_logistic",
        "insurance_poisson_offset",
        "warpbreaks_negative_binomial",
        "trees_gamma",
        "lung_weibull",
        "faithful_normal_mixture"
      })
  void matchesAWrittenOutLikelihoodByEveryMethod(String name) {
    JsonObject problem = Reference.problem("likelihood", name);
    Table data = Reference.data("likelihood", problem);
    String model = "loglik = " + problem.get("row_loglik").getAsString();
    String start =
        Reference.values(problem.get("start")).entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining(","));

    for (String method : List.of("trust-region", "marquardt")) {
      assertMatches(problem, maximize(data, model, start, "method", method));
      assertMatches(
          problem,
          maximize(data, model, start, "method", method, "derivatives", "finite-differences"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          birthwt_logistic | low ~ bernoulli(plogis(b0 + b_age*age + b_lwt*lwt + b_smoke*smoke + b_ht*ht + b_ui*ui))
          insurance_poisson_offset | Claims ~ poisson(Holders*exp(b0 + b_D2*D2 + b_D3*D3 + b_D4*D4 + b_Group*Group + b_Age*Age))
          warpbreaks_negative_binomial | breaks ~ negbinomial(exp(b0 + b_woolB*woolB + b_M*tensionM + b_H*tensionH), exp(log_theta))
          trees_gamma | k = exp(log_shape); Volume ~ gamma(k, k/exp(b0 + b_girth*log(Girth) + b_height*log(Height)))
          lung_weibull | time ~ weibull(1/exp(log_scale), exp(b0 + b_age*age + b_sex*sex + b_ecog*ph_ecog + b_wtloss*wt_loss)) right_censored(event == 0)
          """)
  void matchesADistributionWithoutStarts(String name, String model) {
    JsonObject problem = Reference.problem("likelihood", name);
    String names = String.join(",", Reference.values(problem.get("start")).keySet());

    assertMatches(problem, maximize(Reference.data("likelihood", problem), model, names));
  }

  private static void assertMatches(JsonObject problem, Results results) {
    assertThat(results.status()).isEqualTo(Status.CONVERGED);
    assertThat(results.diagnostic("Rows Used")).isEqualTo(problem.get("n").getAsDouble());
    assertThat(results.diagnostic("Log-Likelihood"))
        .isCloseTo(problem.get("loglik").getAsDouble(), within(1e-8));
    Map<String, Double> estimates = Reference.values(problem.get("estimates"));
    estimates.forEach(
        (name, value) ->
            assertThat(results.estimate(name)).isCloseTo(value, withinPercentage(1e-4)));
    Reference.values(problem.get("se"))
        .forEach(
            (name, value) ->
                assertThat(results.standardError(name)).isCloseTo(value, withinPercentage(2e-3)));
  }
}
