package org.lmnodes.model.likelihood.subject;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Lloyd's clustering from seeds that are spread at random, each likelier the farther it lies. */
final class KMeans {
  private static final int MAX_ROUNDS = 20;

  private final double[][] features;
  private final int[] clusterOf;
  private final double[] distances;

  /**
   * Clusters points.
   *
   * @param features by feature and point
   */
  KMeans(double[][] features, int points, int clusters, RandomGenerator random) {
    this.features = features;
    clusterOf = new int[points];
    distances = new double[points];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int c = 0; c < clusters; c++) {
      int seed = c == 0 ? random.nextInt(points) : farPoint(random);
      offer(c, Arrays.stream(features).mapToDouble(feature -> feature[seed]).toArray());
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int[] before = clusterOf.clone();
      double[][] centres = centres(clusters);
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      for (int c = 0; c < clusters; c++) {
        offer(c, centres[c]);
      }
      if (Arrays.equals(before, clusterOf)) {
        break;
      }
    }
  }

  /** Each point's cluster. */
  int[] clusters() {
    return clusterOf;
  }

  private int farPoint(RandomGenerator random) {
    double remaining = random.nextDouble() * Arrays.stream(distances).sum();
    int point = 0;
    while (point < distances.length - 1 && remaining >= distances[point]) {
      remaining -= distances[point++];
    }
    return point;
  }

  /** Moves to a cluster the points that are nearer to its centre than to any so far. */
  private void offer(int cluster, double[] centre) {
    for (int point = 0; point < distances.length; point++) {
      double distance = 0;
      for (int f = 0; f < features.length; f++) {
        double difference = features[f][point] - centre[f];
        distance += difference * difference;
      }
      if (distance < distances[point]) {
        distances[point] = distance;
        clusterOf[point] = cluster;
      }
    }
  }

  private double[][] centres(int clusters) {
    double[][] centres = new double[clusters][features.length];
    int[] sizes = new int[clusters];
    for (int point = 0; point < clusterOf.length; point++) {
      int cluster = clusterOf[point];
      sizes[cluster]++;
      for (int f = 0; f < features.length; f++) {
        centres[cluster][f] += (features[f][point] - centres[cluster][f]) / sizes[cluster];
      }
    }
    return centres;
  }
}
