package org.lmnodes.solver;

/**
 * One line of a solver's trace. Iteration 0 is the start. A value that does not exist is NaN.
 *
 * @param objective the objective at {@code parameters}; for least squares, the sum of squares
 * @param stepSize the Euclidean length of the step
 * @param parameters the point that was tried
 */
public record Step(
    int iteration,
    double objective,
    double damping,
    double stepSize,
    boolean accepted,
    double[] parameters) {}
