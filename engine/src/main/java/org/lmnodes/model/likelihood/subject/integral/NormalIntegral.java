package org.lmnodes.model.likelihood.subject.integral;

import java.util.ArrayList;
import java.util.List;

/**
 * The closed form for an integrand h that is quadratic in the effects, in time linear in the rows.
 * With the mode m, H = -∂²h/∂z² and C = H⁻¹, and subscripts for derivatives by parameters:
 *
 * <pre>
 * ℓ    = h(m) - ½·log det H
 * ℓ_a  = h_a - ½·tr(C·H_a)
 * ℓ_ab = h_ab - ½·tr(C·H_ab) + h_azᵀ·C·h_bz + ½·tr(C·H_a·C·H_b)
 * </pre>
 */
final class NormalIntegral implements Integral {
  private final Integrand integrand;
  private final Chunk chunk;
  private final Peak peak;
  private final double[] logLikelihood;

  NormalIntegral(Integrand integrand, Chunk chunk) {
    this.integrand = integrand;
    this.chunk = chunk;
    peak = Peak.ofQuadratic(integrand, chunk);
    logLikelihood = peak.laplace(chunk.size());
  }

  @Override
  public double[] logLikelihood() {
    return logLikelihood;
  }

  @Override
  public LaneMatrix mode() {
    return peak.mode();
  }

  @Override
  public LaneMatrix differentiate(double[] weights, HessianSum hessian) {
    int p = integrand.variables.parameterCount();
    int q = integrand.variables.effectCount();
    Spread spread = peak.spread();
    LaneMatrix halfCovariance = spread.covariance().times(0.5);
    for (Summand summand : integrand.quadratic) {
      summand.addHessian(chunk, peak.mode(), halfCovariance, weights, hessian);
    }
    Jet scores =
        integrand.parameterJet(integrand.quadratic, chunk, peak.anchor()).shift(peak.correction());
    List<LaneMatrix> whitened = new ArrayList<>();
    for (int a = 0; a < p; a++) {
      whitened.add(spread.whiten(scores.hessian(a)));
    }
    hessian.addSquare(1, weights, spread.root().transpose().times(scores.slope()));
    hessian.addSquare(0.5, weights, LaneMatrix.stack(q * q, whitened));
    return scores.value().plus(0.5, LaneMatrix.of(1, p, (row, a) -> whitened.get(a).trace()));
  }
}
