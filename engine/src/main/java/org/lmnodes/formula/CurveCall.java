package org.lmnodes.formula;

import java.util.List;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.library.Curve;

/**
 * A use of a built-in curve.
 *
 * @param arguments what stands for each of the curve's parameters: mostly a parameter of the model,
 *     but any expression is allowed
 */
public record CurveCall(Curve curve, Expr x, List<Expr> arguments, Expr value) {}
