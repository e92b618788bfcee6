/**
 * Expressions as a graph in which equal subexpressions are one node, with exact derivatives.
 *
 * <p>A {@link org.lmnodes.formula.graph.Graph} makes the leaves, {@link
 * org.lmnodes.formula.graph.Expr} combines them, and {@link org.lmnodes.formula.graph.Derivatives}
 * differentiates the result. Every node is simplified as it is made, never at a cost in accuracy.
 */
@NullMarked
package org.lmnodes.formula.graph;

import org.jspecify.annotations.NullMarked;
