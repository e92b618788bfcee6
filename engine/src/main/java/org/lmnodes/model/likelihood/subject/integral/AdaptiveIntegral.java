package org.lmnodes.model.likelihood.subject.integral;

import java.util.ArrayList;
import java.util.List;

/**
 * Adaptive Gauss-Hermite quadrature: the rule is moved to each subject's mode m and scaled by the
 * curvature there, R·Rᵀ = (c·I - ∂²h/∂z²)⁻¹. Without the rule's {@linkplain GaussHermite#stiffening
 * c}, a peak that is flat on top, as under heavy tails, would scatter the nodes and give the sum a
 * pole. For one node c is as good as 0, and the sum is Laplace's approximation.
 *
 * <pre>
 * ℓ = log det R + log Σ wₖ·exp(h(m + R·xₖ) + ½·xₖᵀxₖ)
 * </pre>
 *
 * <p>The derivatives are those of this very sum, with nodes that move with the parameters, so they
 * are exact for any number of nodes. Over the nodes' shares of the sum, the gradient is the mean of
 * the total derivative of h, and the Hessian is the mean of its second derivative plus the variance
 * of its first. {@link NodeMotion} adds what comes from det R and from the nodes' acceleration.
 */
final class AdaptiveIntegral implements Integral {
  /** A node with a smaller share for every subject is left out of the derivatives. */
  private static final double NEGLIGIBLE_SHARE = 1e-12;

  private final Integrand integrand;
  private final Chunk chunk;
  private final GaussHermite rule;
  private final int effects;
  private final Peak peak;
  private final Spread spread;
  private final Jet quadraticAtMode;
  private final double[] mass;
  private final double[] logLikelihood;

  /**
   * A node of the rule, placed for each subject.
   *
   * @param offset its distance R·x from the mode
   * @param quadratic the jet of the quadratic summands and the prior there
   * @param mass its term of the sum, in units of the integrand at the mode
   */
  private record Node(double[] x, LaneMatrix offset, Jet quadratic, double[] mass) {}

  AdaptiveIntegral(Integrand integrand, Chunk chunk, GaussHermite rule) {
    this.integrand = integrand;
    this.chunk = chunk;
    this.rule = rule;
    effects = integrand.variables.effectCount();
    Peak first = Peak.ofQuadratic(integrand, chunk);
    peak =
        Peak.search(
            z -> integrand.addOthers(first.jet().shift(z.plus(-1, first.mode())), chunk, z),
            first.mode(),
            chunk.size());
    LaneMatrix identity = LaneMatrix.identity(effects, chunk.size());
    spread = Spread.repaired(peak.jet().hessian(0).plus(-rule.stiffening(), identity));
    quadraticAtMode = first.jet().shift(peak.mode().plus(-1, first.mode()));
    double[] sum = Lanes.ZERO;
    for (int k = 0; k < rule.nodes(); k++) {
      sum = Lanes.plus(sum, 1, node(k).mass);
    }
    mass = sum;
    logLikelihood = Lanes.plus(spread.logVolume(chunk.size()), 1, peak.jet().height()).clone();
    for (int s = 0; s < logLikelihood.length; s++) {
      if (Double.isFinite(logLikelihood[s])) {
        logLikelihood[s] += Math.log(mass[s]);
      }
    }
  }

  @Override
  public double[] logLikelihood() {
    return logLikelihood;
  }

  @Override
  public LaneMatrix mode() {
    return peak.mode();
  }

  /** Effects at which the model is undefined, far out in a tail, have no mass. */
  private Node node(int index) {
    double[] x = new double[effects];
    double logWeight = rule.node(index, x);
    LaneMatrix offset = spread.root().times(x);
    Jet quadratic = quadraticAtMode.shift(offset);
    LaneMatrix z = peak.mode().plus(offset);
    double[] drop = Lanes.plus(quadratic.height(), -1, peak.jet().height());
    for (Summand summand : integrand.others) {
      drop = Lanes.plus(drop, 1, summand.value(chunk, z));
    }
    double[] nodeMass = new double[chunk.size()];
    for (int s = 0; s < nodeMass.length; s++) {
      nodeMass[s] = Double.isNaN(drop[s]) ? 0 : Math.exp(drop[s] + logWeight);
    }
    return new Node(x, offset, quadratic, nodeMass);
  }

