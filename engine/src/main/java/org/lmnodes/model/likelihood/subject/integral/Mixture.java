package org.lmnodes.model.likelihood.subject.integral;

import java.util.Arrays;
import java.util.List;

/**
 * The likelihood ℓ = log Σ π_g·exp(ℓ_g) of each subject of a chunk, where the classes have the
 * log-likelihoods ℓ_g and the prior probabilities π_g ∝ exp(η_g). With the posterior ones τ_g:
 *
 * <pre>
 * ∇ℓ  = E_τ[∇ℓ_g + ∇η_g] - E_π[∇η_g]
 * ∇²ℓ = E_τ[∇²ℓ_g + ∇²η_g] - E_π[∇²η_g] + Var_τ[∇ℓ_g + ∇η_g] - Var_π[∇η_g]
 * </pre>
 */
final class Mixture {
  private final List<Integral> classes;
  private final List<Integral> logits;
  private final double[][] prior;
  private final double[][] posterior;
  private final double[] logLikelihood;

  /**
   * Sums the classes.
   *
   * @param logits the η_g, as integrals over no effects; none for a single class
   */
  Mixture(List<Integral> classes, List<Integral> logits, int subjects) {
    this.classes = classes;
    this.logits = logits;
    if (logits.isEmpty()) {
      prior = new double[][] {Lanes.filled(subjects, 1)};
      posterior = prior;
      logLikelihood = classes.get(0).logLikelihood();
      return;
    }
    prior = new double[classes.size()][];
    posterior = new double[classes.size()][];
    Arrays.setAll(prior, g -> logits.get(g).logLikelihood().clone());
    // The logits are centred first, or huge ones would round the log-likelihoods away.
    centre(prior);
    Arrays.setAll(posterior, g -> Lanes.plus(prior[g], 1, classes.get(g).logLikelihood()));
    double[] largest = centre(posterior);
    double[] priorSum = normalise(prior);
    double[] sum = normalise(posterior);
    logLikelihood = new double[subjects];
    for (int s = 0; s < subjects; s++) {
      boolean finite = Double.isFinite(largest[s]);
      logLikelihood[s] = largest[s] + (finite ? Math.log(sum[s] / priorSum[s]) : 0);
    }
  }

  /** Subtracts each subject's largest value from all its values, and returns it. */
  private static double[] centre(double[][] logs) {
    double[] largest = logs[0].clone();
    for (double[] log : logs) {
      for (int s = 0; s < log.length; s++) {
        largest[s] = Math.max(largest[s], log[s]);
      }
    }
    Arrays.setAll(logs, g -> Lanes.plus(logs[g], -1, largest));
    return largest;
  }

  /** Turns logarithms into probabilities, and returns the sums that they were divided by. */
  private static double[] normalise(double[][] logs) {
    double[] sum = new double[logs[0].length];
    for (double[] log : logs) {
      for (int s = 0; s < sum.length; s++) {
        log[s] = Math.exp(log[s]);
        sum[s] += log[s];
      }
    }
    for (double[] share : logs) {
      for (int s = 0; s < sum.length; s++) {
        share[s] /= sum[s];
      }
    }
    return sum;
  }

  double[] logLikelihood() {
    return logLikelihood;
  }

  /** The probability of each class given the data, G × 1. */
  LaneMatrix posterior() {
    return LaneMatrix.column(posterior);
  }

  /** The mean over the classes of the most probable effects. */
  LaneMatrix meanMode() {
    LaneMatrix mean = classes.get(0).mode().weighted(posterior[0]);
    for (int g = 1; g < posterior.length; g++) {
      mean = mean.plus(classes.get(g).mode().weighted(posterior[g]));
    }
    return mean;
  }

  /** As {@link Integral#differentiate}. */
  LaneMatrix differentiate(double[] weights, HessianSum hessian) {
    if (logits.isEmpty()) {
      return classes.get(0).differentiate(weights, hessian);
    }
    LaneMatrix posteriorMean = LaneMatrix.zero(1, hessian.size());
    LaneMatrix priorMean = posteriorMean;
    for (int g = 0; g < classes.size(); g++) {
      double[] after = Lanes.addProduct(Lanes.ZERO, posterior[g], weights);
      double[] before = Lanes.addProduct(Lanes.ZERO, prior[g], weights);
      LaneMatrix logit = logits.get(g).differentiate(Lanes.plus(after, -1, before), hessian);
      LaneMatrix joint = classes.get(g).differentiate(after, hessian).plus(logit);
      hessian.addSquare(1, after, joint);
      hessian.addSquare(-1, before, logit);
      posteriorMean = posteriorMean.plus(joint.weighted(posterior[g]));
      priorMean = priorMean.plus(logit.weighted(prior[g]));
    }
    hessian.addSquare(-1, weights, posteriorMean);
    hessian.addSquare(1, weights, priorMean);
    return posteriorMean.plus(-1, priorMean);
  }
}
