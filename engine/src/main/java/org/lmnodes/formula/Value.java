package org.lmnodes.formula;

import org.lmnodes.formula.graph.Expr;

/** What an expression stands for. Text can be named and passed on, but then only be compared. */
sealed interface Value {
  record Numeric(Expr expression) implements Value {}

  record Text(String text) implements Value {}

  record TextColumn(String name) implements Value {}
}
