package org.lmnodes.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.Squares;

/**
 * The response, fitted values and weights of a least-squares study at some estimates, by group and
 * then by row. A group that has no fit has no rows here.
 */
record Observations(double[][] response, double[][] fitted, double[][] weights) {
  /** The median size of a standard normal value, to the digits by which the scale is defined. */
  private static final double NORMAL_QUARTILE = 0.6745;

  /** The observations at these estimates, with the weights that the user's expression gives. */
  static Observations at(IntFunction<RegressionEstimator> groups, List<Estimate> estimates) {
    int count = estimates.size();
    Observations at =
        new Observations(new double[count][0], new double[count][0], new double[count][0]);
    for (int g = 0; g < count; g++) {
      if (estimates.get(g).hasValues()) {
        RegressionEstimator estimator = groups.apply(g);
        at.response[g] = estimator.response().clone();
        at.fitted[g] = estimator.fitted(estimates.get(g).values()).clone();
        at.weights[g] = estimator.weights(estimates.get(g).values()).clone();
      }
    }
    return at;
  }

  Observations withResponse(double[][] newResponse) {
    return new Observations(newResponse, fitted, weights);
  }

  Observations withWeights(double[][] newWeights) {
    return new Observations(response, fitted, newWeights);
  }

  /** The groups' estimators with this response and these weights in place of their own. */
  IntFunction<RegressionEstimator> replacing(IntFunction<RegressionEstimator> groups) {
    return g ->
        response[g].length == 0 ? groups.apply(g) : groups.apply(g).with(response[g], weights[g]);
  }

  /** The weighted residuals √w·(y - fitted) of all groups. */
  double[] residuals() {
    return all(this::residual).toArray();
  }

  /** These observations with each weight multiplied by a function of the weighted residual. */
  Observations reweighted(DoubleUnaryOperator factor) {
    double[][] scaled = new double[weights.length][];
    Arrays.setAll(scaled, g -> weights(g, factor));
    return withWeights(scaled);
  }

  /** One group's weights, each multiplied by a function of the weighted residual. */
  double[] weights(int g, DoubleUnaryOperator factor) {
    double[] scaled = new double[weights[g].length];
    Arrays.setAll(scaled, i -> weights[g][i] * factor.applyAsDouble(residual(g, i)));
    return scaled;
  }

  /** These observations with this share of their own weights, and the rest of another's. */
  Observations blendedWith(Observations other, double share) {
    return withWeights(each((g, i) -> share * weights[g][i] + (1 - share) * other.weights[g][i]));
  }

  /** median|r|/0.6745 of the weighted residuals, but no less than their rounding error. */
  double robustScale() {
    double[] sizes = Arrays.stream(residuals()).map(Math::abs).sorted().toArray();
    double median =
        sizes.length == 0 ? 0 : (sizes[(sizes.length - 1) / 2] + sizes[sizes.length / 2]) / 2;
    return Math.max(median / NORMAL_QUARTILE, roundingLevel());
  }

  /** The sums of squares of all groups, each about its own mean, with a rank of 0. */
  Squares squares() {
    double[] means = new double[fitted.length];
    double[][] weighted = each((g, i) -> weights[g][i] * response[g][i]);
    Arrays.setAll(means, g -> Arrays.stream(weighted[g]).sum() / Arrays.stream(weights[g]).sum());
    return new Squares(
        all((g, i) -> Math.pow(residual(g, i), 2)).sum(),
        all((g, i) -> weights[g][i] * Math.pow(response[g][i] - means[g], 2)).sum(),
        all((g, i) -> Math.log(weights[g][i])).sum(),
        0);
  }

  /** These observations with each weighted residual replaced, in order, by a function of it. */
  Observations withResiduals(DoubleUnaryOperator replacement) {
    return withResponse(
        each(
            (g, i) ->
                weights[g][i] == 0
                    ? response[g][i]
                    : fitted[g][i]
                        + replacement.applyAsDouble(residual(g, i)) / Math.sqrt(weights[g][i])));
  }

  /** The largest weighted change of a fitted value since an earlier fit of the same rows. */
  double changeSince(Observations earlier) {
    return largest(
        (g, i) ->
            i < earlier.fitted[g].length
                ? Math.sqrt(weights[g][i]) * Math.abs(fitted[g][i] - earlier.fitted[g][i])
                : Double.POSITIVE_INFINITY);
  }

  /** The size below which a weighted residual is rounding error. */
  double roundingLevel() {
    double size = largest((g, i) -> Math.sqrt(weights[g][i]) * Math.abs(fitted[g][i]));
    return Math.max(64 * Math.ulp(size), Double.MIN_NORMAL);
  }

  private double residual(int g, int i) {
    return Math.sqrt(weights[g][i]) * (response[g][i] - fitted[g][i]);
  }

  private interface RowFunction {
    double at(int group, int row);
  }

  private double largest(RowFunction function) {
    return all(function).max().orElse(0);
  }

  private DoubleStream all(RowFunction function) {
    return Arrays.stream(each(function)).flatMapToDouble(Arrays::stream);
  }

  private double[][] each(RowFunction function) {
    double[][] values = new double[fitted.length][];
    for (int g = 0; g < values.length; g++) {
      values[g] = new double[fitted[g].length];
      for (int i = 0; i < values[g].length; i++) {
        values[g][i] = function.at(g, i);
      }
    }
    return values;
  }
}
