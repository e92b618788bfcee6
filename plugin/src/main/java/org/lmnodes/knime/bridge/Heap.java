package org.lmnodes.knime.bridge;

import java.util.Locale;
import org.lmnodes.InputException;

/** The messages for work that does not fit into the memory that KNIME shares among its nodes. */
public final class Heap {
  /** Columns that took more would leave no room for the fit, nor for the rest of KNIME. */
  private static final double LARGEST_SHARE = 0.75;

  /** Below the longest array, with room for a growing one. */
  private static final long MOST_ROWS = 1_000_000_000;

  private static final String ADVICE =
      " Raise -Xmx in knime.ini, or fit fewer rows at a time, for example in a Group Loop.";

  private Heap() {}

  /** Returns the number of rows, if that many fit. */
  static int requireRoom(long rows, int columns) {
    if (rows > MOST_ROWS) {
      throw new InputException(
          String.format(
              Locale.ROOT, "The table has %,d rows, and the limit is %,d.", rows, MOST_ROWS));
    }
    long bytes = rows * ((long) columns * Double.BYTES + Integer.BYTES);
    if (bytes > LARGEST_SHARE * Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The %d columns that the model uses need %,d MB for the table's %,d rows,"
                  + " and KNIME has %,d MB in all.%s",
              columns,
              megabytes(bytes),
              rows,
              megabytes(Runtime.getRuntime().maxMemory()),
              ADVICE));
    }
    return (int) rows;
  }

  /** The error to report once the memory of a failed run has been released. */
  public static InputException exhausted(OutOfMemoryError cause) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "The fit needs more memory than is free of KNIME's %,d MB.%s",
            megabytes(Runtime.getRuntime().maxMemory()),
            ADVICE),
        cause);
  }

  private static long megabytes(long bytes) {
    return bytes >> 20;
  }
}
