package org.lmnodes.model.likelihood.subject;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmnodes.formula.Classes;
import org.lmnodes.model.likelihood.Finding;
import org.lmnodes.model.likelihood.Sentences;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Status;

/** Finds a class that adds nothing to a fit: one that is empty, or the same as another. */
record IdleClasses(SubjectModel model, Classes classes, Surface surface) {
  /** The expected number of subjects below which a class is empty. */
  private static final double EMPTY = 0.5;

  /** Two classes are the same if no subject's log-likelihood differs by more between them. */
  private static final double SAME = 1e-4;

  private static final String ADVICE = " Fit fewer classes, or try more starts.";

  Optional<Finding> find(double[] x, Workers workers) {
    double[] theta = surface.theta(x);
    return findEmpty(theta, workers).or(() -> findTwins(theta, workers));
  }

  private Optional<Finding> findEmpty(double[] theta, Workers workers) {
    double[][] probabilities = surface.marginal().classProbabilities(theta, workers);
    for (int g = 0; g < classes.count(); g++) {
      BitSet lost = membershipOf(g);
      lost.or(model.ownParameters(g));
      if (Arrays.stream(probabilities[g]).sum() < EMPTY && !free(lost).isEmpty()) {
        String unit = model.text().subject().isPresent() ? "subject" : "row";
        return finding(lost, "Class " + (g + 1) + " is empty: no " + unit + " belongs to it");
      }
    }
    return Optional.empty();
  }

  private Optional<Finding> findTwins(double[] theta, Workers workers) {
    Marginal marginal = surface.marginal();
    double[][] densities = new double[classes.count()][];
    for (int g = 0; g < classes.count(); g++) {
      densities[g] = marginal.of(model.density(g)).logLikelihoods(theta, workers);
      for (int h = 0; h < g; h++) {
        BitSet lost = membershipOf(h);
        lost.or(membershipOf(g));
        if (areSame(densities[g], densities[h]) && !free(lost).isEmpty()) {
          return finding(lost, "Classes " + (h + 1) + " and " + (g + 1) + " are the same");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean areSame(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(s -> Math.abs(a[s] - b[s]) < SAME);
  }

  private Optional<Finding> finding(BitSet lost, String cause) {
    List<Integer> parameters = free(lost);
    List<String> names =
        parameters.stream().map(j -> model.text().parameters().get(j).name()).toList();
    String message =
        cause + ", so the data do not determine " + Sentences.list(names) + "." + ADVICE;
    return Optional.of(new Finding(Status.NOT_IDENTIFIED, parameters, message));
  }

  /** The parameters that a class's share depends on: for the reference, those of all others. */
  private BitSet membershipOf(int latentClass) {
    BitSet parameters = new BitSet();
    for (int g = 0; g < classes.count(); g++) {
      if (g == latentClass || latentClass == classes.count() - 1) {
        parameters.or(classes.logits().get(g).parameters());
      }
    }
    return parameters;
  }

  private List<Integer> free(BitSet parameters) {
    Bounds bounds = surface.coordinates().bounds();
    return parameters.stream().filter(j -> !bounds.isFixed(j)).boxed().toList();
  }
}
