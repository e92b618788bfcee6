package org.lmnodes.model.leastsquares;

import java.util.Optional;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.solver.leastsquares.Residuals;

/** A formula's weighted residuals on some rows, as the solver sees them. */
record FormulaResiduals(BlockEvaluator.Pool pool, Observations observations, double responseNorm)
    implements Residuals {

  /**
   * With more parameters, a dense Hessian could outgrow the graph, so the solver takes differences
   * of the exact Jacobian instead.
   */
  private static final int MAX_FOR_SECOND_DERIVATIVES = 400;

  @Override
  public int parameters() {
    return pool.parameterCount();
  }

  @Override
  public int rows() {
    return observations.size();
  }

  @Override
  public int rows(int block) {
    return Math.min(Kernel.BLOCK, rows() - block * Kernel.BLOCK);
  }

  @Override
  public int blocks() {
    return (rows() + Kernel.BLOCK - 1) / Kernel.BLOCK;
  }

  @Override
  public Derivatives derivatives() {
    return parameters() <= MAX_FOR_SECOND_DERIVATIVES ? Derivatives.SECOND : Derivatives.FIRST;
  }

  @Override
  public Evaluator evaluator() {
    return pool.take(observations);
  }

  @Override
  public Optional<Residuals> sample(int count) {
    if (count >= rows()) {
      return Optional.empty();
    }
    double norm = responseNorm * Math.sqrt((double) count / rows());
    return Optional.of(new FormulaResiduals(pool, observations.sample(count), norm));
  }
}
