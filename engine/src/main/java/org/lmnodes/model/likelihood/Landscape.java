package org.lmnodes.model.likelihood;

import org.lmnodes.parallel.Workers;

/**
 * A log-likelihood as a function to climb.
 *
 * <p>A point {@code x} has one coordinate for each of the model's parameters, in their order and
 * with the fixed ones. It is the parameter itself unless the {@link Parametrisation} says
 * otherwise. Several threads may call any method at once, and a value depends on the point alone.
 */
public interface Landscape {
  /** The log-likelihood at a point; not finite where it cannot be computed. */
  double value(double[] x, Workers workers);

  /** Fills the gradient and both triangles of the Hessian, which arrive as zeros. */
  void derivatives(double[] x, double[] gradient, double[][] hessian, Workers workers);

  /** How the coordinates give the reported parameters. */
  default Parametrisation parametrisation() {
    return Parametrisation.IDENTITY;
  }
}
