package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.formula.Frame.Place;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Limit;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Operator;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.formula.syntax.Statement.Definition;

/** Turns expressions as written into nodes of a graph, writing out definitions as it goes. */
final class Translator {
  private record Expansion(
      String name, boolean isFunction, List<Value> arguments, int latentClass) {}

  private final Names names;
  private final Graph graph;
  private final Calls calls;
  private final Map<Expansion, Value> expansions = new HashMap<>();
  private final Set<Span> expanding = new HashSet<>();
  private final Set<Span> expanded = new HashSet<>();
  private int depth;
  private long operations;

  Translator(Names names) {
    this.names = names;
    this.graph = names.graph();
    this.calls = new Calls(names, this);
  }

  List<CurveCall> curves() {
    return calls.curves();
  }

  boolean hasUsed(Definition definition) {
    return expanded.contains(definition.span());
  }

  /** An expression that must be a number. */
  Expr number(Node node, Frame frame) {
    return number(value(node, frame), node.span());
  }

  private static Expr number(Value value, Span span) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.expression();
    }
    throw new FormulaException(
        value instanceof Value.TextColumn column
            ? "The column "
                + Spelling.cite(column.name())
                + " holds text, so it cannot be used as a number. It can be tested, as in "
                + Spelling.column(column.name())
                + " == \"A\"."
            : "Text in quotes can only be compared with a text column. To name a column, write it"
                + " between $ signs.",
        span);
  }

  Value value(Node node, Frame frame) {
    spend(1, node.span());
    Limit.DEFINITION_DEPTH.check(++depth, node.span());
    try {
      return translate(node, frame);
    } catch (FormulaException error) {
      throw error;
    } catch (InputException graphTooLarge) {
      throw new FormulaException(String.valueOf(graphTooLarge.getMessage()), node.span());
    } finally {
      depth--;
    }
  }

  /** Counts work against the limit on a model's expansion. */
  void spend(int count, Span span) {
    operations += count;
    Limit.EXPANSION.check(operations, span);
  }

  private Value translate(Node node, Frame frame) {
    if (node instanceof Node.Name name) {
      return name(name, frame);
    } else if (node instanceof Node.Chain chain) {
      return chain(chain, frame);
    } else if (node instanceof Node.Call call) {
      return calls.translate(call, frame);
    } else if (node instanceof Node.Column column) {
      return names.resolve(column);
    } else if (node instanceof Node.Text text) {
      return new Value.Text(text.value());
    }
    return new Value.Numeric(numeric(node, frame));
  }

  private Expr numeric(Node node, Frame frame) {
    if (node instanceof Node.Literal literal) {
      return graph.constant(literal.value());
    } else if (node instanceof Node.Negation negation) {
      return number(negation.operand(), frame).negate();
    } else if (node instanceof Node.Not not) {
      return number(not.operand(), frame).apply(Op.NOT);
    } else if (node instanceof Node.PerClass perClass) {
      return names.resolve(perClass, frame);
    }
    return names.resolve((Node.Element) node);
  }

  private Value name(Node.Name name, Frame frame) {
    Value local = frame.locals().get(name.name());
    if (local != null) {
      return local;
    }
    Definition definition =
        frame.place() == Place.LIBRARY ? null : names.program().value(name.name());
    return definition == null
        ? names.resolve(name, frame)
        : expand(definition, List.of(), frame, name.span());
  }

  /** The body of a definition for these arguments; {@code use} is where it is asked for. */
  Value expand(Definition definition, List<Value> arguments, Frame frame, Span use) {
    String name = definition.name().name();
    Expansion key = new Expansion(name, definition.isFunction(), arguments, frame.latentClass());
    Value known = expansions.get(key);
    if (known != null) {
      return known;
    }
    if (!expanding.add(definition.span())) {
      throw circular(definition, use);
    }
    Map<String, Value> locals = new HashMap<>();
    for (int k = 0; k < arguments.size(); k++) {
      locals.put(definition.arguments().get(k), arguments.get(k));
    }
    Frame inner = frame.enter(locals, Place.MODEL);
    Value value =
        frame.place() == Place.FURTHER
            ? foreign(name, definition.body(), inner, use)
            : value(definition.body(), inner);
    expanding.remove(definition.span());
    expanded.add(definition.span());
    expansions.put(key, value);
    return value;
  }

  /** A body that stands in another text, so that its faults must be reported at its use. */
  Value foreign(String name, Node body, Frame frame, Span use) {
    try {
      return value(body, frame);
    } catch (FormulaException error) {
      throw new FormulaException("In " + Spelling.cite(name) + ": " + error.problem(), use);
    }
  }

  private FormulaException circular(Definition definition, Span use) {
    String name = definition.name().name();
    boolean hidesColumn = !definition.isFunction() && names.schema().find(name).isPresent();
    return new FormulaException(
        Spelling.cite(name)
            + " is defined in terms of itself."
            + (hidesColumn ? " Write $" + name + "$ for the column." : ""),
        use);
  }

  private Value chain(Node.Chain chain, Frame frame) {
    Value left = value(chain.first(), frame);
    Span leftSpan = chain.first().span();
    for (Node.Link link : chain.links()) {
      Value right = value(link.operand(), frame);
      Span both = leftSpan.through(link.operand().span());
      Expr result = textTest(link.operator(), left, right, both);
      if (result == null) {
        result =
            apply(link.operator(), number(left, leftSpan), number(right, link.operand().span()));
      }
      left = new Value.Numeric(result);
      leftSpan = both;
    }
    return left;
  }

  /** A test for equality in which one side is text in quotes, or null for anything else. */
  private @Nullable Expr textTest(Operator operator, Value left, Value right, Span span) {
    if (operator != Operator.EQUAL && operator != Operator.NOT_EQUAL) {
      return null;
    }
    if (!(right instanceof Value.Text text)) {
      return left instanceof Value.Text ? textTest(operator, right, left, span) : null;
    }
    if (left instanceof Value.Numeric numeric) {
      throw names.misplaced(
          numeric.expression(),
          "A number is compared with text here. Leave out the quotes, or use a text column.",
          span);
    }
    Expr equal =
        left instanceof Value.TextColumn column
            ? names.input(new Input.TextTest(column.name(), text.text()))
            : graph.constant(left.equals(right) ? 1 : 0);
    return operator == Operator.EQUAL ? equal : equal.apply(Op.NOT);
  }

  private Expr apply(Operator operator, Expr a, Expr b) {
    return switch (operator) {
      case OR -> graph.apply(Op.OR, a, b);
      case AND -> graph.apply(Op.AND, a, b);
      case EQUAL -> graph.apply(Op.EQUAL, a, b);
      case NOT_EQUAL -> graph.apply(Op.NOT_EQUAL, a, b);
      case LESS -> graph.apply(Op.LESS, a, b);
      case LESS_OR_EQUAL -> graph.apply(Op.LESS_OR_EQUAL, a, b);
      case GREATER -> graph.apply(Op.LESS, b, a);
      case GREATER_OR_EQUAL -> graph.apply(Op.LESS_OR_EQUAL, b, a);
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> a.pow(b);
    };
  }

  /** All arguments of a call, each of which is given, as numbers. */
  List<Expr> numbers(Arguments arguments, Frame frame) {
    List<Expr> numbers = new ArrayList<>();
    for (int k = 0; k < arguments.size(); k++) {
      numbers.add(number(arguments.get(k), frame));
    }
    return List.copyOf(numbers);
  }
}
