package org.lmnodes.formula.library;

import java.util.Arrays;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.ScalarFunction;

/** A cubic between each two breaks; the first and the last continue outward. */
final class PiecewiseCubic implements ScalarFunction {
  private final String name;
  private final double[] breaks;
  private final double[][] pieces;

  /**
   * Wraps the arrays, which must not change.
   *
   * @param name what, with the breaks, identifies the function
   * @param pieces for each interval, four coefficients of powers of the distance from its left end
   */
  PiecewiseCubic(String name, double[] breaks, double[][] pieces) {
    this.name = name;
    this.breaks = breaks;
    this.pieces = pieces;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double value(double[] arguments) {
    int found = Arrays.binarySearch(breaks, arguments[0]);
    int interval = Math.min(Math.max(found < 0 ? -found - 2 : found, 0), pieces.length - 1);
    double[] c = pieces[interval];
    double distance = arguments[0] - breaks[interval];
    return c[0] + distance * (c[1] + distance * (c[2] + distance * c[3]));
  }

  @Override
  public Expr partial(Expr call, int argument) {
    double[][] slopes =
        Arrays.stream(pieces)
            .map(c -> new double[] {c[1], 2 * c[2], 3 * c[3], 0})
            .toArray(double[][]::new);
    return call.graph().call(new PiecewiseCubic(name + "'", breaks, slopes), call.operand(0));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PiecewiseCubic that
        && name.equals(that.name)
        && Arrays.equals(breaks, that.breaks);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(breaks);
  }
}
