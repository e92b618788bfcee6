package org.lmnodes.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.formula.syntax.Token.Kind;

/**
 * Reads a model's statements. Any text gives a result or a {@link FormulaException}.
 *
 * <pre>
 * statement = ["once"] expression "~" expression {censoring "(" expression ")"}
 *           | ["once"] "loglik" "=" expression
 *           | ("minimize" | "maximize") expression
 *           | "random" name {"," name} ["independent"] "by" column
 *           | "classes" count ["by" column]
 *           | "membership" "=" expression
 *           | name ["(" name {"," name} ")"] "=" expression
 * </pre>
 *
 * No word is reserved: a keyword counts only where a name could not stand.
 */
public final class Parser {
  private static final String END_OF_STATEMENT = "an operator or the end of the statement";

  private final Tokens tokens;
  private final ExpressionParser expressions;

  private Parser(String text) {
    tokens = new Tokens(text);
    expressions = new ExpressionParser(tokens);
  }

  /** The statements of a model's text, in order. */
  public static List<Statement> statements(String text) {
    Parser parser = new Parser(text);
    List<Statement> statements = new ArrayList<>();
    while (parser.skipSeparators()) {
      statements.add(parser.statement());
      parser.endStatement();
    }
    return List.copyOf(statements);
  }

  /** A text that is one expression, such as the weights. */
  public static Node expression(String text) {
    Parser parser = new Parser(text);
    Node node = parser.expressions.expression();
    if (parser.skipSeparators()) {
      throw parser.tokens.expectedAfterExpression("an operator or the end of the text");
    }
    return node;
  }

  /** Moves to the next statement and says whether there is one. */
  private boolean skipSeparators() {
    while (tokens.peek().endsStatement() && tokens.peek().kind() != Kind.END) {
      tokens.next();
    }
    return tokens.peek().kind() != Kind.END;
  }

  private void endStatement() {
    if (tokens.peek().is(")")) {
      throw new FormulaException("This ')' has no '(' to close.", tokens.peek().span());
    }
    if (!tokens.peek().endsStatement()) {
      throw tokens.expectedAfterExpression(END_OF_STATEMENT);
    }
  }

  private Statement statement() {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    if (first.kind() == Kind.NAME && !second.is("=") && !second.is("~")) {
      switch (first.text()) {
        case "minimize", "minimise", "maximize", "maximise" -> {
          tokens.next();
          Node value = expressions.expression();
          return new Statement.Goal(
              first.text().startsWith("max"), value, tokens.since(first.span()));
        }
        case "random" -> {
          return random(tokens.next().span());
        }
        case "classes" -> {
          return classes(tokens.next().span());
        }
        case "once" -> {
          return equation(true, tokens.next().span());
        }
        default -> {}
      }
    }
    return equation(false, first.span());
  }

  private Statement random(Span start) {
    List<Node.Name> effects = new ArrayList<>();
    do {
      tokens.skipLineBreaks();
      effects.add(tokens.name("the name of a random effect"));
    } while (tokens.accept(","));
    boolean independent = tokens.acceptWord("independent");
    if (!tokens.acceptWord("by")) {
      throw tokens.expected("'by' and the subject column, as in 'random u by id'");
    }
    Node.Column subject = subject();
    return new Statement.Random(List.copyOf(effects), independent, subject, tokens.since(start));
  }

  private Statement classes(Span start) {
    int count = tokens.count("the number of classes, as in 'classes 2 by id'");
    Limit.CLASSES.check(count, tokens.previous().span());
    Node.Column subject = tokens.acceptWord("by") ? subject() : null;
    return new Statement.ClassCount(count, subject, tokens.since(start));
  }

  private Node.Column subject() {
    Token token = tokens.peek();
    if (token.kind() != Kind.NAME && token.kind() != Kind.COLUMN) {
      throw tokens.expected("the subject column");
    }
    tokens.next();
    if (!tokens.peek().endsStatement()) {
      throw tokens.expected("the end of the statement after the one subject column");
    }
    return new Node.Column(token.text(), token.span());
  }

  private Statement equation(boolean once, Span start) {
    Node left = expressions.expression();
    if (tokens.peek(tokens.lineBreaks()).is("~")) {
      tokens.skipLineBreaks();
      tokens.next();
      Node right = expressions.expression();
      List<Node.Call> censoring = censoring();
      return new Statement.Relation(once, left, right, censoring, tokens.since(start));
    }
    if (!tokens.accept("=")) {
      throw tokens.peek().endsStatement()
          ? new FormulaException(
              "A statement needs '~' or '=', as in 'y ~ a*x + b' or 'mu = a*x + b'.", left.span())
          : tokens.expectedAfterExpression("'~' or '='");
    }
    Node right = expressions.expression();
    Span span = tokens.since(start);
    if (left instanceof Node.Name name && name.name().equals("loglik")) {
      return new Statement.LogLikelihood(once, right, span);
    }
    if (once) {
      throw new FormulaException("'once' goes before 'loglik = …' or a line with '~'.", start);
    }
    return definition(left, right, span);
  }

  private List<Node.Call> censoring() {
    List<Node.Call> clauses = new ArrayList<>();
    while (censoringAhead()) {
      tokens.skipLineBreaks();
      clauses.add(expressions.call());
    }
    return List.copyOf(clauses);
  }

  /** Any word that ends in "censored" counts, so that a misspelt kind gets a hint later. */
  private boolean censoringAhead() {
    int ahead = tokens.lineBreaks();
    Token word = tokens.peek(ahead);
    return word.kind() == Kind.NAME
        && word.text().endsWith("censored")
        && (ahead == 0 || tokens.peek(ahead + 1).is("("));
  }

  private static Statement definition(Node left, Node body, Span span) {
    if (left instanceof Node.Name name) {
      return name.name().equals("membership")
          ? new Statement.Membership(body, span)
          : new Statement.Definition(name, List.of(), body, span);
    }
    if (!(left instanceof Node.Call call) || call.arguments().isEmpty()) {
      throw notDefinable(left);
    }
    List<String> arguments = new ArrayList<>();
    for (Node.Argument argument : call.arguments()) {
      if (argument.label() != null || !(argument.value() instanceof Node.Name name)) {
        throw notDefinable(left);
      }
      if (arguments.contains(name.name())) {
        throw new FormulaException(
            "The argument " + Spelling.cite(name.name()) + " is named twice.", name.span());
      }
      arguments.add(name.name());
    }
    return new Statement.Definition(call.function(), List.copyOf(arguments), body, span);
  }

  private static FormulaException notDefinable(Node left) {
    return new FormulaException(
        "Only a name, or a function such as f(t), can be defined with '='. To fit a response,"
            + " write '~'.",
        left.span());
  }
}
