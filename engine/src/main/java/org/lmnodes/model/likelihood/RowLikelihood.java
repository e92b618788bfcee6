package org.lmnodes.model.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.model.ParameterSpace;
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
  /** So many rows mostly show, at little cost, that two points differ. */
  private static final int FIRST_ROWS = 32;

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
    if (units() > RowStarts.SAMPLE && Arrays.stream(given).anyMatch(Double::isNaN)) {
      int[] some = Rows.range(0, units()).thin(RowStarts.SAMPLE).toArray();
      double[] fromSome = resampled(some).start(given, userBounds, workers);
      if (Double.isFinite(value(fromSome, workers))) {
        return fromSome;
      }
    }
    double[] start = model.starts().find(rows, given, userBounds, x -> value(x, workers), workers);
    return Arrays.equals(start, given)
        ? start
        : model.starts().settle(this, start, userBounds, workers);
  }

  @Override
  public Optional<double[]> furtherStart(
      int k, double[] first, RandomGenerator random, Workers workers) {
    if (k % 2 == 0 || rows.inputs().length == 0) {
      return Optional.empty();
    }
    double[] start = model.starts().fromCells(rows, first, bounds, x -> value(x, workers), random);
    return Optional.of(model.starts().settle(this, start, bounds, workers));
  }

  /**
   * Turns curves to their convention, and makes positive a parameter whose sign does not matter.
   */
  @Override
  public double[] canonical(double[] x, double[] given, Bounds userBounds, Workers workers) {
    double[] turned =
        model.starts().conventional(rows, x, new ParameterSpace(given, userBounds, List.of()));
    double[] best = Arrays.equals(turned, x) || isSameFit(x, turned, units(), workers) ? turned : x;
    for (int j = 0; j < x.length && rows.inputs().length > 0; j++) {
      if (best[j] < 0 && !(given[j] < 0) && userBounds.contains(j, -best[j])) {
        double[] mirrored = best.clone();
        mirrored[j] = -best[j];
        boolean even =
            isSameFit(best, mirrored, Math.min(units(), FIRST_ROWS), workers)
                && isSameFit(best, mirrored, units(), workers);
        best = even ? mirrored : best;
      }
    }
    return best;
  }

  private boolean isSameFit(double[] x, double[] other, int count, Workers workers) {
    double value = model.value.over(columns, count, x, workers)[0];
    return Math.abs(model.value.over(columns, count, other, workers)[0] - value)
        <= 1e-12 * Math.abs(value);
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
