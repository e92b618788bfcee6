package org.lmnodes.plot;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lmnodes.analysis.Picture;
import org.lmnodes.solver.Status;

/** Pictures to draw in tests. */
final class Pictures {
  private Pictures() {}

  /** A dose-response curve with zero doses, in any units. */
  static Picture doses(String group, Status status, double xUnit, double yUnit) {
    DoubleUnaryOperator mean = x -> yUnit * (5 + 95 / (1 + 0.2 * xUnit / x));
    Random random = new Random(1);
    double[] x = doses(10, xUnit);
    double[] fitted = Arrays.stream(x).map(mean).toArray();
    double[] y = Arrays.stream(fitted).map(m -> m + 3 * yUnit * random.nextGaussian()).toArray();
    double[] grid = doses(100, xUnit);
    double[] curve = Arrays.stream(grid).map(mean).toArray();
    return new Picture(
        group,
        status,
        "The data do not determine top and ec50. Fix one of them, or add higher doses.",
        new Picture.Axes("dose", "response", false, true),
        new Picture.Points(x, y, fitted, x.length),
        new Picture.Curve(grid, curve, shift(curve, -4 * yUnit), shift(curve, 4 * yUnit), 0.95),
        new Picture.Trace("RSS", new double[] {0, 1, 2, 3}, new double[] {9e4, 2e3, 130, 120}));
  }

  private static double[] doses(int count, double unit) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> i == 0 ? 0 : unit * Math.pow(10, -3 + 4.5 * (i - 1) / (count - 1)))
        .toArray();
  }

  private static double[] shift(double[] values, double by) {
    return Arrays.stream(values).map(value -> value + by).toArray();
  }

  /** Points on linear axes, with a curve through them. */
  static Picture of(double[] x, double[] y, boolean againstFitted) {
    return new Picture(
        "",
        Status.CONVERGED,
        "",
        new Picture.Axes("x", "y", againstFitted, false),
        new Picture.Points(x, y, x, x.length),
        againstFitted ? Picture.Curve.NONE : new Picture.Curve(x, y, y, y, 0.95),
        new Picture.Trace("RSS", x, y));
  }
}
