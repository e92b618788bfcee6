package org.lmnodes.model;

/**
 * The data behind an estimate.
 *
 * @param rowsSkipped the rows left out for missing values; one of weight 0 is in neither count
 * @param firstSkipped the table's index of the first of those, or -1
 * @param units the number of subjects where there are any, and else of the rows used
 */
public record Sample(int rowsUsed, int rowsSkipped, int firstSkipped, int units) {
  /** A sample whose rows are its independent units. */
  public static Sample ofRows(int rowsUsed, int rowsSkipped, int firstSkipped) {
    return new Sample(rowsUsed, rowsSkipped, firstSkipped, rowsUsed);
  }

  /** The data of both, with whichever first skipped row is earlier in the table. */
  public Sample plus(Sample other) {
    boolean hasFirst =
        other.firstSkipped < 0 || (0 <= firstSkipped && firstSkipped < other.firstSkipped);
    return new Sample(
        rowsUsed + other.rowsUsed,
        rowsSkipped + other.rowsSkipped,
        hasFirst ? firstSkipped : other.firstSkipped,
        units + other.units);
  }
}
