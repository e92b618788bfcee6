package org.lmnodes.model.likelihood;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.lmnodes.model.Sample;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * The checked data of one fit: a group's rows, or a bootstrap sample of them.
 *
 * @param invalid why no parameters could explain the rows, if so
 * @param observations an upper limit on the parameters that the rows can determine
 * @param drawn the clusters of a bootstrap sample
 */
record Group(
    LikelihoodData data,
    LogLikelihood.Source source,
    TermRows rows,
    Optional<String> invalid,
    long observations,
    Optional<Clusters> drawn) {
  static Group of(LikelihoodData data, LogLikelihood.Source source, TermRows rows) {
    return new Group(
        data, source, rows, data.findInvalid(rows), data.observations(rows), Optional.empty());
  }

  LogLikelihood likelihood(Bounds bounds, Workers workers) {
    LogLikelihood whole = source.of(rows, bounds, workers);
    return drawn.map(clusters -> whole.resampled(clusters.units())).orElse(whole);
  }

  /** The clusters of the units of {@link #likelihood}. A cluster that is drawn twice is two. */
  Clusters clusters(LogLikelihood likelihood) {
    return drawn.map(Clusters::renumbered).orElseGet(() -> data.clusters(likelihood));
  }

  Group resample(int parameterCount, RandomGenerator random) {
    LogLikelihood whole = source.of(rows, Bounds.none(parameterCount), Workers.SERIAL);
    Clusters picked = data.clusters(whole).draw(random);
    return new Group(data, source, rows, invalid, observations, Optional.of(picked));
  }

  Sample sample() {
    return rows.sample();
  }

  Optional<String> findInfinite() {
    return data.findInfinite(rows);
  }
}
