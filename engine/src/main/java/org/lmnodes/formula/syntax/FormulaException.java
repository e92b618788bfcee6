package org.lmnodes.formula.syntax;

import org.lmnodes.InputException;

/** A fault in a model's text or in a further expression, with its position. */
public final class FormulaException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final transient Span span;

  /** A fault in the model's own text. */
  public FormulaException(String problem, Span span) {
    this("Model", problem, span);
  }

  private FormulaException(String source, String problem, Span span) {
    super(source + ", " + span + ": " + problem);
    this.problem = problem;
    this.span = span;
  }

  /** The same fault, said to lie in another text than the model's, such as "Weights". */
  public FormulaException in(String source) {
    return new FormulaException(source, problem, span);
  }

  /** What is wrong, without the position. */
  public String problem() {
    return problem;
  }

  /** Where it is wrong. */
  public Span span() {
    return span;
  }
}
