package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lmnodes.analysis.settings.PredictorSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.inference.Pivot;
import org.lmnodes.inference.Response;
import org.lmnodes.inference.RowFunction;
import org.lmnodes.inference.RowLikelihood;
import org.lmnodes.inference.Uncertain;
import org.lmnodes.table.Rows;

/**
 * Some of the columns that a predictor appends, computed together.
 *
 * @param inputs the indices of the problem's inputs that they read
 */
record Forecast(List<String> names, BitSet inputs, Cells cells) {
  /** Computes the columns at the rows of one group. */
  interface Cells {
    List<double[]> at(Uncertain parameters, double[][] inputs, Rows rows);
  }

  /** A response's prediction, and the residuals and limits that the settings ask for. */
  static List<Forecast> of(Problem problem, Response response, Settings settings, String name) {
    List<Forecast> forecasts = new ArrayList<>();
    String suffix = " (" + response.label() + ")";
    forecasts.add(value(name.isBlank() ? "Prediction" + suffix : name, response.mean()));
    if (settings.get(PredictorSettings.RESIDUALS)) {
      forecasts.add(value("Residual" + suffix, response.observed().minus(response.mean())));
    }
    Pivot pivot = new Pivot(settings.get(PredictorSettings.LEVEL));
    int parameters = problem.model().parameters().size();
    if (settings.get(PredictorSettings.CONFIDENCE)) {
      forecasts.add(
          limits(
              "Confidence",
              suffix,
              RowFunction.withVariance(response.mean(), parameters),
              Optional.empty(),
              pivot));
    }
    if (settings.get(PredictorSettings.PREDICTION)) {
      if (problem.learner() != Learner.FIT) {
        throw PredictorSettings.PREDICTION.invalid(
            "only a least-squares model has prediction limits.");
      }
      RowFunction scatter = RowFunction.of(relativeVariance(problem));
      forecasts.add(
          limits(
              "Prediction",
              suffix,
              RowFunction.withVariance(response.mean(), parameters),
              Optional.of(scatter),
              pivot));
    }
    return forecasts;
  }

  /** Each row's log-likelihood. */
  static Forecast logLikelihood(Likelihood model) {
    RowLikelihood likelihood = new RowLikelihood(model);
    return new Forecast(
        List.of("Log-Likelihood"),
        likelihood.inputs(),
        (parameters, inputs, rows) -> List.of(likelihood.at(parameters, inputs, rows)));
  }

  private static Forecast value(String name, Expr expression) {
    RowFunction function = RowFunction.of(expression);
    return new Forecast(
        List.of(name),
        function.inputs(),
        (parameters, inputs, rows) -> List.of(function.at(parameters, inputs, rows).values()));
  }

  /** The variance of a row's error, relative to that of a row of weight 1. */
  private static Expr relativeVariance(Problem problem) {
    return problem
        .weighting()
        .map(
            weighting ->
                problem.hasKnownErrors()
                    ? weighting.value().square()
                    : weighting.value().reciprocal())
        .orElse(problem.model().graph().constant(1));
  }

  private static Forecast limits(
      String kind, String suffix, RowFunction mean, Optional<RowFunction> scatter, Pivot pivot) {
    BitSet read = mean.inputs();
    scatter.ifPresent(function -> read.or(function.inputs()));
    return new Forecast(
        List.of(kind + " Lower" + suffix, kind + " Upper" + suffix),
        read,
        (parameters, inputs, rows) -> {
          RowFunction.Values values = mean.at(parameters, inputs, rows);
          if (scatter.isPresent()) {
            double[] relative = scatter.get().at(parameters, inputs, rows).values();
            double[] variances = values.variances();
            Arrays.setAll(
                variances,
                i ->
                    relative[i] >= 0
                        ? variances[i] + parameters.errorVariance() * relative[i]
                        : Double.NaN);
          }
          double critical = pivot.critical(parameters.degreesOfFreedom());
          return List.of(values.limits(-critical), values.limits(critical));
        });
  }
}
