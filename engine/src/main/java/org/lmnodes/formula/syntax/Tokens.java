package org.lmnodes.formula.syntax;

import java.util.List;
import org.lmnodes.formula.syntax.Token.Kind;

/** A cursor over a text's tokens, shared by the statement and expression parsers. */
final class Tokens {
  private final List<Token> tokens;
  private int position;

  Tokens(String text) {
    tokens = Lexer.tokens(text);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  /** The token that was read last. */
  Token previous() {
    return tokens.get(Math.max(position - 1, 0));
  }

  Token next() {
    Token token = peek();
    position = Math.min(position + 1, tokens.size() - 1);
    return token;
  }

  boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      next();
    }
    return found;
  }

  boolean acceptWord(String word) {
    boolean found = peek().isWord(word);
    if (found) {
      next();
    }
    return found;
  }

  /** How many line breaks lie directly ahead. */
  int lineBreaks() {
    int count = 0;
    while (peek(count).kind() == Kind.NEWLINE) {
      count++;
    }
    return count;
  }

  void skipLineBreaks() {
    position += lineBreaks();
  }

  /** A whole number of at least 1, which the message calls {@code what}. */
  int count(String what) {
    Token token = peek();
    if (token.kind() != Kind.NUMBER || !token.text().matches("0*[1-9][0-9]{0,8}")) {
      throw expected(what);
    }
    return Integer.parseInt(next().text());
  }

  Node.Name name(String what) {
    if (peek().kind() != Kind.NAME) {
      throw expected(what);
    }
    Token token = next();
    return new Node.Name(token.text(), token.span());
  }

  /** From the start of {@code first} to the end of the token that was read last. */
  Span since(Span first) {
    return first.through(previous().span());
  }

  FormulaException expected(String what) {
    return new FormulaException(
        "Expected " + what + ", but found " + peek().describe() + ".", peek().span());
  }

  /** The error for what follows a complete expression, with advice for the common slips. */
  FormulaException expectedAfterExpression(String what) {
    Token found = peek();
    String advice = "";
    if (found.is("=")) {
      advice = " To compare two values, write '=='.";
    } else if (found.is(",") && previous().kind() == Kind.NUMBER && peek(1).kind() == Kind.NUMBER) {
      advice = " Numbers take a decimal point, not a comma.";
    } else if (found.kind() == Kind.NAME && previous().kind() == Kind.NAME) {
      advice = " Write '*' to multiply, or $ signs around a column name that has spaces.";
    } else if (found.isOperand() || found.is("(") || found.is("√")) {
      advice = " To multiply, write '*'.";
    } else if (found.is("[")) {
      advice = " Group with round brackets.";
    }
    return new FormulaException(expected(what).problem() + advice, found.span());
  }
}
