package org.lmnodes.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.syntax.Token.Kind;

/** Reads expressions by precedence climbing. */
final class ExpressionParser {
  private final Tokens tokens;
  private int depth;
  private int openBrackets;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Node expression() {
    return expression(0);
  }

  /** An expression whose operators all bind more tightly than {@code floor}. */
  private Node expression(int floor) {
    tokens.skipLineBreaks();
    Span start = tokens.peek().span();
    Node first = prefixed();
    List<Node.Link> links = new ArrayList<>();
    boolean compared = false;
    for (Operator operator = operatorAhead();
        operator != null && operator.precedence() > floor;
        operator = operatorAhead()) {
      tokens.skipLineBreaks();
      Token symbol = tokens.next();
      if (compared && operator.compares()) {
        throw new FormulaException(
            "Comparisons cannot be chained. Write a < x && x < b.", symbol.span());
      }
      compared = operator.compares();
      Node operand =
          operator == Operator.POWER ? nested(Operator.SIGN) : expression(operator.precedence());
      links.add(new Node.Link(operator, operand));
    }
    return links.isEmpty() ? first : new Node.Chain(first, List.copyOf(links), tokens.since(start));
  }

  private Node nested(int floor) {
    Limit.NESTING.check(++depth, tokens.peek().span());
    Node node = expression(floor);
    depth--;
    return node;
  }

  /**
   * The operator that continues the expression. It may open the next line, as in typeset formulas,
   * unless that line is a statement of its own such as {@code -y ~ ...}.
   */
  private @Nullable Operator operatorAhead() {
    int ahead = tokens.lineBreaks();
    Operator operator = tokens.peek(ahead).operator();
    if (operator != null && ahead > 0 && openBrackets == 0) {
      for (int i = ahead; !tokens.peek(i).endsStatement(); i++) {
        if (tokens.peek(i).is("~")) {
          return null;
        }
      }
    }
    return operator;
  }

  private Node prefixed() {
    Span start = tokens.peek().span();
    if (tokens.accept("-")) {
      return new Node.Negation(nested(Operator.SIGN), tokens.since(start));
    }
    if (tokens.accept("+")) {
      return nested(Operator.SIGN);
    }
    if (tokens.accept("!")) {
      return new Node.Not(nested(Operator.NOT), tokens.since(start));
    }
    if (tokens.accept("√")) {
      List<Node.Argument> radicand = List.of(new Node.Argument(null, nested(Operator.SIGN)));
      return new Node.Call(new Node.Name("sqrt", start), radicand, tokens.since(start));
    }
    Node base = primary();
    if (tokens.peek().kind() != Kind.SUPERSCRIPT) {
      return base;
    }
    Token raised = tokens.next();
    Node exponent = new Node.Literal(Double.parseDouble(raised.text()), raised.span());
    return new Node.Chain(
        base, List.of(new Node.Link(Operator.POWER, exponent)), tokens.since(start));
  }

  private Node primary() {
    Token token = tokens.peek();
    if (token.is("(")) {
      open();
      Node inner = nested(0);
      close(token, "an operator or ')'");
      return inner;
    }
    return switch (token.kind()) {
      case NUMBER -> new Node.Literal(Double.parseDouble(token.text()), tokens.next().span());
      case TEXT -> new Node.Text(token.text(), tokens.next().span());
      case COLUMN -> new Node.Column(token.text(), tokens.next().span());
      case NAME -> tokens.peek(1).is("(") ? call() : nameOrElement();
      default -> throw tokens.expected("a number, a name or '('");
    };
  }

  private Node nameOrElement() {
    Node.Name name = tokens.name("a name");
    if (!tokens.accept("[")) {
      return name;
    }
    boolean perClass = tokens.acceptWord("class");
    int index = perClass ? 0 : tokens.count("'class' or a whole number from 1");
    if (!tokens.accept("]")) {
      throw tokens.expected("']'");
    }
    Span span = tokens.since(name.span());
    return perClass
        ? new Node.PerClass(name.name(), span)
        : new Node.Element(name.name(), index, span);
  }

  Node.Call call() {
    Node.Name function = tokens.name("a function");
    Token bracket = tokens.peek();
    if (!bracket.is("(")) {
      throw tokens.expected("'('");
    }
    open();
    List<Node.Argument> arguments = new ArrayList<>();
    if (!tokens.peek().is(")")) {
      do {
        arguments.add(argument());
      } while (tokens.accept(","));
    }
    close(bracket, "an operator, ',' or ')'");
    return new Node.Call(function, List.copyOf(arguments), tokens.since(function.span()));
  }

  private Node.Argument argument() {
    tokens.skipLineBreaks();
    Node.Name label = null;
    if (tokens.peek().kind() == Kind.NAME && tokens.peek(1).is("=")) {
      label = tokens.name("a label");
      tokens.next();
    }
    Node value = nested(0);
    if (tokens.peek(tokens.lineBreaks()).is(",")) {
      tokens.skipLineBreaks();
    }
    return new Node.Argument(label, value);
  }

  private void open() {
    tokens.next();
    tokens.skipLineBreaks();
    openBrackets++;
  }

  private void close(Token bracket, String expected) {
    boolean endedLine = tokens.peek().endsStatement();
    tokens.skipLineBreaks();
    if (!tokens.accept(")")) {
      throw endedLine
          ? new FormulaException("This '(' is never closed.", bracket.span())
          : tokens.expectedAfterExpression(expected);
    }
    openBrackets--;
  }
}
