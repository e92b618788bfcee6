package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.Section.OUTPUT;

import java.util.List;
import org.lmnodes.analysis.settings.ValueType.Flag;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Text;

/** What the predictor appends. */
public final class PredictorSettings {
  /** The prediction's column. */
  public static final Setting<String> COLUMN =
      new Setting<>(
          OUTPUT,
          "prediction-column",
          "Name of the prediction column",
          new Text(Text.Content.PLAIN),
          "",
          "If empty, it is Prediction followed by the response's name in brackets.");

  /** Whether residuals are appended. */
  public static final Setting<Boolean> RESIDUALS =
      flag("residuals", "Append residuals", "Appends the response minus the prediction.");

  /** Whether confidence limits are appended. */
  public static final Setting<Boolean> CONFIDENCE =
      flag(
          "confidence",
          "Append confidence limits",
          "Appends delta-method limits for the mean response.");

  /** Whether prediction limits are appended. */
  public static final Setting<Boolean> PREDICTION =
      flag(
          "prediction",
          "Append prediction limits",
          "Appends limits for a new observation with the row's weight or known error. Only a"
              + " least-squares model has them.");

  /** The level of the limits. */
  public static final Setting<Double> LEVEL =
      new Setting<>(
          OUTPUT,
          "level",
          "Level of the limits",
          new Real(0, 1, false),
          0.95,
          "The level of confidence and prediction limits, as a fraction.");

  /** All of these, in order. */
  public static final List<Setting<?>> ALL =
      List.of(COLUMN, RESIDUALS, CONFIDENCE, PREDICTION, LEVEL);

  private PredictorSettings() {}

  private static Setting<Boolean> flag(String key, String label, String help) {
    return new Setting<>(OUTPUT, key, label, new Flag(), false, help);
  }
}
