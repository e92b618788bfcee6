package org.lmnodes.model.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Inputs;
import org.lmnodes.formula.Regression;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.DataTerms;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Table;

/**
 * What all groups of a table share: the columns that the kernels read, which rows cannot be used,
 * and the kernels. The model's inputs come first, then the response, the weights' square roots and
 * the {@link DataTerms}.
 */
final class RegressionData {
  /** The most numbers to store for data terms; a longer table recomputes them in each pass. */
  private static final long MAX_STORED = 16_000_000;

  private static final int LEAST_FOR_WORKERS = 100_000;
  private static final double[] NO_PARAMETERS = {};

  final Table table;
  final List<Input> inputs;
  final int responseInput;
  final int rootWeightInput;
  final double[][] columns;
  final ResidualKernels plain;
  final ResidualKernels weighted;
  final Kernel mean;

  /** The rows that lack an input. */
  final BitSet missing = new BitSet();

  /** The other rows whose weight is 0. */
  final BitSet weightless = new BitSet();

  /** The other rows whose response or weight cannot be used. */
  final BitSet invalid = new BitSet();

  RegressionData(Regression model, Weighting weighting, Table table, Workers workers) {
    this.table = table;
    inputs = weighting.inputs(model);
    responseInput = inputs.size();
    rootWeightInput = responseInput + 1;
    int rows = table.rowCount();
    double[][] given = Arrays.copyOf(Inputs.read(inputs, table), rootWeightInput + 1);
    given[responseInput] = response(model.response(), given, rows);
    double[] weights = weighting.isGiven() ? weighting.evaluate(NO_PARAMETERS, given, rows) : null;
    classifyRows(given, weights, workers);
    if (weights != null) {
      Arrays.setAll(weights, row -> Math.sqrt(weights[row]));
      given[rootWeightInput] = weights;
    }

    Graph graph = model.graph();
    int size = model.parameters().size();
    Expr curve = Quotients.rewrite(DataPowers.rewrite(model.mean(), given));
    DataTerms terms = dataTerms(curve, size);
    if ((long) terms.size() * rows > MAX_STORED) {
      curve = model.mean();
      terms = DataTerms.of(List.of(), rootWeightInput + 1, new BitSet());
    }
    columns = terms.extend(given, rows, workers);
    Expr residual = curve.minus(graph.input(responseInput));
    plain = new ResidualKernels(residual, size, terms);
    weighted = new ResidualKernels(graph.input(rootWeightInput).timesOrZero(residual), size, terms);
    mean = Kernel.compile(terms.rewrite(List.of(curve)));
  }

  /** The model's inputs in one row of the table. */
  double[] inputsAt(int row) {
    double[] values = new double[inputs.size()];
    Arrays.setAll(values, i -> columns[i][row]);
    return values;
  }

  private static double[] response(Expr response, double[][] given, int rows) {
    return response.op() == Op.INPUT
        ? given[response.index()]
        : Kernel.compile(List.of(response)).column(0, NO_PARAMETERS, given, rows);
  }

  private void classifyRows(double[][] given, double @Nullable [] weights, Workers workers) {
    int[] first = new int[inputs.size()];
    Workers scanners = table.rowCount() < LEAST_FOR_WORKERS ? workers.serial() : workers;
    scanners.forEach(first.length, (i, worker) -> first[i] = nextNotFinite(given[i], 0));
    for (int i = 0; i < first.length; i++) {
      for (int row = first[i]; row >= 0; row = nextNotFinite(given[i], row + 1)) {
        if (Double.isNaN(given[i][row])) {
          missing.set(row);
        }
      }
    }
    double[] response = given[responseInput];
    // A response that is a column shares its array, and has been scanned.
    int column = Arrays.asList(given).indexOf(response);
    int firstBad = column < first.length ? first[column] : nextNotFinite(response, 0);
    for (int row = firstBad; row >= 0; row = nextNotFinite(response, row + 1)) {
      invalid.set(row);
    }
    for (int row = 0; weights != null && row < weights.length; row++) {
      if (weights[row] == 0) {
        weightless.set(row);
      } else if (!(weights[row] > 0 && Double.isFinite(weights[row]))) {
        invalid.set(row);
      }
    }
    weightless.andNot(missing);
    invalid.andNot(missing);
    invalid.andNot(weightless);
  }

  private static int nextNotFinite(double[] column, int from) {
    for (int row = from; row < column.length; row++) {
      if (!Double.isFinite(column[row])) {
        return row;
      }
    }
    return -1;
  }

  private DataTerms dataTerms(Expr mean, int size) {
    List<Expr> used = new ArrayList<>(Derivatives.gradient(mean, mean.graph().parameters(0, size)));
    used.add(mean);
    return DataTerms.of(used, rootWeightInput + 1, new BitSet());
  }
}
