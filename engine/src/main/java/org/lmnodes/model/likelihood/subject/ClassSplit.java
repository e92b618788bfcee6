package org.lmnodes.model.likelihood.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lmnodes.formula.kernel.Sums;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;

/**
 * Breaks the symmetry between classes. At the fit of a single class, a subject's score says which
 * way it pulls the class-specific parameters. Subjects that pull alike are clustered, and each
 * class is fitted to one cluster. Scores exist for any model, and once whitened they have no unit.
 */
final class ClassSplit {
  /** The first start is the best of so many splits. */
  private static final int CANDIDATES = 3;

  /** The weight of the other clusters' subjects, which keeps a small cluster's fit regular. */
  private static final double OTHERS = 0.01;

  private static final int ITERATIONS = 4;
  private static final int SETTLING_ITERATIONS = 10;

  /** A score that is this small beside its part in earlier ones is only rounding. */
  private static final double REDUNDANT = 1e-6;

  /** Differences of mean class probabilities that are only rounding. */
  private static final double INDIFFERENT = 1e-9;

  private final SubjectModel model;
  private final Surface pilot;
  private final double[] oneClass;
  private final int classes;
  private final int subjects;
  private final double[][] features;

  /**
   * Prepares the splits.
   *
   * @param template the class that was fitted to all subjects
   * @param oneClass that fit
   */
  ClassSplit(SubjectModel model, Surface pilot, int template, double[] oneClass, Workers workers) {
    this.model = model;
    this.pilot = pilot;
    this.oneClass = oneClass;
    classes = model.classCount();
    subjects = pilot.marginal().panel().subjects();
    double[][] scores =
        pilot.of(pilot.marginal().of(model.density(template))).scores(oneClass, workers);
    features =
        whitened(
            model.ownParameters(template).stream()
                .boxed()
                .sorted(Comparator.comparing(model.loadings()::contains))
                .map(j -> scores[j])
                .toList());
  }

  /** Orthonormal combinations of the centred scores, by Gram and Schmidt's method. */
  private double[][] whitened(List<double[]> scores) {
    double[] constant = new double[subjects];
    Arrays.fill(constant, 1 / Math.sqrt(subjects));
    List<double[]> basis = new ArrayList<>(List.of(constant));
    for (double[] score : scores) {
      double[] rest = Arrays.stream(score).map(v -> Double.isFinite(v) ? v : 0).toArray();
      double before = Math.sqrt(Sums.dot(rest, rest, rest.length));
      for (double[] earlier : basis) {
        double overlap = Sums.dot(rest, earlier, rest.length);
        Arrays.setAll(rest, s -> rest[s] - overlap * earlier[s]);
      }
      double length = Math.sqrt(Sums.dot(rest, rest, rest.length));
      if (length > REDUNDANT * before) {
        basis.add(Arrays.stream(rest).map(v -> v / length).toArray());
      }
    }
    return basis.subList(1, basis.size()).toArray(double[][]::new);
  }

  /** The most likely of a few splits, settled or not as promises more. */
  double[] first(RandomGenerator random, Workers workers) {
    double[] best = fit(cluster(features, random), oneClass, workers);
    double highest = pilot.value(best, workers);
    for (int candidate = 1; candidate < CANDIDATES; candidate++) {
      double[] x = fit(cluster(stressed(random), random), oneClass, workers);
      double value = pilot.value(x, workers);
      if (value > highest) {
        best = x;
        highest = value;
      }
    }
    double[] direct = pilot.climb(best, ITERATIONS, workers);
    double[] settled = pilot.climb(settle(best, workers), ITERATIONS, workers);
    return pilot.value(direct, workers) > pilot.value(settled, workers) ? direct : settled;
  }

