package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.Optional;
import org.lmnodes.formula.syntax.Span;

/**
 * Something that a dialog tells the user about the settings.
 *
 * @param span where in the model's text it applies, if there
 * @param fixes what the user can do about it with one click
 */
public record Finding(Level level, String message, Optional<Span> span, List<Fix> fixes) {
  /** How much a finding matters, from most to least. */
  public enum Level {
    /** The node cannot run. */
    ERROR,
    /** The node cannot run until the user has decided something. */
    QUESTION,
    /** The node can run, but may not do what is meant. */
    WARNING,
    /** Good to know. */
    NOTE,
    /** All is well. */
    FINE
  }

  /** A finding that has no place in the text and no fix. */
  public static Finding of(Level level, String message) {
    return new Finding(level, message, Optional.empty(), List.of());
  }

  static Finding at(Span span, Level level, String message, Fix... fixes) {
    return new Finding(level, message, Optional.of(span), List.of(fixes));
  }

  /** Whether it keeps the node from running. */
  public boolean blocks() {
    return level == Level.ERROR || level == Level.QUESTION;
  }
}
