package org.lmnodes.knime.ui.state;

import org.lmnodes.formula.Parameter;

/** What a name in the grid is to the model. */
public enum Role {
  /** A parameter that the user has declared. */
  DECLARED(""),
  /** A new name in the text, which is no parameter until the user says so. */
  OFFERED("not declared yet"),
  /** A new name that is close to a column's. */
  SUSPECT("a misspelt column?"),
  /** Brought by a built-in curve. */
  CURVE("from the curve"),
  /** Brought by a spline. */
  SPLINE("from the spline"),
  /** Brought by latent classes. */
  CLASS("of a latent class"),
  /** Brought by random effects. */
  RANDOM_EFFECT("of a random effect"),
  /** Stands for other rows, as b does for b[1] and b[2]. */
  FAMILY("stands for other rows"),
  /** Has entries, but does not occur in the text. */
  UNUSED("not in the model");

  private final String note;

  Role(String note) {
    this.note = note;
  }

  static Role of(Parameter.Origin origin) {
    return switch (origin) {
      case DECLARED -> DECLARED;
      case CURVE -> CURVE;
      case SPLINE -> SPLINE;
      case CLASS -> CLASS;
      case RANDOM_EFFECT -> RANDOM_EFFECT;
    };
  }

  /** A few words for the grid. */
  public String note() {
    return note;
  }

  /** Whether the name awaits the user's decision. */
  boolean isOpen() {
    return this == OFFERED || this == SUSPECT;
  }

  /** Whether the text makes it a parameter without a declaration. */
  boolean isBrought() {
    return this == CURVE || this == SPLINE || this == CLASS || this == RANDOM_EFFECT;
  }
}
