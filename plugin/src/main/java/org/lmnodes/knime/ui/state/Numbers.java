package org.lmnodes.knime.ui.state;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lmnodes.analysis.settings.ValueType;

/** Numbers as the grid shows them. */
final class Numbers {
  private static final MathContext ROUGH = new MathContext(5);
  private static final ValueType.Real ANY =
      new ValueType.Real(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  private Numbers() {}

  /** The shortest text that a setting reads back as this value. */
  static String text(double value) {
    return ANY.format(value);
  }

  /** A finite value to as many digits as a start needs and a cell has room for. */
  static double rough(double value) {
    return BigDecimal.valueOf(value).round(ROUGH).doubleValue();
  }
}
