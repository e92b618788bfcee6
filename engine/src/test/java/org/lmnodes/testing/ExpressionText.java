package org.lmnodes.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.lmnodes.formula.graph.Expr;

/** Writes expressions of the parameters x1, x2, ... in the model language. */
final class ExpressionText {
  private final Map<Expr, String> names = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  private ExpressionText() {}

  /** A model of the column y whose mean is term k in the row whose column i is k. */
  static String regression(List<Expr> terms) {
    ExpressionText text = new ExpressionText();
    StringJoiner mean = new StringJoiner(" + ", "y ~ ", "");
    for (int k = 0; k < terms.size(); k++) {
      mean.add("if(i == " + k + ", " + text.name(terms.get(k)) + ", 0)");
    }
    return text.definitions + mean.toString();
  }

  /** The objective of minimising the terms' sum of squares. */
  static String objective(List<Expr> terms) {
    ExpressionText text = new ExpressionText();
    StringJoiner sum = new StringJoiner(" + ", "minimize ", "");
    terms.forEach(term -> sum.add(text.name(term) + "^2"));
    return text.definitions + sum.toString();
  }

  private String name(Expr node) {
    if (node.arity() == 0) {
      return node.isConstant() ? "(" + node.value() + ")" : "x" + (node.index() + 1);
    }
    String name = names.get(node);
    if (name == null) {
      String value = spell(node, node.operands().stream().map(this::name).toList());
      name = "e" + names.size();
      names.put(node, name);
      definitions.append(name).append('=').append(value).append('\n');
    }
    return name;
  }

  private static String spell(Expr node, List<String> operands) {
    return switch (node.op()) {
      case ADD -> String.join("+", operands);
      case SUBTRACT -> String.join("-", operands);
      case MULTIPLY -> String.join("*", operands);
      case DIVIDE -> String.join("/", operands);
      case POWER -> String.join("^", operands);
      case LESS -> String.join("<", operands);
      case NEGATE -> "-" + operands.get(0);
      case SQUARE -> operands.get(0) + "^2";
      case SELECT -> "if(" + String.join(",", operands) + ")";
      default -> node.op().name().toLowerCase(Locale.ROOT) + "(" + String.join(",", operands) + ")";
    };
  }
}
