package org.lmnodes.inference;

import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.table.Rows;

/** An expression at fitted parameters, row by row, with its delta-method variance if wanted. */
public final class RowFunction {
  /** A value and its variance for each row; NaN where either does not exist. */
  public record Values(double[] values, double[] variances) {
    /** Each value plus this many of its standard errors. */
    public double[] limits(double errors) {
      double[] limits = new double[values.length];
      for (int i = 0; i < limits.length; i++) {
        double limit = values[i] + errors * Math.sqrt(variances[i]);
        limits[i] = Double.isFinite(limit) ? limit : Double.NaN;
      }
      return limits;
    }
  }

  private final Kernel kernel;
  private final int[] inputs;

  private RowFunction(Expr f, Kernel kernel) {
    this.kernel = kernel;
    this.inputs = f.inputs().stream().toArray();
  }

  /** A function whose variances are all NaN. */
  public static RowFunction of(Expr f) {
    return new RowFunction(f, Kernel.compile(List.of(f)));
  }

  /** A function of this many parameters, with its variance. */
  public static RowFunction withVariance(Expr f, int parameterCount) {
    return new RowFunction(f, Quantities.withGradient(f, parameterCount));
  }

  /** The indices of the inputs that it reads. */
  public BitSet inputs() {
    BitSet set = new BitSet();
    for (int input : inputs) {
      set.set(input);
    }
    return set;
  }

  /**
   * The function at some rows. One that lacks an input has no value, even where a condition would
   * hide that.
   *
   * @param columns each input's values in all rows; those that are not read may be empty
   */
  public Values at(Uncertain parameters, double[][] columns, Rows rows) {
    int size = rows.size();
    Values result = new Values(new double[size], new double[size]);
    Evaluator evaluator = kernel.evaluator(Math.max(1, Math.min(Kernel.BLOCK, size)));
    evaluator.setParameters(parameters.values());
    double[] gradient = new double[kernel.outputCount() - 1];
    for (int from = 0; from < size; from += Kernel.BLOCK) {
      Rows block = rows.slice(from, Math.min(from + Kernel.BLOCK, size));
      evaluator.load(columns, block, 0, block.size());
      evaluator.evaluate(block.size());
      for (int i = 0; i < block.size(); i++) {
        double value = evaluator.output(0)[i];
        boolean exists = Double.isFinite(value) && isComplete(columns, block.get(i));
        for (int j = 0; j < gradient.length; j++) {
          gradient[j] = evaluator.output(j + 1)[i];
        }
        result.values[from + i] = exists ? value : Double.NaN;
        result.variances[from + i] =
            exists && gradient.length > 0 ? parameters.variance(gradient) : Double.NaN;
      }
    }
    return result;
  }

  private boolean isComplete(double[][] columns, int row) {
    for (int input : inputs) {
      if (Double.isNaN(columns[input][row])) {
        return false;
      }
    }
    return true;
  }
}
