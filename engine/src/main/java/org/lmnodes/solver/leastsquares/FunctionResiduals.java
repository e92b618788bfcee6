package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;

/** A caller's function of all rows at once, as one block. */
record FunctionResiduals(int rows, int parameters, Function function, @Nullable Jacobian jacobian)
    implements Residuals {
  FunctionResiduals {
    if (rows < 0 || parameters < 0) {
      throw new InputException("The numbers of rows and parameters cannot be negative.");
    }
  }

  @Override
  public int rows(int block) {
    return rows;
  }

  @Override
  public int blocks() {
    return 1;
  }

  @Override
  public Derivatives derivatives() {
    return jacobian == null ? Derivatives.NONE : Derivatives.FIRST;
  }

  @Override
  public Evaluator evaluator() {
    return new Calls();
  }

  /** Hands the caller copies of the parameters, so that a write to them does no harm. */
  private final class Calls implements Evaluator {
    private final double[] residuals = new double[rows];
    private final double[][] columns = new double[jacobian == null ? 0 : parameters][rows];
    private double[] point = {};

    @Override
    public void moveTo(double[] newPoint) {
      point = newPoint;
    }

    @Override
    public double[] residuals(int block) {
      function.evaluate(point.clone(), residuals);
      return residuals;
    }

    @Override
    public double[][] jacobian(int block) {
      if (jacobian == null) {
        return Evaluator.super.jacobian(block);
      }
      for (double[] column : columns) {
        Arrays.fill(column, 0);
      }
      jacobian.evaluate(point.clone(), columns);
      double[][] all = Arrays.copyOf(columns, parameters + 1);
      all[parameters] = residuals(block);
      return all;
    }
  }
}
