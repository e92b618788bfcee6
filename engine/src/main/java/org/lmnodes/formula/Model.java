package org.lmnodes.formula;

import java.util.List;
import java.util.Map;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.syntax.FormulaException;

/**
 * A checked model. It is immutable and thread-safe. In its expressions, {@code parameter(j)} is
 * entry j of {@link #parameters()} and {@code input(i)} is entry i of {@link #inputs()}.
 */
public sealed interface Model permits Regression, Likelihood, Objective {

  /** What the model's names mean. */
  Scope scope();

  /** The graph that holds every expression of the model. */
  default Graph graph() {
    return scope().graph();
  }

  /**
   * The parameters as they are reported: by first appearance in the text, but with those that only
   * the user declares in the declared order, and those of random effects last.
   */
  default List<Parameter> parameters() {
    return scope().parameters().list();
  }

  /**
   * The indices of the parameters that a user means by a name: one, or for {@code b0} all of {@code
   * b0[1]}, {@code b0[2]}, …. It is empty for a name that the model does not use, declared or not.
   */
  default List<Integer> parametersNamed(String name) {
    return scope().parameters().indicesOf(name);
  }

  /** What the expressions read for each row. Random effects come first. */
  default List<Input> inputs() {
    return scope().inputs();
  }

  /** The uses of built-in curves. */
  default List<CurveCall> curves() {
    return scope().curves();
  }

  /** What the user should know about how the text was read. */
  default List<Notice> notices() {
    return scope().notices();
  }

  /**
   * Binds an expression with a value for each row, such as the weights. Only in a {@link
   * Regression} may it use parameters, or {@code fitted}, which stands for the mean.
   *
   * @param source what messages call the text, such as "Weights"
   * @throws FormulaException if the text cannot be used
   */
  default RowExpression rowExpression(String source, String text) {
    return scope().rowExpression(source, text, this instanceof Regression r ? r.mean() : null);
  }

  /**
   * Binds a function of the parameters alone. It may use their reported names, such as {@code
   * sd(u)} and {@code b0[1]}, and the model's definitions.
   *
   * @param source what messages call the text, such as "Derived quantity 'half'"
   * @param earlier other derived quantities that it may use by name
   * @throws FormulaException if the text cannot be used
   */
  default Expr derived(String source, String text, Map<String, Expr> earlier) {
    return scope().derived(source, text, earlier);
  }
}
