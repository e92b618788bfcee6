package org.lmnodes.model.likelihood.subject.integral;

import java.util.ArrayList;
import java.util.List;

/**
 * The logarithm ℓ = log Σ exp(ℓ_g) of a sum over classes, for each subject of a chunk. Over the
 * classes' shares of the sum, its gradient is the mean of theirs, and its Hessian is the mean of
 * theirs plus the variance of their gradients.
 */
final class Mixture {
  private final List<Integral> classes = new ArrayList<>();
  private final double[][] shares;
  private final double[] logSum;

  Mixture(List<Integrand> integrands, Chunk chunk, GaussHermite rule) {
    integrands.forEach(integrand -> classes.add(integrand.integrate(chunk, rule)));
    if (classes.size() == 1) {
      shares = new double[][] {Lanes.filled(chunk.size(), 1)};
      logSum = classes.get(0).logLikelihood();
    } else {
      shares = new double[classes.size()][chunk.size()];
      logSum = new double[chunk.size()];
      for (int s = 0; s < logSum.length; s++) {
        logSum[s] = share(s);
      }
    }
  }

  private double share(int subject) {
    double largest = Double.NEGATIVE_INFINITY;
    for (Integral integral : classes) {
      largest = Math.max(largest, integral.logLikelihood()[subject]);
    }
    double sum = 0;
    for (int g = 0; g < shares.length; g++) {
      shares[g][subject] = Math.exp(classes.get(g).logLikelihood()[subject] - largest);
      sum += shares[g][subject];
    }
    for (double[] share : shares) {
      share[subject] /= sum;
    }
    return Double.isFinite(largest) ? largest + Math.log(sum) : largest;
  }

  double[] logSum() {
    return logSum;
  }

  /** The classes' shares of the sum, by class and subject. */
  double[][] shares() {
    return shares;
  }

  /** The mean over the classes of the most probable effects. */
  LaneMatrix meanMode() {
    LaneMatrix mean = classes.get(0).mode().weighted(shares[0]);
    for (int g = 1; g < shares.length; g++) {
      mean = mean.plus(classes.get(g).mode().weighted(shares[g]));
    }
    return mean;
  }

  /** As {@link Integral#differentiate}. */
  LaneMatrix differentiate(double[] weights, HessianSum hessian) {
    if (classes.size() == 1) {
      return classes.get(0).differentiate(weights, hessian);
    }
    LaneMatrix mean = LaneMatrix.zero(1, hessian.size());
    for (int g = 0; g < shares.length; g++) {
      double[] classWeights = Lanes.addProduct(Lanes.ZERO, shares[g], weights);
      LaneMatrix scores = classes.get(g).differentiate(classWeights, hessian);
      hessian.addSquare(1, classWeights, scores);
      mean = mean.plus(scores.weighted(shares[g]));
    }
    hessian.addSquare(-1, weights, mean);
    return mean;
  }
}
