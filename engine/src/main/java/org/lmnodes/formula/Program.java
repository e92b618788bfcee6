package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.library.Curve;
import org.lmnodes.formula.library.Curves;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Limit;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Parser;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.formula.syntax.Statement;
import org.lmnodes.formula.syntax.Statement.Definition;

/** A model's statements, sorted by kind. Their order in the text does not matter. Immutable. */
final class Program {
  private final String text;
  private final List<Statement> statements;
  private final Map<String, Definition> values = new LinkedHashMap<>();
  private final Map<String, Definition> functions = new LinkedHashMap<>();
  private final List<String> effects = new ArrayList<>();
  private final Map<Node.Call, String> suffixes = new HashMap<>();
  private final int classCount;

  Program(String text) {
    this.text = text;
    statements = Parser.statements(text);
    if (statements.isEmpty()) {
      throw new FormulaException("The model is empty.", Span.START);
    }
    all(Definition.class).forEach(this::define);
    all(Statement.Random.class).forEach(random -> random.effects().forEach(this::addEffect));
    classCount =
        single(Statement.ClassCount.class, "classes").map(Statement.ClassCount::count).orElse(0);
    Set<String> taken = new HashSet<>();
    for (Statement statement : statements) {
      expressionOf(statement).ifPresent(node -> nameCurves(node, taken));
    }
  }

  private void define(Definition definition) {
    Node.Name name = definition.name();
    Definition earlier =
        (definition.isFunction() ? functions : values).put(name.name(), definition);
    if (earlier != null) {
      throw new FormulaException(
          Spelling.cite(name.name()) + " is already defined on line " + earlier.span().line() + ".",
          name.span());
    }
  }

  private void addEffect(Node.Name name) {
    if (effects.contains(name.name()) || values.containsKey(name.name())) {
      throw new FormulaException(
          Spelling.cite(name.name()) + " is already a definition or a random effect.", name.span());
    }
    effects.add(name.name());
    Limit.RANDOM_EFFECTS.check(effects.size(), name.span());
  }

  private static Optional<Node> expressionOf(Statement statement) {
    if (statement instanceof Definition definition) {
      return Optional.of(definition.body());
    } else if (statement instanceof Statement.Relation relation) {
      return Optional.of(relation.right());
    } else if (statement instanceof Statement.LogLikelihood term) {
      return Optional.of(term.value());
    } else if (statement instanceof Statement.Goal goal) {
      return Optional.of(goal.value());
    } else if (statement instanceof Statement.Membership membership) {
      return Optional.of(membership.logit());
    }
    return Optional.empty();
  }

  /** Gives each curve the first suffix with which the names that it brings are its own. */
  private void nameCurves(Node node, Set<String> taken) {
    if (node instanceof Node.Call call && !functions.containsKey(call.name())) {
      Curves.named(call.name()).ifPresent(curve -> nameCurve(call, curve, taken));
    }
    node.children().forEach(child -> nameCurves(child, taken));
  }

  private void nameCurve(Node.Call call, Curve curve, Set<String> taken) {
    List<String> brought = new Arguments(call, curve.signature()).omitted();
    for (int number = 1; !suffixes.containsKey(call); number++) {
      String suffix = number == 1 ? "" : "_" + number;
      if (brought.stream().noneMatch(name -> taken.contains(name + suffix))) {
        brought.forEach(name -> taken.add(name + suffix));
        suffixes.put(call, suffix);
      }
    }
    Limit.PARAMETERS.check(taken.size(), call.span());
  }

  /** What a curve appends to the names that it brings: nothing, or "_2" for a second curve. */
  String suffix(Node.Call call) {
    return suffixes.getOrDefault(call, "");
  }

  /** The place of what no statement spells out: just past the last one. */
  Span end() {
    Span last = statements.get(statements.size() - 1).span();
    return new Span(last.line(), last.column() + last.length(), last.end(), 0);
  }

  /** What to call a response: its text, or a lone column's name without the quoting. */
  String label(Node node) {
    return node instanceof Node.Column column ? column.name() : node.span().in(text);
  }

  List<Statement> statements() {
    return statements;
  }

  <S extends Statement> List<S> all(Class<S> kind) {
    return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The statement of a kind that may occur only once. */
  <S extends Statement> Optional<S> single(Class<S> kind, String keyword) {
    List<S> found = all(kind);
    if (found.size() > 1) {
      throw new FormulaException(
          "This model can have only one '" + keyword + "' statement.", found.get(1).span());
    }
    return found.stream().findFirst();
  }

  @Nullable Definition value(String name) {
    return values.get(name);
  }

  @Nullable Definition function(String name) {
    return functions.get(name);
  }

  Set<String> valueNames() {
    return values.keySet();
  }

  Set<String> functionNames() {
    return functions.keySet();
  }

  List<String> effects() {
    return effects;
  }

  /** The number of classes, or 0 without a {@code classes} statement. */
  int classCount() {
    return classCount;
  }
}
