package org.lmnodes.solver.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmnodes.solver.Bounds;

/** Residuals followed by one more block, whose rows are the terms of priors and barriers. */
final class PenalizedResiduals implements Residuals {
  private static final double[] ZERO = {};

  /** A residual that depends on one parameter. */
  private sealed interface Penalty {
    int parameter();

    /** The derivative of this order, from 0 to 2. */
    double at(double value, int order);
  }

  private record Gaussian(int parameter, double mean, double sd) implements Penalty {
    @Override
    public double at(double value, int order) {
      return order == 0 ? (value - mean) / sd : order == 1 ? 1 / sd : 0;
    }
  }

  /** √(weight/distance), whose square is O'Boyle's penalty. */
  private record Barrier(int parameter, double bound, double weight) implements Penalty {
    @Override
    public double at(double value, int order) {
      double offset = value - bound;
      double residual = Math.sqrt(weight / Math.abs(offset));
      return order == 0
          ? residual
          : order == 1 ? -0.5 * residual / offset : 0.75 * residual / (offset * offset);
    }
  }

  private final Residuals data;
  private final List<Penalty> penalties;

  private PenalizedResiduals(Residuals data, List<Penalty> penalties) {
    this.data = data;
    this.penalties = penalties;
  }

  /** These residuals with the problem's priors, and with barriers of this weight if it is not 0. */
  static Residuals of(Residuals data, LeastSquaresProblem problem, double barrier) {
    if (barrier == 0 && problem.priors().isEmpty()) {
      return data;
    }
    List<Penalty> penalties = new ArrayList<>();
    for (Prior prior : problem.priors()) {
      penalties.add(new Gaussian(prior.parameter(), prior.mean(), prior.sd()));
    }
    Bounds bounds = problem.bounds();
    for (int j = 0; j < bounds.size() && barrier > 0; j++) {
      for (double bound : new double[] {bounds.lower(j), bounds.upper(j)}) {
        if (Double.isFinite(bound) && !bounds.isFixed(j)) {
          penalties.add(new Barrier(j, bound, barrier * problem.magnitude(j)));
        }
      }
    }
    return penalties.isEmpty() ? data : new PenalizedResiduals(data, penalties);
  }

  @Override
  public int parameters() {
    return data.parameters();
  }

  @Override
  public int rows() {
    return data.rows() + penalties.size();
  }

  @Override
  public int rows(int block) {
    return block < data.blocks() ? data.rows(block) : penalties.size();
  }

  @Override
  public int blocks() {
    return data.blocks() + 1;
  }

  @Override
  public Derivatives derivatives() {
    return data.derivatives();
  }

  @Override
  public Evaluator evaluator() {
    return new Terms();
  }

  private final class Terms implements Evaluator {
    private final Evaluator inner = data.evaluator();
    private final double[] values = new double[penalties.size()];
    private final double[][] columns = new double[parameters() + 1][];
    private double[] x = {};

    Terms() {
      Arrays.fill(columns, ZERO);
      penalties.forEach(penalty -> columns[penalty.parameter()] = new double[values.length]);
      columns[parameters()] = values;
    }

    @Override
    public void moveTo(double[] parameters) {
      x = parameters;
      inner.moveTo(parameters);
    }

    @Override
    public double[] residuals(int block) {
      if (block < data.blocks()) {
        return inner.residuals(block);
      }
      Arrays.setAll(values, i -> term(i, 0));
      return values;
    }

    @Override
    public double[][] jacobian(int block) {
      if (block < data.blocks()) {
        return inner.jacobian(block);
      }
      for (int i = 0; i < values.length; i++) {
        values[i] = term(i, 0);
        columns[penalties.get(i).parameter()][i] = term(i, 1);
      }
      return columns;
    }

    @Override
    public double[][] jacobian(int block, double[] curvature) {
      if (block < data.blocks()) {
        return inner.jacobian(block, curvature);
      }
      for (int i = 0; i < values.length; i++) {
        curvature[penalties.get(i).parameter() * (parameters() + 1)] += term(i, 0) * term(i, 2);
      }
      return jacobian(block);
    }

    @Override
    public double[] secondDerivative(int block, double[] direction) {
      if (block < data.blocks()) {
        return inner.secondDerivative(block, direction);
      }
      for (int i = 0; i < values.length; i++) {
        double change = direction[penalties.get(i).parameter()];
        values[i] = term(i, 2) * change * change;
      }
      return values;
    }

    private double term(int row, int order) {
      Penalty penalty = penalties.get(row);
      return penalty.at(x[penalty.parameter()], order);
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
