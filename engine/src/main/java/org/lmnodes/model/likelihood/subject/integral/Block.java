package org.lmnodes.model.likelihood.subject.integral;

import java.util.Arrays;
import org.lmnodes.formula.kernel.Kernel;

/** A cursor over a chunk's rows of one term, which moves values between rows and subjects. */
final class Block {
  private final int[] starts;
  private final int[] segments;
  private final int chunkFrom;
  private final int end;
  private int from;
  private int size;
  private int firstLane;
  private int lanes;
  private boolean rowsAreSubjects;

  Block(Chunk chunk, TermColumns term) {
    starts = term.starts();
    segments = chunk.workspace().segments;
    chunkFrom = chunk.from();
    from = starts[chunkFrom];
    end = starts[chunkFrom + chunk.size()];
  }

  /** Moves to the next rows, if there are any. A subject's rows may span blocks. */
  boolean advance() {
    from += size;
    size = Math.min(Kernel.BLOCK, end - from);
    if (size == 0) {
      return false;
    }
    while (starts[chunkFrom + firstLane + 1] <= from) {
      firstLane++;
    }
    rowsAreSubjects = true;
    for (lanes = 0; segments[lanes] < size; lanes++) {
      segments[lanes + 1] = Math.min(starts[chunkFrom + firstLane + lanes + 1] - from, size);
      rowsAreSubjects &= segments[lanes + 1] == lanes + 1;
    }
    rowsAreSubjects &= firstLane == 0;
    return true;
  }

  int from() {
    return from;
  }

  int size() {
    return size;
  }

  /** Gives each row its subject's value. */
  void spread(double[] bySubject, double[] byRow) {
    if (Lanes.isZero(bySubject)) {
      Arrays.fill(byRow, 0, size, 0);
    } else if (rowsAreSubjects) {
      System.arraycopy(bySubject, 0, byRow, 0, size);
    } else {
      for (int k = 0; k < lanes; k++) {
        Arrays.fill(byRow, segments[k], segments[k + 1], bySubject[firstLane + k]);
      }
    }
  }

  /** Adds each row's value to its subject's. */
  void collect(double[] byRow, double[] bySubject) {
    if (rowsAreSubjects) {
      for (int row = 0; row < size; row++) {
        bySubject[row] += byRow[row];
      }
      return;
    }
    for (int k = 0, row = 0; k < lanes; k++) {
      double sum = 0;
      for (int last = segments[k + 1]; row < last; row++) {
        sum += byRow[row];
      }
      bySubject[firstLane + k] += sum;
    }
  }
}
