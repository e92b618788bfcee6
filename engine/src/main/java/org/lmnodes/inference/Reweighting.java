package org.lmnodes.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.Search;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;

/**
 * Iteratively reweighted least squares, for robust losses and for weights that use the fitted
 * values. Weights are constant within each fit: inside the objective they would bias it towards
 * fitted values that make them small.
 *
 * @param scale that of a robust loss, unless it is estimated in each round
 */
record Reweighting(
    IntFunction<RegressionEstimator> groups, Design design, OptionalDouble scale, Workers workers) {
  /** An estimated scale can creep for long, by a few thousandths of its distance in each round. */
  private static final int MAX_ROUNDS = 5000;

  /** The rounds that may change the fit by more than an earlier one did. */
  private static final int MAX_SETBACKS = 300;

  /** The rounds in which weights still change so much that a failed fit may succeed anew. */
  private static final int EARLY_ROUNDS = 3;

  /** The change of the fitted values, in residual scales, at which the weights have settled. */
  private static final double TOLERANCE = 1e-9;

  /** The same for a refit, of which only an objective or a statistic is used. */
  private static final double REFIT_TOLERANCE = 1e-5;

  /** A swing that keeps more than this fraction of the one before dies out sooner if damped. */
  private static final double SLOW = 0.8;

  /** The least share that the new weights get, however long the fits swing to and fro. */
  private static final double LEAST_SHARE = 1.0 / 16;

  /**
   * Refits until the weights are those that the fit itself gives.
   *
   * @param fromRoughStart true for the fit that is reported, false for a profile's or a resample's
   */
  List<Estimate> settle(List<Estimate> first, @Nullable RobustLoss loss, boolean fromRoughStart) {
    List<Estimate> estimates = first;
    Observations current = Observations.at(groups, estimates);
    Observations earlier = current;
    Observations weighted = current;
    double change = Double.POSITIVE_INFINITY;
    double share = 1;
    double tolerance = fromRoughStart ? TOLERANCE : REFIT_TOLERANCE;
    double least = change;
    for (int round = 0, setbacks = 0; round < MAX_ROUNDS && setbacks < MAX_SETBACKS; round++) {
      if (estimates.stream().noneMatch(Estimate::hasValues)) {
        return estimates;
      }
      double s = scale.orElseGet(current::robustScale);
      Observations proposed = loss == null ? current : current.reweighted(r -> loss.weight(r / s));
      weighted = share < 1 ? proposed.blendedWith(weighted, share) : proposed;
      estimates = refit(estimates, weighted, fromRoughStart && round < EARLY_ROUNDS);
      Observations next = Observations.at(groups, estimates);
      double nextChange = next.changeSince(current);
      if (nextChange <= Math.max(share * tolerance * s, next.roundingLevel())) {
        return estimates;
      }
      boolean swings = nextChange > SLOW * change && next.changeSince(earlier) < nextChange;
      if (round >= EARLY_ROUNDS && (swings || (share == 1 && nextChange >= change))) {
        share = Math.max(share / 2, LEAST_SHARE);
      }
      setbacks += nextChange < least ? 0 : 1;
      least = Math.min(least, nextChange);
      change = nextChange;
      earlier = current;
      current = next;
    }
    return estimates.stream().map(Reweighting::unsettled).toList();
  }

  private List<Estimate> refit(
      List<Estimate> previous, Observations weighted, boolean mayStartAnew) {
    IntFunction<RegressionEstimator> estimators = weighted.replacing(groups);
    List<Estimate> next = design.from(previous).refine(estimators, workers);
    if (mayStartAnew && converged(next) < next.size()) {
      List<Estimate> anew = design.estimate(estimators, workers);
      next = converged(anew) > converged(next) ? anew : next;
    }
    List<Estimate> continued = new ArrayList<>();
    for (int g = 0; g < next.size(); g++) {
      continued.add(
          previous.get(g).hasValues() ? after(previous.get(g), next.get(g)) : previous.get(g));
    }
    return continued;
  }

  private static long converged(List<Estimate> estimates) {
    return estimates.stream().filter(estimate -> estimate.status().converged()).count();
  }

  /** A round's estimate with the work so far, and with the round as one more step of the trace. */
  private static Estimate after(Estimate previous, Estimate next) {
    Search before = previous.search();
    List<Step> trace = new ArrayList<>(before.trace());
    if (!trace.isEmpty() && next.hasValues()) {
      int iteration = trace.get(trace.size() - 1).iteration() + 1;
      double length = 0;
      for (int j = 0; j < next.values().length; j++) {
        length = Math.hypot(length, next.values()[j] - previous.values()[j]);
      }
      trace.add(new Step(iteration, next.objective(), Double.NaN, length, true, next.values()));
    }
    return next.withSearch(
        new Search(
            before.effort().plus(next.search().effort()),
            next.search().convergence(),
            before.starts(),
            before.startsAtBest(),
            before.distinctOptima(),
            trace));
  }

  private static Estimate unsettled(Estimate estimate) {
    return estimate.unverified(
        Status.STOPPED,
        "The weights did not settle. Try simpler weights or, for a robust loss, a given scale.");
  }
}
