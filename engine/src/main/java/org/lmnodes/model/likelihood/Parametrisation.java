package org.lmnodes.model.likelihood;

import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.ParameterState;

/**
 * The map from a likelihood's coordinates to the parameters that it reports, index for index.
 * Fixing a parameter must come to fixing its coordinate.
 */
public interface Parametrisation {
  /** Every coordinate is its parameter. */
  Parametrisation IDENTITY = new Parametrisation() {};

  /**
   * Whether coordinate j is the parameter itself. If that must be positive or a probability, the
   * estimator then keeps it so.
   */
  default boolean isPlain(int j) {
    return true;
  }

  /** The reported parameters at a point. */
  default double[] toReported(double[] x) {
    return x;
  }

  /** A point with these reported parameters. */
  default double[] toCoordinates(double[] reported) {
    return reported;
  }

  /** The bounds of the coordinates that stand for these bounds of the reported parameters. */
  default Bounds toCoordinates(Bounds reported) {
    return reported;
  }

  /** The derivatives of the reported parameters, as {@code [parameter][coordinate]}. */
  default double[][] jacobian(double[] x) {
    double[][] identity = new double[x.length][x.length];
    for (int j = 0; j < x.length; j++) {
      identity[j][j] = 1;
    }
    return identity;
  }

  /**
   * Where parameter j stands at a point, whatever the data: at a bound if it is an SD of 0 or a
   * correlation of ±1; excluded if another's bound leaves it no meaning, as an SD of 0 does to its
   * correlations; otherwise free. The estimator holds those that are not free and verifies the
   * optimum in the rest.
   */
  default ParameterState state(int j, double[] x) {
    return ParameterState.FREE;
  }
}
