package org.lmnodes.knime.ui.state;

import java.util.List;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.formula.syntax.Spelling;

/** An answer to a {@link Finding}. */
public sealed interface Fix {
  /** The words on its button. */
  String label();

  /** Makes names parameters. */
  record Declare(List<String> names) implements Fix {
    @Override
    public String label() {
      return names.size() == 1 ? "Declare as a parameter" : "Declare as parameters";
    }
  }

  /** Puts a column in the place of a misspelt name. */
  record UseColumn(Span span, String column) implements Fix {
    @Override
    public String label() {
      return "Use the column";
    }

    String applyTo(String text) {
      return text.substring(0, span.offset())
          + Spelling.column(column)
          + text.substring(span.end());
    }
  }

  /** Takes rows out of the grid. */
  record Remove(List<String> names) implements Fix {
    @Override
    public String label() {
      return "Remove from the grid";
    }
  }
}
