package org.lmnodes.formula;

import java.util.List;
import org.lmnodes.formula.graph.Expr;

/**
 * A further expression in a model's graph, such as its weights. It depends on the fit exactly if
 * {@code value.usesParameters()}.
 *
 * @param inputs the model's inputs, followed by any that only this expression reads
 */
public record RowExpression(Expr value, List<Input> inputs, List<Notice> notices) {}
