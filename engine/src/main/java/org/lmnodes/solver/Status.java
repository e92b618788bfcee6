package org.lmnodes.solver;

import java.util.Locale;

/** How a fit ended. */
public enum Status {
  /** The point is stationary and the full Hessian there is positive definite. */
  CONVERGED,
  /** The same for the free parameters; others are at a bound or were left out of the test. */
  CONVERGED_AT_BOUND,
  /** Nothing more can be gained, but the data do not determine some of the parameters. */
  NOT_IDENTIFIED,
  /** A parameter runs off to infinity, or the objective is unbounded. */
  DIVERGED,
  /** No step helps, though the point is not a verified optimum. */
  STALLED,
  /** A limit or a stopping rule ended the run. */
  STOPPED,
  /** The objective cannot be computed at the start values. */
  INVALID_START,
  /** A row holds a value that the model cannot take. */
  INVALID_DATA,
  /** There are fewer usable rows than the parameters need. */
  TOO_FEW_ROWS;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', ' ');

  /** The status that tables show by this label. */
  public static Status ofLabel(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT).replace(' ', '_'));
  }

  /** The status as tables show it, such as "converged at bound". */
  public String label() {
    return label;
  }

  /** Whether the point is a verified optimum. */
  public boolean converged() {
    return this == CONVERGED || this == CONVERGED_AT_BOUND;
  }
}
