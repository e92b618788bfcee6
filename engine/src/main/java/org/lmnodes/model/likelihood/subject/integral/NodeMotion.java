package org.lmnodes.model.likelihood.subject.integral;

import java.util.ArrayList;
import java.util.List;

/**
 * How the quadrature nodes m + R·x move with the parameters. The mode m and the upper triangular R
 * are defined by two constraints on the integrand h, whose derivatives by a parameter a give
 *
 * <pre>
 * ∂h/∂z = 0               m_a = -h_zz⁻¹·h_za
 * Rᵀ·(c·I - h_zz)·R = I   R_a = R·T_a,   T_a + T_aᵀ = Rᵀ·(h_zza + h_zzz·m_a)·R
 * </pre>
 *
 * <p>The second derivatives of m and R are never formed. They enter the Hessian only multiplied by
 * the log-integral's gradient in m and R, and that product is the second derivative of the
 * constraints, weighted by their Lagrange multipliers.
 */
final class NodeMotion {
  /** The v and B of the Lagrangian vᵀ·h_z + tr(B·h_zz). */
  record Multipliers(LaneMatrix ofSlope, LaneMatrix ofCurvature) {}

  private final Integrand integrand;
  private final Chunk chunk;
  private final Peak peak;
  private final Spread spread;
  private final Jet quadraticScores;
  private final int p;
  private final int q;
  private final LaneMatrix thirdDerivatives;

  /** T_a for each parameter. */
  private final List<LaneMatrix> stretches = new ArrayList<>();

  /** The q × p derivatives of m, and then of each column of R. */
  private final List<LaneMatrix> tangents = new ArrayList<>();

  NodeMotion(Integrand integrand, Chunk chunk, Peak peak, Spread spread, Jet quadraticScores) {
    this.spread = spread;
    this.integrand = integrand;
    this.chunk = chunk;
    this.peak = peak;
    this.quadraticScores = quadraticScores;
    p = integrand.variables.parameterCount();
    q = integrand.variables.effectCount();
    Jet scores = quadraticScores.plus(integrand.parameterJet(integrand.others, chunk, peak.mode()));
    LaneMatrix third = LaneMatrix.zero(q * q, q);
    for (Summand summand : integrand.others) {
      third = third.plus(summand.effectJet(chunk, peak.mode()).curvature());
    }
    thirdDerivatives = third;
    tangents.add(peak.spread().solve(scores.slope()));
    LaneMatrix curvatureChanges = scores.curvature().plus(third.times(tangents.get(0)));
    for (int a = 0; a < p; a++) {
      stretches.add(upperHalf(spread.whiten(curvatureChanges.unstack(a, q))));
    }
    List<LaneMatrix> rootChanges = stretches.stream().map(spread.root()::times).toList();
    for (int j = 0; j < q; j++) {
      int column = j;
      tangents.add(LaneMatrix.of(q, p, (i, a) -> rootChanges.get(a).get(i, column)));
    }
  }

  /** The q × p derivative of the node at x. */
  LaneMatrix tangent(double[] x) {
    LaneMatrix sum = tangents.get(0);
    for (int j = 0; j < q; j++) {
      sum = sum.plus(x[j], tangents.get(j + 1));
    }
    return sum;
  }

  /** The gradient of log det R. */
  LaneMatrix logVolumeGradient() {
    return LaneMatrix.of(1, p, (row, a) -> stretches.get(a).trace());
  }

  /** Adds the mean over the nodes of their {@linkplain Expansion#coupling coupling} terms. */
  void addCoupling(List<LaneMatrix> couplingMoments, double[] weights, HessianSum hessian) {
    for (int j = 0; j <= q; j++) {
      hessian.addCross(weights, couplingMoments.get(j), tangents.get(j));
    }
  }

  /**
   * Adds what the second derivatives of m and R contribute, except for the Hessian by θ alone of
   * the Lagrangian's quadratic summands, which the caller merges with their other share.
   *
   * @param slopeMoments the means over the nodes of ∂h/∂z times 1, x₁, ..., x_q
   */
  Multipliers addAcceleration(List<LaneMatrix> slopeMoments, double[] weights, HessianSum hessian) {
    LaneMatrix root = spread.root();
    LaneMatrix byRoot = LaneMatrix.stack(q, slopeMoments.subList(1, q + 1));
    LaneMatrix byStretch =
        root.transpose().times(byRoot).plus(LaneMatrix.identity(q, chunk.size()));
    LaneMatrix s =
        LaneMatrix.of(q, q, (i, j) -> byStretch.get(Math.min(i, j), Math.max(i, j))).times(0.5);
    addStretching(s, weights, hessian);

    LaneMatrix b = root.times(s).times(root.transpose());
    LaneMatrix pull = thirdDerivatives.transpose().times(LaneMatrix.stack(q * q, List.of(b)));
    LaneMatrix v = peak.spread().solve(slopeMoments.get(0).plus(pull));
    LaneMatrix coupling = quadraticScores.bend(v);
    for (Summand summand : integrand.others) {
      Expansion lagrangian = summand.expandConstraints(chunk, peak.mode(), v, b, weights, hessian);
      coupling = coupling.plus(lagrangian.coupling(tangents.get(0)));
    }
    hessian.addCross(weights, coupling, tangents.get(0));
    return new Multipliers(v, b);
  }

  /**
   * Adds the terms of second order in T: 2·tr(S·(T_aᵀ·T_b + T_a·T_b + T_b·T_a)) from the second
   * constraint, whose multiplier is S, and -tr(T_a·T_b) from log det R.
   */
  private void addStretching(LaneMatrix s, double[] weights, HessianSum hessian) {
    List<LaneMatrix> partners = new ArrayList<>();
    for (LaneMatrix t : stretches) {
      partners.add(t.plus(2, t.transpose()).times(s).plus(-0.5, t.transpose()));
    }
    hessian.addCross(
        weights, LaneMatrix.stack(q * q, partners), LaneMatrix.stack(q * q, stretches));
  }

  /** The upper triangular T for which T + Tᵀ is the given symmetric matrix. */
  private LaneMatrix upperHalf(LaneMatrix symmetric) {
    return LaneMatrix.of(
        q, q, (i, j) -> i > j ? Lanes.ZERO : Lanes.scaled(i == j ? 0.5 : 1, symmetric.get(i, j)));
  }
}
