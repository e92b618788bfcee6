package org.lmnodes.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** One way of doing a work. */
public interface Contender {
  /** Says that a contender cannot run here, because something is not installed. */
  final class Unavailable extends Exception {
    public Unavailable(String reason) {
      super(reason);
    }
  }

  /** How the report calls it. */
  String name();

  /**
   * Does the work several times.
   *
   * @param scratch a folder for files, which the contenders of one work share
   */
  Timing measure(Work work, Path scratch) throws IOException, Unavailable;
}
