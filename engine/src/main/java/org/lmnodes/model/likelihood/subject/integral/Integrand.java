package org.lmnodes.model.likelihood.subject.integral;

import java.util.BitSet;
import java.util.List;

/**
 * The log-density h(θ, z) = Σ f(θ, z) - ½·zᵀz of a subject's data and effects in one class. The
 * quadratic summands collapse into a few numbers for each subject, so that only the others are ever
 * evaluated at quadrature nodes.
 */
public final class Integrand {
  final Variables variables;
  final List<Summand> quadratic;
  final List<Summand> others;

  /** Creates the integrand that is the sum of these. */
  public Integrand(Variables variables, List<Summand> summands) {
    this.variables = variables;
    quadratic = summands.stream().filter(Summand::isQuadratic).toList();
    others = summands.stream().filter(summand -> !summand.isQuadratic()).toList();
  }

  /** Whether the integral has a closed form. */
  public boolean isQuadratic() {
    return others.isEmpty();
  }

  /** The quadratic summands that hold effects: the part that is a linear mixed model. */
  public Integrand linearPart() {
    return new Integrand(variables, quadratic.stream().filter(Summand::hasEffects).toList());
  }

  /** The indices of the parameters that it uses. */
  public BitSet parameters() {
    BitSet used = new BitSet();
    quadratic.forEach(summand -> used.or(summand.parameters()));
    others.forEach(summand -> used.or(summand.parameters()));
    return used;
  }

  /** Integrates the effects out, by this rule unless there is a closed form. */
  Integral integrate(Chunk chunk, GaussHermite rule) {
    return isQuadratic()
        ? new NormalIntegral(this, chunk)
        : new AdaptiveIntegral(this, chunk, rule);
  }

  /** The jet of the quadratic summands and the prior. */
  Jet quadraticJet(Chunk chunk, LaneMatrix z) {
    return add(Jet.prior(variables.effectCount(), chunk.size()).shift(z), quadratic, chunk, z);
  }

  /** A jet plus that of the summands that are not quadratic. */
  Jet addOthers(Jet jet, Chunk chunk, LaneMatrix z) {
    return add(jet, others, chunk, z);
  }

  /** The jet of all summands, without the prior. */
  Jet dataJet(Chunk chunk, LaneMatrix z) {
    return addOthers(add(Jet.zero(variables.effectCount(), 1), quadratic, chunk, z), chunk, z);
  }

  private static Jet add(Jet jet, List<Summand> summands, Chunk chunk, LaneMatrix z) {
    Jet sum = jet;
    for (Summand summand : summands) {
      sum = sum.plus(summand.jet(chunk, z));
    }
    return sum;
  }

  /** The jet of the derivatives of some summands by the parameters. */
  Jet parameterJet(List<Summand> summands, Chunk chunk, LaneMatrix z) {
    Jet sum = Jet.zero(variables.effectCount(), variables.parameterCount());
    for (Summand summand : summands) {
      sum = sum.plus(summand.parameterJet(chunk, z));
    }
    return sum;
  }
}
