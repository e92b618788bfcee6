package org.lmnodes.model.leastsquares;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.Traversal;

/**
 * Rewrites a/d as a·(1/d) where a is a function of the parameters alone. The Jacobian needs 1/d
 * anyway, so this saves a division for each row, at the price of one more rounding.
 */
final class Quotients {
  private Quotients() {}

  static Expr rewrite(Expr mean) {
    Map<Expr, Expr> replacements = new HashMap<>();
    for (Expr node : Traversal.postOrder(List.of(mean), n -> !n.isUniform())) {
      if (node.op() == Op.DIVIDE) {
        Expr a = node.operand(0);
        Expr d = node.operand(1);
        if (a.isUniform() && a.usesParameters() && d.usesParameters()) {
          replacements.put(node, a.times(d.reciprocal()));
        }
      }
    }
    return mean.graph().substitute(mean, replacements);
  }
}
