package org.lmnodes.model;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;

/**
 * What an {@link Estimator} found, for all of the model's parameters in their order. A value that
 * does not exist is NaN.
 *
 * @param message what happened and what to try, in plain sentences that name parameters and rows
 * @param covariance for least squares, the inverse of JᵀWJ, not yet scaled by the error variance;
 *     NaN in the row and column of each parameter that has no standard error
 * @param objective the estimator's objective at the values
 */
public record Estimate(
    Status status,
    String message,
    double[] values,
    ParameterState[] states,
    DMatrixRMaj covariance,
    double objective,
    Sample sample,
    Squares squares,
    Search search,
    SubjectValues subjects) {

  /** The result where nothing could be fitted: only fixed parameters have a value. */
  public static Estimate failure(
      Status status, String message, ParameterSpace space, Sample sample) {
    double[] values = new double[space.size()];
    ParameterState[] states = new ParameterState[space.size()];
    for (int j = 0; j < values.length; j++) {
      boolean fixed = space.bounds().isFixed(j);
      values[j] = fixed ? space.bounds().lower(j) : Double.NaN;
      states[j] = fixed ? ParameterState.FIXED : ParameterState.FREE;
    }
    return new Estimate(
        status,
        message,
        values,
        states,
        noCovariance(values.length),
        Double.NaN,
        sample,
        Squares.NONE,
        Search.NONE,
        SubjectValues.NONE);
  }

  /** A covariance matrix in which no entry exists. */
  public static DMatrixRMaj noCovariance(int size) {
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    Arrays.fill(covariance.data, Double.NaN);
    return covariance;
  }

  /** Whether a fit took place, so that there are values, however it ended. */
  public boolean hasValues() {
    return !Double.isNaN(objective);
  }

  /** This estimate under another verdict. */
  public Estimate withStatus(Status newStatus, String newMessage) {
    return new Estimate(
        newStatus,
        newMessage,
        values,
        states,
        covariance,
        objective,
        sample,
        squares,
        search,
        subjects);
  }

  /** This estimate as the best point found, without errors; or itself, if nothing was fitted. */
  public Estimate unverified(Status newStatus, String newMessage) {
    return hasValues()
        ? withParameters(values, states, noCovariance(values.length))
            .withStatus(newStatus, newMessage)
        : this;
  }

  /** In least squares, the rows used less the parameters that they determine. */
  public int residualDegreesOfFreedom() {
    return sample.rowsUsed() - squares.rank();
  }

  /** This estimate with its parameters in another form. */
  public Estimate withParameters(
      double[] newValues, ParameterState[] newStates, DMatrixRMaj newCovariance) {
    return new Estimate(
        status,
        message,
        newValues,
        newStates,
        newCovariance,
        objective,
        sample,
        squares,
        search,
        subjects);
  }

  /** This estimate with other totals. */
  public Estimate withTotals(double newObjective, Sample newSample, Squares newSquares) {
    return new Estimate(
        status,
        message,
        values,
        states,
        covariance,
        newObjective,
        newSample,
        newSquares,
        search,
        subjects);
  }

  /** This estimate with another account of its search. */
  public Estimate withSearch(Search newSearch) {
    return new Estimate(
        status,
        message,
        values,
        states,
        covariance,
        objective,
        sample,
        squares,
        newSearch,
        subjects);
  }

  /** This estimate with per-subject output. */
  public Estimate withSubjects(SubjectValues newSubjects) {
    return new Estimate(
        status,
        message,
        values,
        states,
        covariance,
        objective,
        sample,
        squares,
        search,
        newSubjects);
  }
}
