package org.lmnodes.model.leastsquares;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Regression;
import org.lmnodes.formula.RowExpression;
import org.lmnodes.formula.kernel.Kernel;

/** How the rows count in the sum of w·r²: alike, by given weights, or by known errors. */
public final class Weighting {
  /** Every row has the weight 1. */
  public static final Weighting NONE = new Weighting(null, false);

  private final @Nullable RowExpression expression;
  private final @Nullable Kernel kernel;
  private final boolean isSigma;

  private Weighting(@Nullable RowExpression expression, boolean isSigma) {
    this.expression = expression;
    this.kernel = expression == null ? null : Kernel.compile(List.of(expression.value()));
    this.isSigma = isSigma;
  }

  /** The expression gives w. */
  public static Weighting weights(RowExpression weights) {
    return new Weighting(weights, false);
  }

  /** The expression gives each row's standard deviation, and w is 1 over its square. */
  public static Weighting sigma(RowExpression sigma) {
    return new Weighting(sigma, true);
  }

  /** Whether the weights depend on the parameters, so that they must be found by reweighting. */
  public boolean usesFit() {
    return expression != null && expression.value().usesParameters();
  }

  /** Whether there are weights, and the data alone give them. */
  boolean isGiven() {
    return expression != null && !usesFit();
  }

  /** The model's inputs, followed by any that only the weights read. */
  List<Input> inputs(Regression model) {
    return expression == null ? model.inputs() : expression.inputs();
  }

  /** Each row's weight, or null if all are 1. A known error that is not above 0 gives NaN. */
  double @Nullable [] evaluate(double[] parameters, double[][] columns, int rows) {
    if (kernel == null) {
      return null;
    }
    double[] values = kernel.column(0, parameters, columns, rows);
    for (int i = 0; isSigma && i < rows; i++) {
      values[i] = values[i] > 0 ? 1 / (values[i] * values[i]) : Double.NaN;
    }
    return values;
  }

  /** Says what is wrong with a row's weight, from its inputs. */
  String complaint(double[] inputs, String rowName) {
    if (kernel == null || usesFit()) {
      return ("The weight that the fitted value gives in %s is negative or not finite. Remove that"
              + " row, or use weights that exist there, such as 1/(fitted^2 + 1).")
          .formatted(rowName);
    }
    double value = kernel.valuesAt(new double[0], inputs)[0];
    return isSigma
        ? "The known error is %s in %s; it must be a number above 0.".formatted(value, rowName)
        : "The weight is %s in %s; it must be a number of at least 0.".formatted(value, rowName);
  }
}
