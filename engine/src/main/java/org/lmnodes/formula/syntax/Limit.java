package org.lmnodes.formula.syntax;

import java.util.Locale;

/** The sizes past which a text is refused, so that no text can exhaust the stack or the heap. */
public enum Limit {
  LENGTH(100_000, "characters"),
  NESTING(100, "levels of nesting"),
  DEFINITION_DEPTH(200, "levels of nesting with its definitions written out"),
  EXPANSION(500_000, "operations with its functions, integrals and classes written out"),
  PARAMETERS(1_000, "parameters"),
  RANDOM_EFFECTS(40, "random effects"),
  CLASSES(50, "classes"),
  KNOTS(200, "knots in a spline"),
  PANELS(100, "panels in an integral");

  private final int maximum;
  private final String unit;

  Limit(int maximum, String unit) {
    this.maximum = maximum;
    this.unit = unit;
  }

  /** The largest size that is accepted. */
  public int maximum() {
    return maximum;
  }

  /** Refuses a size past the limit, blaming the given place. */
  public void check(long size, Span span) {
    if (size > maximum) {
      throw new FormulaException(
          String.format(Locale.ROOT, "A model may have at most %,d %s.", maximum, unit), span);
    }
  }
}
