package org.lmnodes.cli;

/**
 * An option of a command.
 *
 * @param label what the help shows in place of the value
 */
record Option(String name, Kind kind, String label, String help) {
  /** What follows the name. */
  enum Kind {
    NOTHING,
    VALUE,
    /** A truth value, or nothing for true. */
    TRUTH_VALUE
  }

  static Option valued(String name, String label, String help) {
    return new Option(name, Kind.VALUE, label, help);
  }

  static Option toggle(String name, String help) {
    return new Option(name, Kind.NOTHING, "", help);
  }
}
