package org.lmnodes.formula;

import org.lmnodes.formula.graph.Expr;

/**
 * {@code response ~ mean}, for least squares.
 *
 * @param response an expression of columns alone
 * @param responseText the left side as written, or the name of the column that it quotes
 */
public record Regression(Scope scope, Expr response, Expr mean, String responseText)
    implements Model {}
