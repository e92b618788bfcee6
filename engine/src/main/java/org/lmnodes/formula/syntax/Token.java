package org.lmnodes.formula.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One word of the text.
 *
 * @param text its plain spelling: ASCII for a symbol or number, the content for a quoted token
 */
record Token(Kind kind, String text, Span span) {

  enum Kind {
    NUMBER,
    NAME,
    COLUMN,
    TEXT,
    /** A whole exponent in raised digits, as in x². */
    SUPERSCRIPT,
    SYMBOL,
    NEWLINE,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isWord(String word) {
    return kind == Kind.NAME && text.equals(word);
  }

  boolean endsStatement() {
    return kind == Kind.NEWLINE || kind == Kind.END || is(";");
  }

  boolean isOperand() {
    return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.COLUMN;
  }

  /** The binary operator that this token stands for, if any. */
  @Nullable Operator operator() {
    if (kind != Kind.SYMBOL) {
      return null;
    }
    return switch (text) {
      case "||", "|" -> Operator.OR;
      case "&&", "&" -> Operator.AND;
      case "==" -> Operator.EQUAL;
      case "!=" -> Operator.NOT_EQUAL;
      case "<" -> Operator.LESS;
      case "<=" -> Operator.LESS_OR_EQUAL;
      case ">" -> Operator.GREATER;
      case ">=" -> Operator.GREATER_OR_EQUAL;
      case "+" -> Operator.ADD;
      case "-" -> Operator.SUBTRACT;
      case "*" -> Operator.MULTIPLY;
      case "/" -> Operator.DIVIDE;
      case "^", "**" -> Operator.POWER;
      default -> null;
    };
  }

  /** The token as a message names it. */
  String describe() {
    return switch (kind) {
      case NEWLINE -> "the end of the line";
      case END -> "the end of the text";
      case SUPERSCRIPT -> "a raised exponent";
      default -> Spelling.cite(text);
    };
  }
}
