package org.lmnodes.analysis.settings;

import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.Flag;
import org.lmnodes.analysis.settings.ValueType.Whole;

/** How widely both learners search, on how many threads, and what a failure means. */
public final class RunSettings {
  /** What happens when a fit does not converge. */
  public enum NotConverged {
    /** The tables are written, with a warning. */
    WARN,
    /** It is an error. */
    FAIL
  }

  /** The number of starts; 0 leaves it to the model. */
  public static final Setting<Integer> STARTS =
      new Setting<>(
          Section.ALGORITHM,
          "starts",
          "Starts",
          new Whole(0, 1_000_000),
          0,
          "How many starts are tried within the bounds, your own first. 0 means one start, or"
              + " several for latent classes.");

  /** Whether further starts lie on a grid. */
  public static final Setting<Boolean> GRID =
      new Setting<>(
          Section.ALGORITHM,
          "grid",
          "Starts on a regular grid",
          new Flag(),
          false,
          "Places the starts on a regular grid between the bounds instead of at random.");

  /** The seed of everything random. */
  public static final Setting<Integer> SEED =
      new Setting<>(
          Section.ALGORITHM,
          "seed",
          "Random seed",
          new Whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
          1,
          "The seed of further starts and of the bootstrap. The same seed gives the same result.");

  /** The host's limit on threads; 0 sets none of its own. */
  public static final Setting<Integer> THREADS =
      new Setting<>(
          Section.PARALLELISM,
          "threads",
          "At most this many threads",
          new Whole(0, 4096),
          0,
          "0 uses KNIME's thread limit or, on the command line, every processor. Results are the"
              + " same to the last bit with any number.");

  /** The consequence of a fit that does not converge. */
  public static final Setting<NotConverged> NOT_CONVERGED =
      new Setting<>(
          Section.OUTPUT,
          "not-converged",
          "If a fit does not converge",
          new Choice<>(NotConverged.class),
          NotConverged.WARN,
          "Warns and gives the tables, whose Status says what happened, or fails.");

  private RunSettings() {}
}
