package org.lmnodes.table;

/** The name and type of a column. */
public record Field(String name, Type type) {
  /** What a column's cells hold. */
  public enum Type {
    /** Floating-point numbers. */
    NUMBER,
    /** Whole numbers. */
    INTEGER,
    /** True and false, which are 1 and 0 in a model. */
    BOOLEAN,
    /** Text, or anything else that is only compared for equality. */
    TEXT;

    /** Whether such a column has {@link Column#numbers()}. */
    public boolean isNumeric() {
      return this != TEXT;
    }
  }
}
