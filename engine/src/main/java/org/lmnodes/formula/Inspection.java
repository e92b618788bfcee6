package org.lmnodes.formula;

import java.util.List;
import java.util.Optional;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Span;

/**
 * What an editor can say about a text that may be unfinished. After an error, the lists hold what
 * was found before it, which after a syntax error is nothing.
 *
 * @param undeclared the names that must be declared as parameters, or mended, in the text's order
 * @param parameters the model's parameters if those names were declared; the text itself brings the
 *     ones whose origin is not {@code DECLARED}
 * @param error the first fault that would remain if those names were declared
 */
public record Inspection(
    List<Undeclared> undeclared,
    List<Parameter> parameters,
    List<Notice> notices,
    Optional<FormulaException> error) {

  /**
   * A name that is neither a definition, a parameter nor a column.
   *
   * @param span its first use
   * @param similarColumn the column of which it looks like a misspelling
   */
  public record Undeclared(String name, Span span, Optional<String> similarColumn) {}
}
