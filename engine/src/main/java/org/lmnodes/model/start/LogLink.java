package org.lmnodes.model.start;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;

/**
 * A mean of the form log(inner)/unit, as in log(y) ~ log(a·exp(-k·x) + c). To first order that is a
 * fit of the inner part to the response's antilogarithm with relative errors, in which a and c are
 * linear and a curve sees its own shape.
 */
record LogLink(Expr inner, double unit) {

  static Optional<LogLink> of(Expr mean) {
    return switch (mean.op()) {
      case LOG, LOG2, LOG10 ->
          Optional.of(new LogLink(mean.operand(0), 1 / mean.op().apply(Math.E)));
      case DIVIDE ->
          mean.operand(1).isConstant()
              ? of(mean.operand(0))
                  .map(log -> new LogLink(log.inner, log.unit * mean.operand(1).value()))
              : Optional.empty();
      case ADD ->
          shifted(mean.operand(0), mean.operand(1))
              .or(() -> shifted(mean.operand(1), mean.operand(0)));
      default -> Optional.empty();
    };
  }

  /** The graph's log of a sum of exponentials: log(Σ exp(e - shift)) + shift, for any shift. */
  private static Optional<LogLink> shifted(Expr logarithm, Expr shift) {
    if (logarithm.op() != Op.LOG || shift.op() != Op.DETACH) {
      return Optional.empty();
    }
    Map<Expr, Expr> unshifted = Map.of(shift, shift.graph().constant(0));
    return Optional.of(new LogLink(shift.graph().substitute(logarithm.operand(0), unshifted), 1));
  }

  /** The points for the inner part. */
  Points undo(Points points) {
    double[] response =
        Arrays.stream(points.response()).map(y -> StrictMath.exp(unit * y)).toArray();
    double[] scale = new double[response.length];
    Arrays.setAll(scale, i -> points.scale()[i] / response[i]);
    return new Points(points.columns(), response, scale);
  }
}
