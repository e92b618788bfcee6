package org.lmnodes.formula.library;

import java.util.function.UnaryOperator;
import org.lmnodes.formula.graph.Expr;

/**
 * The 15-point Gauss-Kronrod rule, exact for polynomials up to degree 23. Its points are fixed, so
 * the integral is a smooth expression of the parameters.
 */
public final class GaussKronrod {
  /** The points on [-1, 0]; the others mirror them. */
  private static final double[] POINTS = {
    -0.9914553711208126,
    -0.9491079123427585,
    -0.8648644233597691,
    -0.7415311855993945,
    -0.5860872354676911,
    -0.4058451513773972,
    -0.20778495500789848,
    0
  };

  private static final double[] WEIGHTS = {
    0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592,
    0.1690047266392679, 0.19035057806478542, 0.20443294007529889, 0.20948214108472782
  };

  private GaussKronrod() {}

  /** The integral of f, by one rule on each of some panels of equal width. */
  public static Expr integral(UnaryOperator<Expr> f, Expr lower, Expr upper, int panels) {
    Expr width = upper.minus(lower);
    Expr sum = lower.graph().constant(0);
    int last = 2 * (POINTS.length - 1);
    for (int panel = 0; panel < panels; panel++) {
      for (int k = 0; k <= last; k++) {
        int entry = Math.min(k, last - k);
        double point = k == entry ? POINTS[entry] : -POINTS[entry];
        Expr position = lower.plus(width.times((panel + (1 + point) / 2) / panels));
        sum = sum.plus(f.apply(position).times(WEIGHTS[entry] / (2 * panels)));
      }
    }
    // An empty range gives 0 even where f has no value, as a Weibull hazard has none at time 0.
    return width.timesOrZero(sum);
  }
}
