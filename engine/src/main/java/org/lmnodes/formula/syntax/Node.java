package org.lmnodes.formula.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression as written. */
public sealed interface Node {

  /** Where it stands in the text. */
  Span span();

  /** The expressions directly inside it, from left to right. */
  default List<Node> children() {
    return List.of();
  }

  /** A number. */
  record Literal(double value, Span span) implements Node {}

  /** Text in quotes. */
  record Text(String value, Span span) implements Node {}

  /** A bare name. */
  record Name(String name, Span span) implements Node {}

  /** A column between dollar signs. */
  record Column(String name, Span span) implements Node {}

  /** {@code name[class]}. */
  record PerClass(String name, Span span) implements Node {}

  /** {@code name[2]}. */
  record Element(String name, int index, Span span) implements Node {}

  /** {@code -operand}. */
  record Negation(Node operand, Span span) implements Node {
    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  /** {@code !operand}. */
  record Not(Node operand, Span span) implements Node {
    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  /** Operators applied from left to right. It is flat so that a long sum is not a deep tree. */
  record Chain(Node first, List<Link> links, Span span) implements Node {
    @Override
    public List<Node> children() {
      return Stream.concat(Stream.of(first), links.stream().map(Link::operand)).toList();
    }
  }

  /** One step of a {@link Chain}. */
  record Link(Operator operator, Node operand) {}

  /** A function, curve or distribution with its arguments. */
  record Call(Name function, List<Argument> arguments, Span span) implements Node {
    /** The name that is called. */
    public String name() {
      return function.name();
    }

    @Override
    public List<Node> children() {
      return arguments.stream().map(Argument::value).toList();
    }
  }

  /** An argument, with its label if it is written {@code label = value}. */
  record Argument(@Nullable Name label, Node value) {}
}
