package org.lmnodes.analysis;

import org.lmnodes.table.Table;

/**
 * Receives results as they are finished, so that those of many groups need not be held at once.
 * Every call comes from the thread that runs the analysis, in the order of the groups.
 */
public interface ResultSink {
  /** Whether this output is to be produced. The answer must not change during a run. */
  boolean wants(Output output);

  /**
   * Takes the next rows of a table. Its first columns, those of {@link Analysis#keyColumns}, are
   * selections from the data's own, with the same labels and codes.
   */
  void rows(Output table, Table batch);

  /** Takes the next piece of the text that {@link FittedModel#read} reads. */
  default void modelText(String piece) {}

  /** Takes the next group's picture. */
  default void picture(Picture picture) {}
}
