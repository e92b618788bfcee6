package org.lmnodes.formula;

import org.lmnodes.formula.syntax.Span;

/**
 * Something that is legal, but may not be what the user meant.
 *
 * @param editorOnly whether it is a reminder for someone typing, too slight to warn of in a run
 */
public record Notice(String message, Span span, boolean editorOnly) {}
