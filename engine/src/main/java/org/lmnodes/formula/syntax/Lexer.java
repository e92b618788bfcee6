package org.lmnodes.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lmnodes.formula.syntax.Token.Kind;

/** Splits a text into tokens. Positions refer to the text as typed, whatever is normalised. */
final class Lexer {
  private static final String SYMBOLS = "+-*/^()[],;~=<>!&|√";
  private static final Set<String> PAIRS = Set.of("**", "==", "!=", "<=", ">=", "&&", "||");
  private static final int NONE = -1;

  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int start;
  private int line = 1;
  private int lineStart;

  private Lexer(String text) {
    this.text = text;
  }

  /** The tokens of a text; the last is always {@link Kind#END}. */
  static List<Token> tokens(String text) {
    Limit.LENGTH.check(text.length(), Span.START);
    Lexer lexer = new Lexer(text);
    while (lexer.current() != NONE) {
      lexer.scan();
      lexer.start = lexer.position;
    }
    lexer.emit(Kind.END, "");
    return lexer.tokens;
  }

  private void scan() {
    int c = Spelling.plain(current());
    if (Spelling.breaksLine(c)) {
      newline();
    } else if (Spelling.isBlank(c)) {
      advance();
    } else if (c == '#') {
      while (!atEndOfLine()) {
        advance();
      }
    } else if (isDigit(c) || (c == '.' && isDigit(plainAt(position + 1)))) {
      number();
    } else if (Spelling.startsName(c)) {
      name();
    } else if (Spelling.lowered(c) != NONE) {
      superscript();
    } else if (c == '$' || c == '`') {
      emit(Kind.COLUMN, quoted("column name"));
    } else if (c == '"' || c == '\'') {
      emit(Kind.TEXT, quoted("text"));
    } else {
      symbol();
    }
  }

  private void newline() {
    position += text.startsWith("\r\n", position) ? 2 : 1;
    emit(Kind.NEWLINE, "");
    line++;
    lineStart = position;
  }

  private void number() {
    skipDigits();
    if (plainAt(position) == '.') {
      position++;
      skipDigits();
    }
    if (plainAt(position) == 'e' || plainAt(position) == 'E') {
      int sign = plainAt(position + 1) == '+' || plainAt(position + 1) == '-' ? 1 : 0;
      if (isDigit(plainAt(position + 1 + sign))) {
        position += 1 + sign;
        skipDigits();
      }
    }
    StringBuilder digits = new StringBuilder();
    text.substring(start, position).chars().map(Spelling::plain).forEach(digits::appendCodePoint);
    if (Double.isInfinite(Double.parseDouble(digits.toString()))) {
      throw error("This number is too large: the limit is about 1.8e308.");
    }
    emit(Kind.NUMBER, digits.toString());
  }

  private void skipDigits() {
    while (isDigit(plainAt(position))) {
      position++;
    }
  }

  private void name() {
    do {
      advance();
    } while (current() != NONE
        && Spelling.plain(current()) != '^'
        && Spelling.continuesName(current()));
    emit(Kind.NAME, Spelling.normalize(text.substring(start, position)));
  }

  private void superscript() {
    StringBuilder exponent = new StringBuilder();
    while (Spelling.lowered(current()) != NONE) {
      exponent.appendCodePoint(Spelling.lowered(advance()));
    }
    if (!exponent.toString().matches("[+-]?[0-9]{1,9}")) {
      throw error("A raised exponent must be a whole number. Write others with '^'.");
    }
    emit(Kind.SUPERSCRIPT, exponent.toString());
  }

  /** Reads up to the closing mark. After a plain opening mark, curly ones are ordinary text. */
  private String quoted(String what) {
    int opening = advance();
    int mark = Spelling.plain(opening);
    StringBuilder content = new StringBuilder();
    while (!atEndOfLine()) {
      int c = advance();
      if (c == mark || (opening != mark && Spelling.plain(c) == mark)) {
        return content.toString();
      }
      if (c == '\\' && (current() == mark || current() == '\\')) {
        c = advance();
      } else if (c == '\\' && current() == 'n') {
        advance();
        c = '\n';
      }
      content.appendCodePoint(c);
    }
    throw error("This " + what + " has no closing " + Character.toString(mark) + ".");
  }

  private void symbol() {
    int c = Spelling.plain(advance());
    String single = Character.toString(c);
    String pair = current() == NONE ? single : single + Character.toString(plainAt(position));
    if (PAIRS.contains(pair)) {
      position++;
      emit(Kind.SYMBOL, pair);
    } else if (SYMBOLS.contains(single)) {
      emit(Kind.SYMBOL, single);
    } else {
      switch (c) {
        case '≤', '⩽' -> emit(Kind.SYMBOL, "<=");
        case '≥', '⩾' -> emit(Kind.SYMBOL, ">=");
        case '≠' -> emit(Kind.SYMBOL, "!=");
        case '∞' -> emit(Kind.NAME, "Inf");
        default -> throw error(unknownCharacter(c));
      }
    }
  }

  private static String unknownCharacter(int c) {
    boolean printable = !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    return String.format(
        Locale.ROOT,
        "The character %sU+%04X%s has no meaning here. %s",
        printable ? "'" + Character.toString(c) + "' (" : "",
        c,
        printable ? ")" : "",
        c == '{' || c == '}'
            ? "Group with round brackets."
            : "If it is part of a column's name, write the name between $ signs.");
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private boolean atEndOfLine() {
    return current() == NONE || Spelling.breaksLine(current());
  }

  private int current() {
    return position < text.length() ? text.codePointAt(position) : NONE;
  }

  private int plainAt(int index) {
    return index < text.length() ? Spelling.plain(text.charAt(index)) : NONE;
  }

  private int advance() {
    int c = current();
    position += Character.charCount(c);
    return c;
  }

  private Span span() {
    return new Span(line, start - lineStart + 1, start, position - start);
  }

  private void emit(Kind kind, String spelling) {
    tokens.add(new Token(kind, spelling, span()));
  }

  private FormulaException error(String problem) {
    return new FormulaException(problem, span());
  }
}
