package org.lmnodes.model.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;

/**
 * A log-likelihood whose units are rows.
 *
 * @param columns all that the model's kernels read
 */
record RowLikelihood(RowModel model, TermRows rows, double[][] columns, Bounds bounds)
    implements LogLikelihood {
  @Override
  public int units() {
    return rows.size();
  }

  @Override
  public int firstRow(int unit) {
    return rows.rows().get(unit);
  }

  @Override
  public double value(double[] x, Workers workers) {
    return model.value.over(columns, units(), x, workers)[0];
  }

  @Override
  public void derivatives(double[] x, double[] gradient, double[][] hessian, Workers workers) {
    double[] sums = model.derivatives.get().over(columns, units(), x, workers);
    System.arraycopy(sums, 0, gradient, 0, x.length);
    int entry = x.length;
    for (int j = 0; j < x.length; j++) {
      for (int k = 0; k <= j; k++, entry++) {
        hessian[j][k] = sums[entry];
        hessian[k][j] = sums[entry];
      }
    }
  }

  @Override
  public double[][] scores(double[] x, Workers workers) {
    double[][] scores = new double[x.length][units()];
    Evaluator evaluator = model.rowGradient.get().evaluator(Math.min(Kernel.BLOCK, units()));
    evaluator.setParameters(x);
    for (int from = 0; from < units(); from += Kernel.BLOCK) {
      workers.checkCanceled();
      int count = Math.min(Kernel.BLOCK, units() - from);
      evaluator.load(columns, from, count);
      evaluator.evaluate(count);
      for (int j = 0; j < x.length; j++) {
        System.arraycopy(evaluator.output(j), 0, scores[j], from, count);
      }
    }
    return scores;
  }

  @Override
  public LogLikelihood resampled(int[] units) {
    Rows drawn = Rows.of(units);
    double[][] picked = Arrays.stream(columns).map(drawn::gather).toArray(double[][]::new);
    return new RowLikelihood(model, rows.select(drawn), picked, bounds);
  }

  @Override
  public double[] start(double[] given, Bounds userBounds, Workers workers) {
    return model.starts().find(rows, given, userBounds, x -> value(x, workers), workers);
  }

  @Override
  public Optional<double[]> furtherStart(
      int k, double[] first, RandomGenerator random, Workers workers) {
    return k % 2 == 0 || rows.inputs().length == 0
        ? Optional.empty()
        : Optional.of(
            model.starts().fromCells(rows, first, bounds, x -> value(x, workers), random));
  }

  @Override
  public Optional<String> explainFailure(double[] x, Workers workers) {
    double[] values = model.rowValue.get().column(0, x, columns, units());
    for (int i = 0; i < values.length && rows.sample().rowsUsed() > 0; i++) {
      if (!Double.isFinite(values[i])) {
        return Optional.of(rows.rowName(i) + " has no finite value");
      }
    }
    return Optional.empty();
  }
}
