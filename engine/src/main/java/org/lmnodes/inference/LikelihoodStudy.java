package org.lmnodes.inference;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.SamplingEstimator;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.ParameterState;

/**
 * A likelihood or a plain objective, whose curvature needs no scaling.
 *
 * @param groups binds the estimator of a group, for the calling thread
 */
public record LikelihoodStudy(IntFunction<SamplingEstimator> groups, Design design)
    implements Study {
  @Override
  public List<Fit> estimate(Workers workers) {
    return fits(design.estimate(groups, workers));
  }

  @Override
  public Objective objective(List<Fit> fits) {
    return (held, workers) -> held.refine(groups, workers);
  }

  @Override
  public Resampler resampler(List<Fit> fits) {
    Design fitted = design.from(Fit.estimates(fits));
    return (random, workers) -> {
      // A group may be bound many times, and must draw the same units each time.
      long[] seeds = random.longs(fits.size()).toArray();
      // A prior that stayed put would hold every refit still, and the interval would shrink to
      // nothing.
      Design redrawn =
          fitted.withPriorMeans(
              (prior, values) -> prior.mean() + prior.sd() * random.nextGaussian());
      return fits(
          redrawn.refine(g -> groups.apply(g).resample(new SplittableRandom(seeds[g])), workers));
    };
  }

  private List<Fit> fits(List<Estimate> estimates) {
    int free = design.count(estimates, state -> state != ParameterState.FIXED);
    return estimates.stream().map(e -> new Fit(e, Fit.Dispersion.LIKELIHOOD, free)).toList();
  }
}
