package org.lmnodes.model.likelihood;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.lmnodes.model.SubjectValues;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/** A log-likelihood that is a sum over independent units, which are rows or subjects. */
public interface LogLikelihood extends Landscape {
  /** A compiled model, which gives the log-likelihood of one group of rows after another. */
  @FunctionalInterface
  interface Source {
    /**
     * The log-likelihood of some rows, of which there is at least one. Any thread may call this.
     *
     * @param bounds the user's own bounds and fixed values, which may shape the parametrisation
     */
    LogLikelihood of(TermRows rows, Bounds bounds, Workers workers);
  }

  /** The number of independent units. */
  int units();

  /** The table's index of a unit's first row, where its cluster is looked up. */
  int firstRow(int unit);

  /** Each unit's weighted share of the gradient, as {@code [coordinate][unit]}. */
  double[][] scores(double[] x, Workers workers);

  /** The log-likelihood of a bootstrap sample: the given units, which may repeat. */
  LogLikelihood resampled(int[] units);

  /**
   * The first point to search from.
   *
   * @param given the user's start values as reported parameters, NaN where there is none
   * @param bounds those of the reported parameters
   */
  double[] start(double[] given, Bounds bounds, Workers workers);

  /** How many starts to run if the user does not say. */
  default int defaultStarts() {
    return 1;
  }

  /**
   * The k-th further start, from 1, if the model knows better than to scatter them around the
   * first. The caller moves it into the bounds.
   */
  default Optional<double[]> furtherStart(
      int k, double[] first, RandomGenerator random, Workers workers) {
    return Optional.empty();
  }

  /**
   * The point to report among those that describe the same model as {@code x}: with the classes in
   * their order, and exactly on a natural boundary where the search ended within rounding of it.
   * Coordinates that are fixed must not change.
   */
  default double[] canonical(double[] x, double[] given, Bounds bounds, Workers workers) {
    return x;
  }

  /** What the model knows about the canonical end of a search that the solver cannot see. */
  default Optional<Finding> finding(double[] x, Workers workers) {
    return Optional.empty();
  }

  /** How far numerical integrals fall short at a point, if they do. */
  default Optional<Roughness> roughness(double[] x, Workers workers) {
    return Optional.empty();
  }

  /**
   * Names the parameters that only the error of numerical integrals determines, if there are any.
   *
   * @param covariance of the coordinates, at the maximum x
   */
  default Optional<Finding> spuriousCurvature(double[] x, double[][] covariance, Workers workers) {
    return Optional.empty();
  }

  /** A sentence that explains a converged fit. */
  default Optional<String> caveat(double[] x) {
    return Optional.empty();
  }

  /** Says which row or subject has no finite value at a point, as in "row 12 has no ...". */
  default Optional<String> explainFailure(double[] x, Workers workers) {
    return Optional.empty();
  }

  /** Each subject's predicted effects and class probabilities at a point. */
  default SubjectValues subjects(double[] x, Workers workers) {
    return SubjectValues.NONE;
  }
}
