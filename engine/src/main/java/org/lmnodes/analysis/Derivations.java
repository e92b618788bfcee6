package org.lmnodes.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.graph.Expr;

/** Reads the derived quantities: {@code name = expression}, between commas, semicolons or lines. */
final class Derivations {
  private Derivations() {}

  /** The quantities by name, in order. Each may use the earlier ones. */
  static Map<String, Expr> parse(Model model, String text) {
    Map<String, Expr> derived = new LinkedHashMap<>();
    for (String item : items(text)) {
      int equals = item.indexOf('=');
      String name = equals < 0 ? "" : item.substring(0, equals).strip();
      if (name.isEmpty()) {
        throw InferenceSettings.DERIVE.invalid("write name = expression, not '" + item + "'.");
      }
      if (derived.containsKey(name) || !model.parametersNamed(name).isEmpty()) {
        throw InferenceSettings.DERIVE.invalid("the name '" + name + "' is already in use.");
      }
      String expression = item.substring(equals + 1).strip();
      derived.put(name, model.derived("Derived quantity '" + name + "'", expression, derived));
    }
    return derived;
  }

  private static List<String> items(String text) {
    try {
      return text.lines()
          .flatMap(line -> line.replaceFirst("#.*", "").replace(';', '\n').lines())
          .flatMap(statement -> new ValueType.Names(false).parse(statement).stream())
          .toList();
    } catch (InputException e) {
      throw InferenceSettings.DERIVE.invalid(String.valueOf(e.getMessage()), e);
    }
  }
}
