package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.Section.DATA;

import java.util.List;
import java.util.OptionalDouble;
import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.OptionalReal;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Text;

/** How rows are grouped, weighted and skipped. */
public final class DataSettings {
  /** What happens to a row with a missing value. */
  public enum Missing {
    /** It is left out, and counted in a warning. */
    SKIP,
    /** It is an error. */
    FAIL
  }

  /** The function of the residuals whose sum is minimised. */
  public enum Loss {
    /** Least squares. */
    SQUARED,
    /** Quadratic up to 1.345 scales, and linear beyond. */
    HUBER,
    /** Logarithmic, with the constant 2.385. */
    CAUCHY,
    /** The bisquare, constant beyond 4.685 scales. */
    TUKEY
  }

  /** The group columns. */
  public static final Setting<List<String>> GROUP =
      new Setting<>(
          DATA,
          "group",
          "Group columns",
          new ValueType.Names(true),
          List.of(),
          "Fits the model once for each combination of these columns' values.");

  /** The rows' weights. */
  public static final Setting<String> WEIGHTS =
      new Setting<>(
          DATA,
          "weights",
          "Weights",
          new Text(Text.Content.EXPRESSION),
          "",
          "An expression of columns. In least squares it is w in the sum of w*r^2, and may use the"
              + " prediction, as in 1/fitted^2. In a likelihood it multiplies the row's"
              + " log-likelihood. A row of weight 0 is left out.");

  /** The rows' known errors, in least squares. */
  public static final Setting<String> SIGMA =
      new Setting<>(
          DATA,
          "sigma",
          "Known errors",
          new Text(Text.Content.EXPRESSION),
          "",
          "An expression for each row's known standard deviation, in place of weights. The"
              + " covariance is then not rescaled by the residuals, and intervals are normal ones.");

  /** The loss, in least squares. */
  public static final Setting<Loss> LOSS =
      new Setting<>(
          DATA,
          "loss",
          "Loss",
          new Choice<>(Loss.class),
          Loss.SQUARED,
          "A robust loss limits the pull of outliers: huber bounds it, cauchy lets it fade and"
              + " tukey ends it.");

  /** The scale of a robust loss. */
  public static final Setting<OptionalDouble> LOSS_SCALE =
      new Setting<>(
              DATA,
              "loss-scale",
              "Scale of the loss",
              new OptionalReal(Real.POSITIVE),
              OptionalDouble.empty(),
              "The standard deviation of the weighted residuals of good rows. If empty, it is"
                  + " median|r|/0.6745, estimated anew as the fit goes on.")
          .when(LOSS, Loss.HUBER, Loss.CAUCHY, Loss.TUKEY);

  /** The treatment of missing values. */
  public static final Setting<Missing> MISSING =
      new Setting<>(
          DATA,
          "missing",
          "Rows with missing values",
          new Choice<>(Missing.class),
          Missing.SKIP,
          "Skips such rows and counts them in a warning, or fails at the first.");

  private DataSettings() {}
}
