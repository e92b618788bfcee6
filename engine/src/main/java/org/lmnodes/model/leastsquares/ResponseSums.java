package org.lmnodes.model.leastsquares;

import org.lmnodes.table.Rows;

/**
 * What a fit needs to know of its response y and weights w.
 *
 * @param total Σ w·(y - ȳ)², about the weighted mean
 * @param norm the square root of Σ w·y²
 * @param logWeights Σ log w over the weights that are not 0
 */
record ResponseSums(double total, double norm, double logWeights) {
  static ResponseSums of(Observations observations, int responseInput, int rootWeightInput) {
    double[] y = observations.columns()[responseInput];
    double[] roots = observations.columns()[rootWeightInput];
    Rows rows = observations.rows();
    return roots == null ? unweighted(y, rows) : weighted(y, roots, rows);
  }

  /** One pass about the first value, which is too near the mean for much to cancel. */
  private static ResponseSums unweighted(double[] y, Rows rows) {
    double origin = rows.size() > 0 ? y[rows.get(0)] : 0;
    double sum = 0;
    double squares = 0;
    // In pairs, since each addition waits for the last. If the first row is left over, it adds 0.
    for (int k = rows.size() % 2; k < rows.size(); k += 2) {
      double one = y[rows.get(k)] - origin;
      double other = y[rows.get(k + 1)] - origin;
      sum += one + other;
      squares += one * one + other * other;
    }
    double shift = sum / rows.size();
    double mean = origin + shift;
    double total = Math.max(0, squares - shift * sum);
    return new ResponseSums(total, Math.sqrt(total + rows.size() * mean * mean), 0);
  }

  private static ResponseSums weighted(double[] y, double[] roots, Rows rows) {
    double origin = rows.size() > 0 ? y[rows.get(0)] : 0;
    double weight = 0;
    double sum = 0;
    double logRoots = 0;
    for (int k = 0; k < rows.size(); k++) {
      int i = rows.get(k);
      double w = roots[i] * roots[i];
      weight += w;
      sum += w * (y[i] - origin);
      logRoots += roots[i] > 0 ? Math.log(roots[i]) : 0;
    }
    double mean = weight > 0 ? origin + sum / weight : origin;
    double total = 0;
    for (int k = 0; k < rows.size(); k++) {
      int i = rows.get(k);
      double deviation = roots[i] * (y[i] - mean);
      total += deviation * deviation;
    }
    return new ResponseSums(total, Math.sqrt(total + weight * mean * mean), 2 * logRoots);
  }
}
