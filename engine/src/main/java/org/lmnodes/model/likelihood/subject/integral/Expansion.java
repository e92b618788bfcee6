package org.lmnodes.model.likelihood.subject.integral;

/**
 * The derivatives of a function of the p parameters θ and the q effects z that are needed for each
 * subject apart: all up to second order but ∂²/∂θ².
 *
 * @param byParameters ∂/∂θ, 1 × p
 * @param byEffects ∂/∂z, q × 1
 * @param mixed ∂²/∂z∂θ, q × p
 * @param curvature ∂²/∂z², q × q
 */
record Expansion(
    LaneMatrix byParameters, LaneMatrix byEffects, LaneMatrix mixed, LaneMatrix curvature) {
  Expansion plus(Expansion other) {
    return new Expansion(
        byParameters.plus(other.byParameters),
        byEffects.plus(other.byEffects),
        mixed.plus(other.mixed),
        curvature.plus(other.curvature));
  }

  /** The total derivative by θ where z moves with θ as the q × p tangent says. */
  LaneMatrix gradientAlong(LaneMatrix tangent) {
    return byParameters.plus(byEffects.transpose().times(tangent));
  }

  /** The Y for which that movement adds Yᵀ·tangent + tangentᵀ·Y to the Hessian by θ. */
  LaneMatrix coupling(LaneMatrix tangent) {
    return mixed.plus(curvature.times(0.5).times(tangent));
  }
}