  @Override
  public LaneMatrix differentiate(double[] weights, HessianSum hessian) {
    Jet quadraticScores = integrand.parameterJet(integrand.quadratic, chunk, peak.mode());
    NodeMotion motion = new NodeMotion(integrand, chunk, peak, spread, quadraticScores);
    Means means = new Means(quadraticScores, motion, weights, hessian);
    for (int k = 0; k < rule.nodes(); k++) {
      means.add(node(k));
    }
    return means.finish();
  }

  /** Means over the nodes. The "moments" are those with 1, x₁, ..., x_q. */
  private final class Means {
    private final Jet quadraticScores;
    private final NodeMotion motion;
    private final double[] weights;
    private final HessianSum hessian;
    private final List<LaneMatrix> slopeMoments = new ArrayList<>();
    private final List<LaneMatrix> couplingMoments = new ArrayList<>();
    private LaneMatrix score;
    private LaneMatrix offset = LaneMatrix.zero(effects, 1);
    private LaneMatrix offsetSquare = LaneMatrix.zero(effects, effects);

    Means(Jet quadraticScores, NodeMotion motion, double[] weights, HessianSum hessian) {
      this.quadraticScores = quadraticScores;
      this.motion = motion;
      this.weights = weights;
      this.hessian = hessian;
      int parameters = integrand.variables.parameterCount();
      score = LaneMatrix.zero(1, parameters);
      for (int j = 0; j <= effects; j++) {
        slopeMoments.add(LaneMatrix.zero(effects, 1));
        couplingMoments.add(LaneMatrix.zero(effects, parameters));
      }
    }

    void add(Node node) {
      double[] share = new double[chunk.size()];
      boolean matters = false;
      for (int s = 0; s < share.length; s++) {
        share[s] = weights[s] == 0 ? 0 : node.mass[s] / mass[s];
        matters |= share[s] > NEGLIGIBLE_SHARE;
      }
      if (matters) {
        add(node, share, Lanes.addProduct(Lanes.ZERO, share, weights));
      }
    }

    private void add(Node node, double[] share, double[] weightedShare) {
      Expansion h = expand(node, weightedShare);
      LaneMatrix tangent = motion.tangent(node.x);
      LaneMatrix gradient = h.gradientAlong(tangent);
      hessian.addSquare(1, weightedShare, gradient);
      score = score.plus(gradient.weighted(share));
      addMoments(slopeMoments, h.byEffects().weighted(share), node.x);
      addMoments(couplingMoments, h.coupling(tangent).weighted(share), node.x);
      LaneMatrix sharedOffset = node.offset.weighted(share);
      offset = offset.plus(sharedOffset);
      offsetSquare = offsetSquare.plus(sharedOffset.times(node.offset.transpose()));
    }

    private Expansion expand(Node node, double[] weightedShare) {
      Jet scores = quadraticScores.shift(node.offset);
      Expansion sum =
          new Expansion(
              scores.value(), node.quadratic.slope(), scores.slope(), node.quadratic.hessian(0));
      LaneMatrix z = peak.mode().plus(node.offset);
      for (Summand summand : integrand.others) {
        sum = sum.plus(summand.expand(chunk, z, weightedShare, hessian));
      }
      return sum;
    }

    private void addMoments(List<LaneMatrix> moments, LaneMatrix value, double[] x) {
      for (int j = 0; j <= effects; j++) {
        moments.set(j, moments.get(j).plus(j == 0 ? 1 : x[j - 1], value));
      }
    }

    LaneMatrix finish() {
      hessian.addSquare(-1, weights, score);
      motion.addCoupling(couplingMoments, weights, hessian);
      NodeMotion.Multipliers multipliers = motion.addAcceleration(slopeMoments, weights, hessian);
      // The mean of a quadratic's Hessian by the parameters needs only the nodes' two moments.
      LaneMatrix v = multipliers.ofSlope().plus(offset);
      LaneMatrix b = multipliers.ofCurvature().plus(0.5, offsetSquare);
      for (Summand summand : integrand.quadratic) {
        summand.addHessian(chunk, peak.mode(), v, b, weights, hessian);
      }
      return score.plus(motion.logVolumeGradient());
    }
  }
}
