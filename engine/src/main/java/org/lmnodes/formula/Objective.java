package org.lmnodes.formula;

import org.lmnodes.formula.graph.Expr;

/**
 * {@code minimize value} or {@code maximize value}.
 *
 * @param value as written, whatever the direction; it is summed over the rows unless it is uniform
 */
public record Objective(Scope scope, Expr value, boolean maximize) implements Model {}
