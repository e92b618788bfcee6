package org.lmnodes.inference;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.lmnodes.parallel.Workers;

/**
 * The studentised bootstrap (Davison and Hinkley 1997, section 5.2): the quantiles of (θ* - θ)/se*
 * over resampled data sets take the place of Student's t. Each resample has a seed of its own, so
 * neither the threads nor the other groups of a table affect a result.
 */
public final class BootstrapIntervals implements IntervalMethod {
  /** An error that has shrunk by this factor is the rounding of a resample that fits perfectly. */
  private static final double VANISHED = 1e-9;

  private final double tail;
  private final Quantities quantities;
  private final long[] seeds;

  /** Creates the method for a confidence level, which is a fraction. */
  public BootstrapIntervals(double level, Quantities quantities, int resamples, long seed) {
    this.tail = (1 - level) / 2;
    this.quantities = quantities;
    this.seeds = new SplittableRandom(seed).longs(resamples).toArray();
  }

  /** The fewest resamples that have quantiles for a confidence level. */
  public static long leastResamples(double level) {
    return (long) Math.ceil(2 / (1 - level) - 1 - 1e-9);
  }

  @Override
  public Interval[][] intervals(
      Study study, List<Fit> fits, List<Quantities.Values> values, Workers workers) {
    double[][][] pivots = new double[fits.size()][quantities.size()][seeds.length];
    if (values.stream().anyMatch(group -> Arrays.stream(group.errors()).anyMatch(e -> e > 0))) {
      resample(study.resampler(fits), values, pivots, workers);
    }
    Interval[][] intervals = new Interval[fits.size()][quantities.size()];
    for (int g = 0; g < intervals.length; g++) {
      for (int q = 0; q < quantities.size(); q++) {
        intervals[g][q] =
            interval(values.get(g).estimates()[q], values.get(g).errors()[q], pivots[g][q]);
      }
    }
    return intervals;
  }

  private void resample(
      Study.Resampler resampler,
      List<Quantities.Values> values,
      double[][][] pivots,
      Workers workers) {
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        seeds.length,
        (b, worker) -> {
          List<Fit> refits = resampler.draw(new SplittableRandom(seeds[b]), workers.serial());
          for (int g = 0; g < pivots.length; g++) {
            Quantities.Values again = quantities.of(refits.get(g));
            for (int q = 0; q < quantities.size(); q++) {
              double error = again.errors()[q];
              pivots[g][q][b] =
                  error > VANISHED * values.get(g).errors()[q]
                      ? (again.estimates()[q] - values.get(g).estimates()[q]) / error
                      : Double.NaN;
            }
          }
          workers.progress((double) done.incrementAndGet() / seeds.length, "Resampling");
        });
  }

  private Interval interval(double estimate, double error, double[] pivots) {
    if (!(error > 0)) {
      return new Interval(estimate - error, estimate + error, "");
    }
    double[] sorted = Arrays.stream(pivots).filter(Double::isFinite).sorted().toArray();
    int failed = pivots.length - sorted.length;
    String note =
        failed == 0 ? "" : failed + " of " + pivots.length + " resamples gave no standard error";
    if (failed > sorted.length || sorted.length < leastResamples(1 - 2 * tail)) {
      return new Interval(Double.NaN, Double.NaN, "no interval: " + note);
    }
    return new Interval(
        estimate - quantile(sorted, 1 - tail) * error,
        estimate - quantile(sorted, tail) * error,
        note);
  }

  /** The order statistic of rank (B + 1)·p, interpolated. */
  private static double quantile(double[] sorted, double probability) {
    double position =
        Math.max(0, Math.min(sorted.length - 1, (sorted.length + 1) * probability - 1));
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }
}
