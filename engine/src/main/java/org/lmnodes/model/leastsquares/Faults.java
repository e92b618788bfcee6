package org.lmnodes.model.leastsquares;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Regression;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.Traversal;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.Sample;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.leastsquares.Residuals;
import org.lmnodes.table.Rows;

/** Finds out why nothing could be fitted, and says so with the row and the values. */
final class Faults {
  private static final int MAX_VALUES_SHOWN = 8;

  /** A row of the fit in which a column of [J r] is not finite. */
  private record Place(int row, int column) {}

  private final Regression model;
  private final Weighting weighting;
  private final RegressionData data;

  Faults(CompiledRegression regression, RegressionData data) {
    this.model = regression.model;
    this.weighting = regression.weighting;
    this.data = data;
  }

  static String tooFewRows(Sample sample, int free) {
    int used = sample.rowsUsed();
    String skipped =
        sample.rowsSkipped() == 0
            ? ""
            : ", after skipping " + sample.rowsSkipped() + " with missing values";
    if (used == 0) {
      return "There is no usable row" + skipped + ".";
    }
    return (used == 1 ? "There is 1 usable row" : "There are " + used + " usable rows")
        + (" for " + free + " free parameters" + skipped + ".")
        + " Add rows or fix some parameters.";
  }

  /** Why the response or the weight in this row of the table cannot be used. */
  String invalidData(int row) {
    double response = data.columns[data.responseInput][row];
    if (Double.isFinite(response)) {
      return weighting.complaint(data.inputsAt(row), data.table.rowName(row));
    }
    return "The response %s is %s in %s. Correct or remove that row."
        .formatted(Spelling.cite(model.responseText()), response, cite(row, model.response()));
  }

  /** The failure of a fit whose residuals or derivatives are not finite at the space's start. */
  Estimate invalidStart(
      Residuals residuals, Rows rows, ParameterSpace space, Sample sample, Workers workers) {
    // A linear parameter may lack a start, and is not the cause.
    double[] start = space.start().clone();
    for (int j = 0; j < start.length; j++) {
      start[j] = Double.isNaN(start[j]) ? space.bounds().clamp(j, 1) : start[j];
    }
    Place place = firstNotFinite(residuals, space, start, workers);
    if (place.row() < 0) {
      String message =
          "The sum of squares or its derivatives overflow at the start values%s. Try starts nearer"
              + " to the data, or rescale the data.";
      return Estimate.failure(
          Status.INVALID_START, message.formatted(citeStart(start)), space, sample);
    }
    int row = rows.get(place.row());
    boolean isValue = place.column() == start.length;
    if (isValue && isLostWhateverTheStart(row)) {
      String message = "The model has no value in %s. Correct or remove that row.";
      return Estimate.failure(
          Status.INVALID_DATA, message.formatted(cite(row, model.mean())), space, sample);
    }
    String what =
        isValue
            ? "The model"
            : "The model's derivative by " + model.parameters().get(place.column()).name();
    String message =
        "%s is not a finite number in %s at the start values%s. Try other starts, or bounds."
            .formatted(what, cite(row, model.mean()), citeStart(start));
    return Estimate.failure(Status.INVALID_START, message, space, sample);
  }

  /** The first such residual, or else the first such derivative, or else row -1. */
  private static Place firstNotFinite(
      Residuals residuals, ParameterSpace space, double[] start, Workers workers) {
    Place first = new Place(-1, 0);
    try (Residuals.Evaluator evaluator = residuals.evaluator()) {
      evaluator.moveTo(start);
      for (int block = 0; block < residuals.blocks(); block++) {
        workers.checkCanceled();
        double[][] columns = evaluator.jacobian(block);
        for (int i = 0; i < residuals.rows(block); i++) {
          if (!Double.isFinite(columns[start.length][i])) {
            return new Place(block * Kernel.BLOCK + i, start.length);
          }
          for (int j = 0; first.row() < 0 && j < start.length; j++) {
            boolean counts = columns[j].length > 0 && !space.bounds().isFixed(j);
            if (counts && !Double.isFinite(columns[j][i])) {
              first = new Place(block * Kernel.BLOCK + i, j);
            }
          }
        }
      }
    }
    return first;
  }

  /** Whether a cell is infinite, or a part of the model that reads only the data is NaN. */
  private boolean isLostWhateverTheStart(int row) {
    List<Expr> parts = new ArrayList<>();
    for (Expr node : Traversal.postOrder(List.of(model.mean()), n -> n.op() != Op.SELECT)) {
      if (!node.usesParameters() && !node.isUniform()) {
        parts.add(node);
      }
    }
    double[] values = Kernel.compile(parts).valuesAt(new double[0], data.inputsAt(row));
    for (int k = 0; k < values.length; k++) {
      if (Double.isNaN(values[k]) || (Double.isInfinite(values[k]) && parts.get(k).arity() == 0)) {
        return true;
      }
    }
    return false;
  }

  /** The row's name with the numbers in it that an expression reads. */
  private String cite(int row, Expr expression) {
    List<String> cells = new ArrayList<>();
    for (int i : expression.inputs().stream().toArray()) {
      if (data.inputs.get(i) instanceof Input.Numeric numeric) {
        cells.add(numeric.column() + " = " + data.columns[i][row]);
      }
    }
    return data.table.rowName(row) + inBrackets(cells);
  }

  private String citeStart(double[] start) {
    List<String> values = new ArrayList<>();
    for (int j = 0; j < start.length; j++) {
      values.add(model.parameters().get(j).name() + " = " + start[j]);
    }
    return inBrackets(values);
  }

  private static String inBrackets(List<String> values) {
    boolean fits = !values.isEmpty() && values.size() <= MAX_VALUES_SHOWN;
    return fits ? " (" + String.join(", ", values) + ")" : "";
  }
}
