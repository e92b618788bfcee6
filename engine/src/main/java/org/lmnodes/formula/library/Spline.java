package org.lmnodes.formula.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.formula.graph.Expr;

/** A basis of cubic splines, the constant included, on increasing knots. */
public final class Spline {
  private static final int DEGREE = 3;

  private final List<PiecewiseCubic> basis;

  private Spline(List<PiecewiseCubic> basis) {
    this.basis = basis;
  }

  /**
   * The B-splines whose outer knots are fourfold: two more functions than knots. Beyond the outer
   * knots the end pieces continue.
   */
  public static Spline bSpline(double[] knots) {
    int count = knots.length + DEGREE - 1;
    double[][][] pieces = new double[count][knots.length - 1][DEGREE + 1];
    for (int interval = 0; interval < knots.length - 1; interval++) {
      double[][] local = coxDeBoor(knots, interval);
      for (int j = 0; j <= DEGREE; j++) {
        pieces[interval + j][interval] = local[j];
      }
    }
    return new Spline(
        IntStream.range(0, count)
            .mapToObj(j -> new PiecewiseCubic("bspline" + j, knots, pieces[j]))
            .toList());
  }

  /** The four B-splines that live on an interval, in powers of the distance from its left end. */
  private static double[][] coxDeBoor(double[] knots, int interval) {
    double[][] splines = new double[DEGREE + 1][DEGREE + 1];
    splines[0][0] = 1;
    for (int degree = 1; degree <= DEGREE; degree++) {
      double[][] raised = new double[DEGREE + 1][DEGREE + 1];
      for (int j = 0; j < degree; j++) {
        double from = knots[Math.max(interval + j + 1 - degree, 0)] - knots[interval];
        double to = knots[Math.min(interval + j + 1, knots.length - 1)] - knots[interval];
        for (int power = 0; power < degree; power++) {
          double share = splines[j][power] / (to - from);
          raised[j][power] += to * share;
          raised[j][power + 1] -= share;
          raised[j + 1][power] -= from * share;
          raised[j + 1][power + 1] += share;
        }
      }
      splines = raised;
    }
    return splines;
  }

  /**
   * The natural splines that are 1 at one knot and 0 at the others, so that a coefficient is the
   * spline's value at its knot. Beyond the outer knots they are straight.
   */
  public static Spline natural(double[] knots) {
    // The straight ends are pieces of their own, one range wide, and continue from there.
    int last = knots.length - 1;
    double range = knots[last] - knots[0];
    double[] breaks = new double[knots.length + 2];
    System.arraycopy(knots, 0, breaks, 1, knots.length);
    breaks[0] = knots[0] - range;
    breaks[last + 2] = knots[last] + range;
    List<PiecewiseCubic> basis = new ArrayList<>();
    for (int j = 0; j <= last; j++) {
      double[] values = new double[knots.length];
      values[j] = 1;
      basis.add(new PiecewiseCubic("nspline" + j, breaks, interpolate(knots, values, range)));
    }
    return new Spline(basis);
  }

  private static double[][] interpolate(double[] knots, double[] values, double range) {
    int last = knots.length - 1;
    double[] bend = secondDerivatives(knots, values);
    double[][] pieces = new double[last + 2][];
    double endSlope = 0;
    for (int i = 0; i < last; i++) {
      double h = knots[i + 1] - knots[i];
      double slope = (values[i + 1] - values[i]) / h - h * (2 * bend[i] + bend[i + 1]) / 6;
      pieces[i + 1] =
          new double[] {values[i], slope, bend[i] / 2, (bend[i + 1] - bend[i]) / (6 * h)};
      endSlope = slope + h * (bend[i] + bend[i + 1]) / 2;
    }
    pieces[0] = new double[] {values[0] - range * pieces[1][1], pieces[1][1], 0, 0};
    pieces[last + 1] = new double[] {values[last], endSlope, 0, 0};
    return pieces;
  }

  /** Solves the tridiagonal conditions for a continuous slope, with no bend at either end. */
  private static double[] secondDerivatives(double[] knots, double[] values) {
    int last = knots.length - 1;
    double[] bend = new double[knots.length];
    double[] ratio = new double[knots.length];
    for (int i = 1; i < last; i++) {
      double left = knots[i] - knots[i - 1];
      double right = knots[i + 1] - knots[i];
      double jump = (values[i + 1] - values[i]) / right - (values[i] - values[i - 1]) / left;
      double pivot = 2 * (left + right) - left * ratio[i - 1];
      ratio[i] = right / pivot;
      bend[i] = (6 * jump - left * bend[i - 1]) / pivot;
    }
    for (int i = last - 1; i > 0; i--) {
      bend[i] -= ratio[i] * bend[i + 1];
    }
    return bend;
  }

  /** The number of coefficients. */
  public int size() {
    return basis.size();
  }

  /** The spline with these coefficients at x. */
  public Expr at(Expr x, List<Expr> coefficients) {
    Expr sum = x.graph().constant(0);
    for (int j = 0; j < size(); j++) {
      sum = sum.plus(coefficients.get(j).times(x.graph().call(basis.get(j), x)));
    }
    return sum;
  }
}
