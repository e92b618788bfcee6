package org.lmnodes.benchmarks;

import java.util.Collections;
import java.util.List;

/**
 * What a contender took, in seconds, and what it found.
 *
 * @param first the first run of a new process
 * @param best the fastest run, since whatever else the processor does can only add time
 */
public record Timing(double first, double best, double optimum) {
  /** From the times of successive runs. */
  public static Timing of(List<Double> seconds, double optimum) {
    return new Timing(seconds.get(0), Collections.min(seconds), optimum);
  }
}
