package org.lmnodes.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;

/**
 * A least-squares fit, reweighted where its error model asks for that.
 *
 * @param groups binds the estimator of a group, for the calling thread
 */
public record RegressionStudy(
    IntFunction<RegressionEstimator> groups, Design design, ErrorModel errors) implements Study {

  @Override
  public List<Fit> estimate(Workers workers) {
    return finish(design.estimate(groups, workers), true, workers);
  }

  private List<Fit> finish(List<Estimate> first, boolean fromRoughStart, Workers workers) {
    if (!errors.reweights()) {
      return leastSquaresFits(first);
    }
    Reweighting reweighting = new Reweighting(groups, design, errors.scale(), workers);
    RobustLoss loss = errors.loss().orElse(null);
    if (loss == null) {
      return leastSquaresFits(reweighting.settle(first, null, fromRoughStart));
    }
    // Huber's loss is convex, so it leads the others into the valley that most rows support.
    List<Estimate> settled = first;
    if (fromRoughStart && loss != RobustLoss.HUBER) {
      settled = reweighting.settle(settled, RobustLoss.HUBER, true);
    }
    settled = reweighting.settle(settled, loss, fromRoughStart);
    return new RobustFit(groups, design, settled, loss, errors.scale()).fits(workers);
  }

  private List<Fit> leastSquaresFits(List<Estimate> estimates) {
    int free = design.count(estimates, state -> !state.isHeld());
    List<Fit> fits = new ArrayList<>(estimates.size());
    for (Estimate estimate : estimates) {
      Fit.Dispersion dispersion =
          errors.known()
              ? Fit.Dispersion.KNOWN
              : Fit.Dispersion.estimated(
                  estimate.squares().residual(), estimate.residualDegreesOfFreedom());
      fits.add(new Fit(estimate, dispersion, free));
    }
    return fits;
  }

  @Override
  public Objective objective(List<Fit> fits) {
    if (!errors.reweights()) {
      return (held, workers) -> held.refine(groups, workers);
    }
    List<Estimate> estimates = Fit.estimates(fits);
    if (errors.loss().isPresent()) {
      return new RobustFit(groups, design, estimates, errors.loss().get(), errors.scale())
          .objective();
    }
    IntFunction<RegressionEstimator> frozen = Observations.at(groups, estimates).replacing(groups);
    return (held, workers) -> held.refine(frozen, workers);
  }

  /**
   * Adds weighted residuals, centred and drawn with replacement, to the fitted values. A prior is
   * one more observation, of its parameter, and is drawn in the same way.
   */
  @Override
  public Resampler resampler(List<Fit> fits) {
    List<Estimate> estimates = Fit.estimates(fits);
    Design fitted = design.from(estimates);
    Observations observations = Observations.at(groups, estimates);
    double[] pool = errorPool(observations.residuals());
    return (random, workers) -> {
      Observations drawn = observations.withResiduals(r -> pool[random.nextInt(pool.length)]);
      Design redrawn =
          fitted.withPriorMeans(
              (prior, values) ->
                  values[prior.parameter()] + prior.sd() * pool[random.nextInt(pool.length)]);
      RegressionStudy again = new RegressionStudy(drawn.replacing(groups), redrawn, errors);
      return again.finish(redrawn.refine(again.groups, workers), false, workers);
    };
  }

  /**
   * Studentising cancels the residuals' size, unless the errors are known: then it is made 1.
   * Robust residuals stay as they are, since outliers would pull their mean away from the good
   * rows.
   */
  private double[] errorPool(double[] residuals) {
    if (errors.loss().isPresent()) {
      return residuals;
    }
    double mean = Arrays.stream(residuals).average().orElse(0);
    double sd =
        Math.sqrt(Arrays.stream(residuals).map(r -> (r - mean) * (r - mean)).average().orElse(0));
    double unit = errors.known() && sd > 0 ? sd : 1;
    return Arrays.stream(residuals).map(r -> (r - mean) / unit).toArray();
  }
}
