package org.lmnodes.model.global;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Estimator;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.ParameterState;

/**
 * The parameters of groups that are fitted as a whole. The usual case is one group that shares
 * nothing, and its estimator's result is passed on untouched.
 *
 * @param names the model's parameters
 * @param spaces for each group; all agree on the start and the bounds of a shared parameter
 * @param shared the indices of the parameters that have one value in all groups
 * @param domain the range to which the estimators themselves keep each parameter
 */
public record Design(List<String> names, List<ParameterSpace> spaces, int[] shared, Bounds domain) {
  private static final int[] NONE = {};

  /** One group by itself. */
  public static Design single(List<String> names, ParameterSpace space) {
    return new Design(names, List.of(space), NONE, space.bounds());
  }

  /** As {@link Estimator#estimate}, for every group. */
  public List<Estimate> estimate(IntFunction<? extends Estimator> groups, Workers workers) {
    return shared.length == 0
        ? List.of(groups.apply(0).estimate(spaces.get(0), workers))
        : new GlobalFit(this, groups, workers).estimate();
  }

  /** As {@link Estimator#refine}, for every group. */
  public List<Estimate> refine(IntFunction<? extends Estimator> groups, Workers workers) {
    return shared.length == 0
        ? List.of(groups.apply(0).refine(spaces.get(0), workers))
        : new GlobalFit(this, groups, workers).refine();
  }

  /** This design started from these estimates, where they have values. */
  public Design from(List<Estimate> estimates) {
    return with(
        g ->
            estimates.get(g).hasValues()
                ? spaces.get(g).from(estimates.get(g).values())
                : spaces.get(g));
  }

  /** This design with a group's parameter held at a value: in all groups, if it is shared. */
  public Design fix(int group, int parameter, double value) {
    return with(
        g ->
            g == group || isShared(parameter)
                ? spaces.get(g).fix(parameter, value)
                : spaces.get(g));
  }

  /** This design with every parameter that has a start held there. */
  public Design holdingAll() {
    return with(g -> spaces.get(g).holdingStarts());
  }

  /**
   * This design with other means for its priors, given each prior and its group's start. NaN keeps
   * a mean.
   */
  public Design withPriorMeans(ToDoubleBiFunction<ParameterSpace.Prior, double[]> mean) {
    return with(
        g -> {
          ParameterSpace space = spaces.get(g);
          List<ParameterSpace.Prior> priors = new ArrayList<>();
          for (ParameterSpace.Prior prior : space.priors()) {
            double moved = mean.applyAsDouble(prior, space.start());
            priors.add(
                new ParameterSpace.Prior(
                    prior.parameter(), Double.isNaN(moved) ? prior.mean() : moved, prior.sd()));
          }
          return new ParameterSpace(space.start(), space.bounds(), priors);
        });
  }

  private Design with(IntFunction<ParameterSpace> space) {
    return new Design(
        names, IntStream.range(0, spaces.size()).mapToObj(space).toList(), shared, domain);
  }

  /** Whether a parameter has one value in all groups. */
  public boolean isShared(int parameter) {
    for (int j : shared) {
      if (j == parameter) {
        return true;
      }
    }
    return false;
  }

  /** The groups in which a parameter has the value that it has in this one. */
  public int[] groupsWith(int group, int parameter) {
    return isShared(parameter) ? IntStream.range(0, spaces.size()).toArray() : new int[] {group};
  }

  /** How many parameters of the fitted groups end in such a state, each shared one counted once. */
  public int count(List<Estimate> estimates, Predicate<ParameterState> counted) {
    int count = 0;
    boolean first = true;
    for (Estimate estimate : estimates) {
      if (estimate.hasValues()) {
        for (int j = 0; j < names.size(); j++) {
          count += (first || !isShared(j)) && counted.test(estimate.states()[j]) ? 1 : 0;
        }
        first = false;
      }
    }
    return count;
  }

  /**
   * Whether the matrix made of one block for each converged group is so, on the free parameters.
   */
  public boolean isPositiveDefinite(List<Estimate> estimates, IntFunction<DMatrixRMaj> blocks) {
    List<Elimination> eliminations = new ArrayList<>();
    for (int g = 0; g < estimates.size(); g++) {
      if (estimates.get(g).status().converged()) {
        ParameterState[] states = estimates.get(g).states();
        int[] free = IntStream.of(shared).filter(j -> states[j] == ParameterState.FREE).toArray();
        eliminations.add(Elimination.of(blocks.apply(g), own(states), free));
      }
    }
    return eliminations.stream().allMatch(Elimination::definite)
        && eliminations.stream()
            .map(Elimination::remainder)
            .reduce((a, b) -> CommonOps_DDRM.add(a, b, null))
            .map(sum -> Spectrum.of(sum).isPositiveDefinite())
            .orElse(true);
  }

  /** A group's own parameters that follow when the shared ones move. */
  int[] own(ParameterState[] states) {
    return IntStream.range(0, states.length)
        .filter(j -> !isShared(j) && !states[j].isHeld())
        .toArray();
  }
}
