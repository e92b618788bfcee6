package org.lmnodes.formula;

/** A value that expressions read for each row. */
public sealed interface Input {

  /** An input that the data give. */
  sealed interface FromColumn extends Input {
    /** The column's exact name. */
    String column();
  }

  /** A numeric column. */
  record Numeric(String column) implements FromColumn {}

  /** 1 where a text column holds exactly this text, else 0. */
  record TextTest(String column, String text) implements FromColumn {}

  /** A random effect, whose values the estimator feeds. */
  record Effect(String name) implements Input {}
}
