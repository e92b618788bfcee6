package org.lmnodes.model.likelihood.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.logLikelihood;
import static org.lmnodes.model.likelihood.subject.RandomEffectsTest.with;
import static org.lmnodes.testing.Analyses.maximize;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.Results;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Reference;
import org.lmnodes.testing.Threads;

/** Public data with known maxima. */
class ReferenceModelsTest {
  private static final String CBPP =
      "random u by herd; incidence ~ binomial(size, plogis(b0 + b2*p2 + b3*p3 + b4*p4 + u))";

  private static JsonObject problem(String name) {
    return Reference.problem("likelihood", name);
  }

  private static Table data(JsonObject problem) {
    return Reference.data("likelihood", problem);
  }

  private static void assertMaximum(Results fit, JsonObject problem, double tolerance) {
    assertThat(fit.status()).as(fit.message()).isEqualTo(Status.CONVERGED);
    assertThat(logLikelihood(fit))
        .isCloseTo(problem.get("loglik").getAsDouble(), within(tolerance));
  }

  /** Compares the parameters of a list of "name" or "ours=theirs", to a relative tolerance. */
  private static void assertParameters(
      Results fit, JsonObject problem, double tolerance, String names) {
    Map<String, Double> estimates = Reference.values(problem.get("estimates"));
    Map<String, Double> errors = Reference.values(problem.get("se"));
    for (String pair : names.split(" ", -1)) {
      String ours = pair.replaceAll("=.*", "");
      String theirs = pair.replaceAll(".*=", "");
      assertThat(fit.estimate(ours) / estimates.get(theirs))
          .as(ours)
          .isCloseTo(1, within(tolerance));
      assertThat(fit.standardError(ours) / errors.get(theirs))
          .as(ours)
          .isCloseTo(1, within(tolerance));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "finite-differences"})
  void thePapersMixedModelIsReachedFromItsTrivialStartOnAnyThreads(String derivatives) {
    JsonObject problem = problem("dataEx_random_intercept");
    Table data = data(problem);
    Analysis analysis =
        Analyses.of(
            Learner.MAXIMIZE,
            data,
            "random u by i; Y ~ normal(b0 + b_t*t + b_X1*X1 + b_X3*X3 + b_tX1*t*X1 + u, sigma)",
            "b0=0,b_t=0,b_X1=0,b_X3=0,b_tX1=0,sd(u)=1,sigma=1",
            "derivatives",
            derivatives);

    Results fit = analysis.run(data, Workers.SERIAL);

    assertMaximum(fit, problem, 1e-6);
    double tolerance = derivatives.equals("exact") ? 1e-6 : 1e-3;
    assertParameters(fit, problem, tolerance, "b0 b_t b_X1 b_X3 b_tX1 sd(u)=sd_u sigma");
    Table parallel = analysis.run(data, Threads.of(2)).table(Output.PARAMETERS);
    for (String column : new String[] {"Estimate", "Std. Err."}) {
      assertThat(parallel.column(column).numbers())
          .containsExactly(fit.table(Output.PARAMETERS).column(column).numbers());
    }
  }

  @Test
  void marquardtsMethodTakesAboutThePapersEighteenIterations() {
    JsonObject problem = problem("dataEx_random_intercept");

    Results fit =
        Analyses.maximize(
            data(problem),
            "random u by i; Y ~ normal(b0 + b_t*t + b_X1*X1 + b_X3*X3 + b_tX1*t*X1 + u, sigma)",
            "b0=0,b_t=0,b_X1=0,b_X3=0,b_tX1=0,sd(u)=1,sigma=1",
            "method",
            "marquardt",
            "derivatives",
            "finite-differences",
            "polish",
            "false");

    assertMaximum(fit, problem, 1e-5);
    assertThat(fit.diagnostic("Iterations")).isLessThanOrEqualTo(20);
  }

  @Test
  void sleepstudyHasCorrelatedSlopes() {
    JsonObject problem = problem("sleepstudy_random_slope");
    String model = "random u0, u1 by Subject; Reaction ~ normal(b0 + u0 + (b1 + u1)*Days, sigma)";

    Results fit = maximize(data(problem), model, "b0,b1,sigma");

    assertMaximum(fit, problem, 1e-7);
    assertParameters(fit, problem, 1e-6, "b0 b1 sigma sd(u0)=l11");
    Map<String, Double> derived = Reference.values(problem.get("derived"));
    assertThat(fit.estimate("sd(u1)")).isCloseTo(derived.get("sd_u1"), within(1e-6));
    assertThat(fit.estimate("cor(u0,u1)")).isCloseTo(derived.get("correlation"), within(1e-6));
  }

