package org.lmnodes.benchmarks;

import java.util.List;

/**
 * What a contender took, in seconds, and what it found.
 *
 * @param first the first run of a new process
 * @param typical the median of the later runs
 */
public record Timing(double first, double typical, double optimum) {
  /** From the times of two or more successive runs. */
  public static Timing of(List<Double> seconds, double optimum) {
    List<Double> later = seconds.stream().skip(1).sorted().toList();
    double median = (later.get((later.size() - 1) / 2) + later.get(later.size() / 2)) / 2;
    return new Timing(seconds.get(0), median, optimum);
  }
}
