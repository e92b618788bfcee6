package org.lmnodes.formula.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One statement of a model as written. */
public sealed interface Statement {

  /** Where it stands in the text. */
  Span span();

  /** {@code name = body}, or with arguments {@code name(a, b) = body}. */
  record Definition(Node.Name name, List<String> arguments, Node body, Span span)
      implements Statement {
    /** Whether it takes arguments. */
    public boolean isFunction() {
      return !arguments.isEmpty();
    }
  }

  /** {@code response ~ right}, where the right side is a mean, or a distribution and censoring. */
  record Relation(boolean once, Node response, Node right, List<Node.Call> censoring, Span span)
      implements Statement {}

  /** {@code loglik = value}. */
  record LogLikelihood(boolean once, Node value, Span span) implements Statement {}

  /** {@code minimize value} or {@code maximize value}. */
  record Goal(boolean maximize, Node value, Span span) implements Statement {}

  /** {@code random u0, u1 [independent] by subject}. */
  record Random(List<Node.Name> effects, boolean independent, Node.Column subject, Span span)
      implements Statement {}

  /** {@code classes count [by subject]}. */
  record ClassCount(int count, Node.@Nullable Column subject, Span span) implements Statement {}

  /** {@code membership = logit}. */
  record Membership(Node logit, Span span) implements Statement {}
}
