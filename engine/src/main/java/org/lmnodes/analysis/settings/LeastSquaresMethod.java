package org.lmnodes.analysis.settings;

import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.Real;

/** The choice of method on which the other least-squares settings depend, and what they share. */
final class LeastSquaresMethod {
  enum Method {
    AUTOMATIC,
    CUSTOM
  }

  static final Real FRACTION = new Real(0, 1, false);

  static final Setting<Method> METHOD =
      setting(
          "method",
          "Method",
          new Choice<>(Method.class),
          Method.AUTOMATIC,
          "Automatic is a tuned method that is retried in other ways if it does not"
              + " converge. Custom begins with the same method, runs it once, and lets you"
              + " change each part.");

  private LeastSquaresMethod() {}

  static <T> Setting<T> setting(
      String key, String label, ValueType<T> type, T defaultValue, String help) {
    return new Setting<>(Section.ALGORITHM, key, label, type, defaultValue, help);
  }
}
