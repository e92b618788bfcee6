package org.lmnodes.solver.leastsquares;

import java.util.Optional;

/**
 * The residuals r(θ) whose sum of squares is minimised, weights included, in blocks of rows. The
 * solver reduces each block as it comes, so the Jacobian of a long problem is never held whole.
 *
 * <p>{@link #of} wraps a plain function. An implementation must be safe for several threads, each
 * of which gets an {@link Evaluator} of its own.
 */
public interface Residuals {
  /**
   * The derivatives that an evaluator computes itself. The solver finds the rest by differences.
   */
  enum Derivatives {
    /** Only {@link Evaluator#residuals}. */
    NONE,
    /** Also {@link Evaluator#jacobian(int)}. */
    FIRST,
    /** Every method of the evaluator. */
    SECOND
  }

  /** All residuals at once. It may be called from several threads. */
  @FunctionalInterface
  interface Function {
    /** Fills {@code residuals}; NaN says that the model does not exist at these parameters. */
    void evaluate(double[] parameters, double[] residuals);
  }

  /** All first derivatives at once. It may be called from several threads. */
  @FunctionalInterface
  interface Jacobian {
    /** Sets {@code columns[j][i]}, which begins at 0, to ∂r_i/∂θ_j. */
    void evaluate(double[] parameters, double[][] columns);
  }

  /**
   * Computes blocks for one thread. It owns the arrays that it returns: they may be longer than the
   * block, the solver does not write to them, and they are good until the next call. A value that
   * does not exist is NaN, never an exception.
   */
  interface Evaluator extends AutoCloseable {
    /** Sets the parameters for the calls that follow. The array keeps its values until they end. */
    void moveTo(double[] parameters);

    /** The residuals of a block. */
    double[] residuals(int block);

    /**
     * The columns ∂r/∂θ_j of a block for each of the p parameters, followed at index p by its
     * residuals. A column that is zero throughout the block may be an empty array.
     */
    default double[][] jacobian(int block) {
      throw new UnsupportedOperationException("These residuals have no first derivatives.");
    }

    /**
     * The same as {@link #jacobian(int)}, but also adds the block's Σ r_i ∂²r_i/∂θ_j∂θ_k to {@code
     * curvature[j * p + k]} for each k ≤ j.
     */
    default double[][] jacobian(int block, double[] curvature) {
      throw new UnsupportedOperationException("These residuals have no second derivatives.");
    }

    /** The second derivative of r(θ + t·direction) by t at 0, for a block. */
    default double[] secondDerivative(int block, double[] direction) {
      throw new UnsupportedOperationException("These residuals have no second derivatives.");
    }

    /** Says that the solver is done with this evaluator, so that its work space can be reused. */
    @Override
    default void close() {}
  }

  /** The residuals of a function whose derivatives are found by differences, on the workers. */
  static Residuals of(int rows, int parameters, Function function) {
    return new FunctionResiduals(rows, parameters, function, null);
  }

  /** The residuals of a function with its Jacobian. */
  static Residuals of(int rows, int parameters, Function function, Jacobian jacobian) {
    return new FunctionResiduals(rows, parameters, function, jacobian);
  }

  /** The number of parameters, fixed ones included. */
  int parameters();

  /** The number of rows in all blocks. */
  int rows();

  /** The number of rows in one block. Blocks may differ; a few hundred rows suit the caches. */
  int rows(int block);

  /** The number of blocks. */
  int blocks();

  /** Which derivatives the evaluators compute. */
  Derivatives derivatives();

  /** An evaluator that no other thread is using. */
  Evaluator evaluator();

  /**
   * The Euclidean norm of the weighted observations, or 0 if unknown. It tells the solver how large
   * the rounding error of the residuals is.
   */
  default double responseNorm() {
    return 0;
  }

  /**
   * The same model on about this many rows, spread over all the data and the same on every call.
   * The first steps on a long problem are taken there.
   */
  default Optional<Residuals> sample(int rows) {
    return Optional.empty();
  }
}
