package org.lmnodes.cli;

/** The exit statuses, on which scripts rely. */
enum Exit {
  SUCCESS(0),
  /** A fault of the program, not of its input. */
  FAULT(1),
  UNUSABLE_INPUT(2),
  NOT_CONVERGED(3);

  final int code;

  Exit(int code) {
    this.code = code;
  }
}
