package org.lmnodes.model.likelihood;

import java.util.concurrent.atomic.AtomicBoolean;
import org.lmnodes.parallel.Workers;

/** Checks all rows of a table at once, so that a sound one needs no checks row by row. */
final class RowScan {
  private static final int STRETCH = 8192;

  /** A check of the rows from {@code from} up to, but without, {@code to}. */
  interface Check {
    boolean holds(int from, int to);
  }

  private RowScan() {}

  static boolean holdsThroughout(int rows, Workers workers, Check check) {
    AtomicBoolean holds = new AtomicBoolean(true);
    workers.forEach(
        rows / STRETCH + 1,
        (stretch, worker) -> {
          int from = stretch * STRETCH;
          if (holds.get() && !check.holds(from, from + Math.min(STRETCH, rows - from))) {
            holds.set(false);
          }
        });
    return holds.get();
  }
}
