package org.lmnodes.model.likelihood;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A likelihood's units, divided into clusters that are independent of each other.
 *
 * @param units cluster after cluster
 * @param starts where each cluster begins among them, and where the last one ends
 */
record Clusters(int[] units, int[] starts) {
  /** Each unit as a cluster of its own. */
  static Clusters singles(int units) {
    return new Clusters(
        IntStream.range(0, units).toArray(), IntStream.rangeClosed(0, units).toArray());
  }

  /** The units with equal keys together, in order of first appearance. */
  static Clusters of(int units, IntUnaryOperator key) {
    Map<Integer, IntStream.Builder> members = new LinkedHashMap<>();
    for (int unit = 0; unit < units; unit++) {
      members.computeIfAbsent(key.applyAsInt(unit), unused -> IntStream.builder()).add(unit);
    }
    return join(members.values().stream().map(m -> m.build().toArray()).toArray(int[][]::new));
  }

  private static Clusters join(int[][] members) {
    int[] starts = new int[members.length + 1];
    for (int c = 0; c < members.length; c++) {
      starts[c + 1] = starts[c] + members[c].length;
    }
    return new Clusters(Arrays.stream(members).flatMapToInt(Arrays::stream).toArray(), starts);
  }

  int count() {
    return starts.length - 1;
  }

  /** As many clusters, drawn with replacement. */
  Clusters draw(RandomGenerator random) {
    int[][] drawn = new int[count()][];
    for (int c = 0; c < drawn.length; c++) {
      int pick = random.nextInt(drawn.length);
      drawn[c] = Arrays.copyOfRange(units, starts[pick], starts[pick + 1]);
    }
    return join(drawn);
  }

  /** The same clusters for a likelihood that has these units, in this order, as its own. */
  Clusters renumbered() {
    return new Clusters(IntStream.range(0, units.length).toArray(), starts);
  }

  /** Each cluster's sum of its units' values. */
  double[] sums(double[] values) {
    double[] sums = new double[count()];
    for (int c = 0; c < sums.length; c++) {
      for (int i = starts[c]; i < starts[c + 1]; i++) {
        sums[c] += values[units[i]];
      }
    }
    return sums;
  }
}
