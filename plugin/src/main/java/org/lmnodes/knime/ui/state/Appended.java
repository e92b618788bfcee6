package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.stream.Collectors;
import org.lmnodes.InputException;
import org.lmnodes.analysis.ModelSpec;
import org.lmnodes.analysis.Predictor;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.knime.ui.state.Finding.Level;
import org.lmnodes.table.Schema;

/** What the predictor's dialog says about its settings. */
public final class Appended {
  private Appended() {}

  /** The columns that the node would append to these data, or why it could not. */
  public static Finding describe(ModelSpec model, Settings settings, Schema data) {
    try {
      List<String> names = Predictor.of(model, settings, data).appended().names();
      String list = names.stream().map(Spelling::cite).collect(Collectors.joining(", "));
      return Finding.of(Level.FINE, "Appends " + list + ".");
    } catch (InputException e) {
      return Finding.of(Level.ERROR, String.valueOf(e.getMessage()));
    }
  }
}
