package org.lmnodes.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Expansion;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.Squares;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;

/**
 * The verdict and the errors of an M-estimate on which reweighting has settled. Its objective is
 * 2s²·Σρ(r/s), and its covariance Huber's (1981, section 7.6):
 *
 * <pre>κ²·s²·[Σψ²/(n - p)]/mean(ψ')²·(JᵀWJ)⁻¹,  κ = 1 + (p/n)·var(ψ')/mean(ψ')².</pre>
 *
 * <p>With each residual replaced by s·ψ(r/s), plain least squares has the same solution, and so
 * supplies the inverse.
 */
final class RobustFit {
  /** The least curvature, as a fraction of that of least squares, that still fixes a minimum. */
  private static final double LEAST_CURVATURE = 1e-6;

  /** What rounding can take from the diagonal of JᵀWJ, as a fraction of it. */
  private static final double ROUNDING = 1e-12;

  private final IntFunction<RegressionEstimator> groups;
  private final Design design;
  private final List<Estimate> estimates;
  private final RobustLoss loss;
  private final Observations observations;
  private final double scale;

  RobustFit(
      IntFunction<RegressionEstimator> groups,
      Design design,
      List<Estimate> estimates,
      RobustLoss loss,
      OptionalDouble givenScale) {
    this.groups = groups;
    this.design = design.from(estimates);
    this.estimates = estimates;
    this.loss = loss;
    this.observations = Observations.at(groups, estimates);
    this.scale = givenScale.orElseGet(observations::robustScale);
  }

  /** The estimates with the robust objective, covariance and verdict. */
  List<Fit> fits(Workers workers) {
    IntFunction<RegressionEstimator> pseudo =
        observations.withResiduals(r -> r * loss.weight(r / scale)).replacing(groups);
    List<Estimate> linearised = design.refine(pseudo, workers);
    List<Estimate> robust = withRobustTotals(estimates, observations);
    boolean minimum =
        design.isPositiveDefinite(estimates, g -> excessCurvature(g, pseudo, workers));
    int free = design.count(estimates, state -> !state.isHeld());
    double[] residuals = observations.residuals();
    int rank = robust.stream().mapToInt(estimate -> estimate.squares().rank()).max().orElse(0);
    Fit.Dispersion dispersion = dispersion(residuals, rank);
    List<Fit> fits = new ArrayList<>();
    for (int g = 0; g < robust.size(); g++) {
      fits.add(new Fit(verdict(robust.get(g), linearised.get(g), minimum), dispersion, free));
    }
    return fits;
  }

  /** The robust objective with the scale and the user's weights held. */
  Study.Objective objective() {
    IntFunction<RegressionEstimator> frozen = observations.replacing(groups);
    return (held, workers) -> {
      Reweighting reweighting = new Reweighting(frozen, held, OptionalDouble.of(scale), workers);
      List<Estimate> start = held.holdingAll().refine(frozen, workers);
      List<Estimate> settled = reweighting.settle(start, loss, false);
      return withRobustTotals(settled, Observations.at(frozen, settled));
    };
  }

  /** Replaces what the last round's weights made of the totals. */
  private List<Estimate> withRobustTotals(List<Estimate> settled, Observations at) {
    double objective =
        2 * scale * scale * Arrays.stream(at.residuals()).map(r -> loss.loss(r / scale)).sum();
    List<Estimate> robust = new ArrayList<>();
    Squares squares = at.squares();
    for (Estimate estimate : settled) {
      double priors = estimate.objective() - estimate.squares().residual();
      robust.add(
          estimate.hasValues()
              ? estimate.withTotals(
                  objective + priors,
                  estimate.sample(),
                  squares.withRank(estimate.squares().rank()))
              : estimate);
    }
    return robust;
  }

  /**
   * The Hessian Σψ'·JJᵀ - Σψ·∇²f, less the least that counts as curvature. Reweighting sees only an
   * upper bound of it, and so can also settle on a saddle or a plateau.
   */
  private DMatrixRMaj excessCurvature(
      int g, IntFunction<RegressionEstimator> pseudo, Workers workers) {
    ParameterSpace space = design.spaces().get(g);
    Expansion full = pseudo.apply(g).expand(space, workers);
    ParameterSpace withoutPriors = new ParameterSpace(space.start(), space.bounds(), List.of());
    double[] lostWeights = observations.weights(g, r -> 1 - loss.curvature(r / scale));
    Expansion lost =
        groups.apply(g).with(observations.fitted()[g], lostWeights).expand(withoutPriors, workers);
    DMatrixRMaj excess = CommonOps_DDRM.subtract(full.hessian(), lost.hessian(), null);
    CommonOps_DDRM.addEquals(excess, -LEAST_CURVATURE, full.information());
    for (int j = 0; j < space.size(); j++) {
      excess.add(j, j, ROUNDING * full.information().get(j, j));
    }
    return excess;
  }

  private Estimate verdict(Estimate robust, Estimate linearised, boolean minimum) {
    if (robust.status().converged() && !minimum) {
      return robust.unverified(
          Status.STALLED,
          "The robust loss has no single minimum here, because too many rows count as outliers."
              + " Try a larger scale, the huber loss or other start values.");
    }
    DMatrixRMaj covariance = linearised.covariance().copy();
    for (int k = 0; k < covariance.getNumElements(); k++) {
      if (Double.isNaN(robust.covariance().get(k))) {
        covariance.set(k, Double.NaN);
      }
    }
    Estimate judged = robust.withParameters(robust.values(), robust.states(), covariance);
    return robust.status() == Status.CONVERGED
        ? judged.withStatus(Status.CONVERGED, "Converged: the robust loss is at a minimum.")
        : judged;
  }

  private Fit.Dispersion dispersion(double[] residuals, int rank) {
    int n = residuals.length;
    double[] slopes = Arrays.stream(residuals).map(r -> loss.curvature(r / scale)).toArray();
    double mean = Arrays.stream(slopes).average().orElse(Double.NaN);
    double variance =
        Arrays.stream(slopes).map(slope -> (slope - mean) * (slope - mean)).sum() / (n - 1);
    double kappa = 1 + (double) rank / n * variance / (mean * mean);
    double squares =
        Arrays.stream(residuals).map(r -> r * loss.weight(r / scale)).map(r -> r * r).sum();
    double factor =
        n > rank && mean > 0 ? squares / (n - rank) * Math.pow(kappa / mean, 2) : Double.NaN;
    return new Fit.Dispersion(factor, factor, factor * mean, n - rank, scale);
  }
}
