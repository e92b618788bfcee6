package org.lmnodes.formula.syntax;

/** The binary operators, with R's precedence. */
public enum Operator {
  OR(1),
  AND(2),
  EQUAL(4),
  NOT_EQUAL(4),
  LESS(4),
  LESS_OR_EQUAL(4),
  GREATER(4),
  GREATER_OR_EQUAL(4),
  ADD(5),
  SUBTRACT(5),
  MULTIPLY(6),
  DIVIDE(6),
  POWER(8);

  /** The precedence of {@code !}: {@code !a == b} is {@code !(a == b)}. */
  static final int NOT = 3;

  /** The precedence of a sign: {@code -x^2} is {@code -(x^2)}. */
  static final int SIGN = 7;

  private final int precedence;

  Operator(int precedence) {
    this.precedence = precedence;
  }

  int precedence() {
    return precedence;
  }

  boolean compares() {
    return precedence == EQUAL.precedence;
  }
}