  /**
   * The k-th further split. Three kinds take turns, because each finds maxima that the others miss:
   * subjects assigned at random, clusters that are settled, and clusters as they are, which keeps a
   * small class small.
   *
   * @param guide a point whose classes get the clusters that they suit best
   */
  double[] further(int k, double[] guide, RandomGenerator random, Workers workers) {
    int[] clusterOf =
        k % 3 == 1
            ? random.ints(subjects, 0, classes).toArray()
            : cluster(stressed(random), random);
    double[] x = fit(clusterOf, guide, workers);
    return k % 3 == 2 ? x : settle(x, workers);
  }

  private int[] cluster(double[][] by, RandomGenerator random) {
    return new KMeans(by, subjects, classes, random).clusters();
  }

  /** The features, each with a random weight. */
  private double[][] stressed(RandomGenerator random) {
    double[][] stressed = new double[features.length][];
    for (int f = 0; f < features.length; f++) {
      double stress = random.nextExponential();
      stressed[f] = Arrays.stream(features[f]).map(v -> stress * v).toArray();
    }
    return stressed;
  }

  /**
   * Fits each class to a cluster, and then what the classes share: the single class's variances
   * include the differences between the classes, and would draw them together again.
   */
  private double[] fit(int[] clusterOf, double[] guide, Workers workers) {
    int[] clusters =
        match(clusterOf, pilot.marginal().classProbabilities(pilot.theta(guide), workers));
    BitSet shared = termParameters();
    double[] x = oneClass;
    for (int g = 0; g < classes; g++) {
      int cluster = clusters[g];
      double[] weights =
          Arrays.stream(clusterOf).mapToDouble(c -> c == cluster ? 1 : OTHERS).toArray();
      Marginal own = pilot.marginal().of(model.density(g));
      BitSet moving = model.ownParameters(g);
      x = pilot.of(own.on(own.panel().reweighted(weights))).climb(x, moving, ITERATIONS, workers);
      shared.andNot(moving);
    }
    return pilot.climb(x, shared, ITERATIONS, workers);
  }

  /** Fits all but the membership, so that no class can vanish before it has found its subjects. */
  private double[] settle(double[] x, Workers workers) {
    return pilot.climb(x, termParameters(), SETTLING_ITERATIONS, workers);
  }

  private BitSet termParameters() {
    BitSet parameters = new BitSet();
    IntStream.range(0, classes).forEach(g -> parameters.or(model.density(g).parameters()));
    return parameters;
  }

  /**
   * The cluster of each class. The pairs in which the class is unusually probable go first, and the
   * rest follow in the order of the first score.
   */
  private int[] match(int[] clusterOf, double[][] probabilities) {
    double[] leading =
        clusterMeans(clusterOf, features.length == 0 ? new double[subjects] : features[0]);
    List<Integer> openClasses = new ArrayList<>(IntStream.range(0, classes).boxed().toList());
    List<Integer> openClusters = new ArrayList<>(openClasses);
    openClusters.sort(Comparator.comparingDouble(c -> leading[c]));
    double[][] affinity =
        Arrays.stream(probabilities).map(p -> clusterMeans(clusterOf, p)).toArray(double[][]::new);
    int[] clusters = new int[classes];
    while (!openClasses.isEmpty()) {
      Integer bestClass = openClasses.get(0);
      Integer bestCluster = openClusters.get(0);
      for (Integer g : openClasses) {
        for (Integer c : openClusters) {
          if (affinity[g][c] > affinity[bestClass][bestCluster] + INDIFFERENT) {
            bestClass = g;
            bestCluster = c;
          }
        }
      }
      clusters[bestClass] = bestCluster;
      openClasses.remove(bestClass);
      openClusters.remove(bestCluster);
    }
    return clusters;
  }

  /** How far each cluster's mean of some values lies above their overall mean. */
  private double[] clusterMeans(int[] clusterOf, double[] values) {
    double overall = Arrays.stream(values).average().orElse(0);
    double[] means = new double[classes];
    int[] sizes = new int[classes];
    for (int s = 0; s < subjects; s++) {
      int c = clusterOf[s];
      means[c] += (values[s] - overall - means[c]) / ++sizes[c];
    }
    return means;
  }
}
