package org.lmnodes.analysis.settings;

/** Where a setting is shown: a tab of the dialog, a heading of the help. */
public enum Section {
  /** The model text and its parameters. */
  MODEL("Model"),
  /** Groups, weights and missing values. */
  DATA("Data"),
  /** Errors, intervals and derived quantities. */
  INFERENCE("Inference"),
  /** The search for the optimum. */
  ALGORITHM("Algorithm"),
  /** The use of threads. */
  PARALLELISM("Parallelism"),
  /** What is written, and what happens when a fit fails. */
  OUTPUT("Output");

  private final String title;

  Section(String title) {
    this.title = title;
  }

  /** The heading for users. */
  public String title() {
    return title;
  }
}