  @Test
  void cbppMatchesTheAccurateIntegral() {
    JsonObject problem = problem("cbpp_binomial_glmm");

    Results fit = maximize(data(problem), CBPP, "b0,b2,b3,b4");

    assertMaximum(fit, problem, 1e-7);
    assertParameters(fit, problem, 1e-5, "b0 b2 b3 b4 sd(u)=sd_u");
  }

  @Test
  void onePointGivesLaplacesMaximum() {
    JsonObject problem = problem("cbpp_binomial_glmm");
    JsonObject laplace = problem.getAsJsonObject("laplace");

    Results fit = maximize(data(problem), CBPP, "b0,b2,b3,b4", "quadrature-points", "1");

    assertMaximum(fit, laplace, 1e-7);
    assertThat(fit.estimate("sd(u)"))
        .isCloseTo(Reference.values(laplace.get("estimates")).get("sd_u"), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lKe=-2.5,lKa=0.5,lCl=-3,sd(u1)=0.5,sd(u2)=0.5,sigma=1",
        "lKe=-2.5,lKa=0.5,lCl=-3,sigma"
      })
  void theophyllineIsNonlinearInItsEffects(String start) {
    JsonObject problem = problem("theoph_nonlinear_mixed");
    String model =
        """
        random u1, u2 independent by Subject
        ke = exp(lKe); ka = exp(lKa + u1); Cl = exp(lCl + u2)
        conc ~ normal(Dose*ke*ka/(Cl*(ka - ke))*(exp(-ke*Time) - exp(-ka*Time)), sigma)
        """;

    Results fit = maximize(data(problem), model, start);

    assertMaximum(fit, problem, 1e-4);
    assertParameters(fit, problem, 3e-4, "lKe lKa lCl sd(u1)=sd_lKa sd(u2)=sd_lCl sigma");
  }

  @Test
  void theGeysersWaitingTimesAreAMixtureOverRows() {
    JsonObject problem = problem("faithful_normal_mixture");

    Results fit = maximize(data(problem), "classes 2; waiting ~ normal(mu[class], s[class])", "");

    assertMaximum(fit, problem, 1e-7);
    assertParameters(fit, problem, 1e-5, "mu[1]=mu1 mu[2]=mu2 membership[1]=logit_p");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void latentClassMixedModelsNeedNoStarts(int classes) {
    JsonObject problem = problem("hlme_G" + classes);
    String model =
        "classes "
            + classes
            + " by ID; random u0, u1 by ID;"
            + (classes > 1 ? "membership = xi0[class] + xiX2[class]*X2 + xiX3[class]*X3;" : "")
            + "Y ~ normal(b0[class] + u0 + (bTime[class] + u1)*Time + bX1*X1 + bTimeX1*Time*X1, sigma)";

    Results fit = maximize(data(problem), model, "bX1,bTimeX1,sigma");

    assertMaximum(fit, problem, 1e-6);
    assertParameters(fit, problem, 1e-4, "bX1 bTimeX1 sigma sd(u0)=l11");
    for (int g = 1; g <= classes; g++) {
      String names = "b0[g]=b0_g bTime[g]=bTime_g" + (g < classes ? " xiX2[g]=xiX2_g" : "");
      assertParameters(fit, problem, 1e-4, names.replace("g", String.valueOf(g)));
    }
  }

  /** Each model has one scaling of the marker, since all nine fits would take half a minute. */
  @ParameterizedTest
  @CsvSource({"value, 1", "slope, 10", "both, 0.1"})
  void theExampleJointModelsGiveThePapersTableInAnyUnit(String association, double scale)
      throws IOException {
    JsonObject problem = problem("prothro_joint_" + association);
    Table data = data(problem);
    double[] marker = data.column("pro").numbers();
    String model = Files.readString(Path.of("../examples/joint-" + association + ".lm"));
    String start = model.lines().findFirst().orElseThrow().replaceAll(".*--start ", "");

    Results fit = maximize(with(data, "pro", row -> scale * marker[row]), model, start);

    assertThat(fit.status()).as(fit.message()).isEqualTo(Status.CONVERGED);
    assertThat(logLikelihood(fit) + marker.length * Math.log(scale))
        .isCloseTo(problem.getAsJsonObject("published").get("loglik").getAsDouble(), within(0.01));
  }
}
