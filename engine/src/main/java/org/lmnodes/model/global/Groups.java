package org.lmnodes.model.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Estimator;
import org.lmnodes.model.Expansion;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * The groups of a global fit as separate problems, with the shared parameters held.
 *
 * @param priorGroup the one group that carries the shared parameters' priors, which count once
 */
record Groups(
    Design design, IntFunction<? extends Estimator> estimators, int priorGroup, Workers workers) {
  int count() {
    return design.spaces().size();
  }

  /** The results of a job for every group, in order. */
  <T> List<T> map(Spread.Job<T> job) {
    return Spread.map(count(), workers, job);
  }

  /** A full search for a group's own parameters from the user's starts. */
  Estimate estimate(int g, double[] shared, Workers inner) {
    return estimators.apply(g).estimate(held(g, design.spaces().get(g).start(), shared), inner);
  }

  /** The optimum of a group's own parameters near a start. */
  Estimate refine(int g, double[] start, double[] shared, Workers inner) {
    return estimators.apply(g).refine(held(g, start, shared), inner);
  }

  /** A group's objective to second order about its estimate. */
  Expansion expand(int g, Estimate estimate, Workers inner) {
    return estimators.apply(g).expand(space(g).from(estimate.values()), inner);
  }

  private ParameterSpace held(int g, double[] start, double[] shared) {
    ParameterSpace space = space(g);
    Bounds bounds = space.bounds();
    for (int s = 0; s < shared.length; s++) {
      bounds = bounds.fix(design.shared()[s], shared[s]);
    }
    return new ParameterSpace(start, bounds, space.priors()).from(start);
  }

  private ParameterSpace space(int g) {
    ParameterSpace space = design.spaces().get(g);
    List<ParameterSpace.Prior> priors = new ArrayList<>(space.priors());
    priors.removeIf(prior -> g != priorGroup && design.isShared(prior.parameter()));
    return new ParameterSpace(space.start(), space.bounds(), priors);
  }

  /** The shared ones among all of a group's values. */
  double[] shared(double[] values) {
    return Arrays.stream(design.shared()).mapToDouble(j -> values[j]).toArray();
  }

  /** The bounds of the shared parameters, within their domain. */
  Bounds sharedBounds() {
    Bounds all = design.spaces().get(0).bounds();
    return new Bounds(
        Arrays.stream(design.shared())
            .mapToDouble(j -> all.clamp(j, design.domain().lower(j)))
            .toArray(),
        Arrays.stream(design.shared())
            .mapToDouble(j -> all.clamp(j, design.domain().upper(j)))
            .toArray());
  }

  /** These groups with the priors on the first one that has a fit. */
  Groups carryingPriors(Slice slice) {
    int first = 0;
    while (first < count() - 1 && !slice.estimates().get(first).hasValues()) {
      first++;
    }
    return new Groups(design, estimators, first, workers);
  }
}
