package org.lmnodes.plot;

import java.util.List;

/** Places values along an axis that runs from 0 to 1, and chooses its ticks. */
sealed interface Scale permits LinearScale, LogScale {
  /** A tick, whose label may be empty. */
  record Tick(double position, boolean major, String label) {}

  /** Where a value lies: outside 0 to 1 if it is out of range, and NaN if it has no place. */
  double position(double value);

  /** The ticks, of which at most about so many have a label. */
  List<Tick> ticks(int labels);
}
