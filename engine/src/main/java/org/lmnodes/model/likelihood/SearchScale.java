package org.lmnodes.model.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.Parameter;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.solver.Bounds;

/**
 * The scale z on which the solver sees a likelihood's coordinates x. One that must be positive is
 * searched by its logarithm, which keeps it so and makes a start that is wrong by many decades a
 * short way off. Other natural domains become bounds.
 *
 * @param bounds those of x: the user's, within the natural domains
 * @param logged the coordinates for which z = log x
 */
record SearchScale(Bounds bounds, BitSet logged) {
  /**
   * The scale for a model.
   *
   * @param given the user's bounds on the coordinates, each of which meets its domain
   */
  static SearchScale of(List<Parameter> parameters, Parametrisation map, Bounds given) {
    double[] lower = new double[given.size()];
    double[] upper = new double[given.size()];
    BitSet logged = new BitSet();
    for (int j = 0; j < lower.length; j++) {
      Domain domain = map.isPlain(j) ? parameters.get(j).domain() : Domain.REAL;
      lower[j] = Math.max(given.lower(j), domain.lower());
      upper[j] = Math.min(given.upper(j), domain.upper());
      logged.set(j, domain == Domain.POSITIVE && lower[j] < upper[j]);
    }
    return new SearchScale(new Bounds(lower, upper), logged);
  }

  /** This scale with coordinate j as it is, so that it can reach 0. */
  SearchScale unlogged(int j) {
    BitSet rest = (BitSet) logged.clone();
    rest.clear(j);
    return new SearchScale(bounds, rest);
  }

  /** This scale without the logarithms that a point does not have. */
  SearchScale admitting(double[] x) {
    BitSet rest = new BitSet();
    logged.stream().filter(j -> bounds.clamp(j, x[j]) > 0).forEach(rest::set);
    return new SearchScale(bounds, rest);
  }

  /** This scale with coordinate j held at a value. */
  SearchScale fix(int j, double value) {
    return new SearchScale(bounds.fix(j, value), unlogged(j).logged());
  }

  Bounds searchBounds() {
    double[] lower = new double[bounds.size()];
    double[] upper = new double[bounds.size()];
    Arrays.setAll(lower, j -> toSearch(j, bounds.lower(j)));
    Arrays.setAll(upper, j -> toSearch(j, bounds.upper(j)));
    return new Bounds(lower, upper);
  }

  double[] toSearch(double[] x) {
    double[] z = new double[x.length];
    Arrays.setAll(z, j -> toSearch(j, bounds.clamp(j, x[j])));
    return z;
  }

  private double toSearch(int j, double x) {
    return logged.get(j) ? StrictMath.log(x) : x;
  }

  double[] toCoordinates(double[] z) {
    double[] x = z.clone();
    for (int j = logged.nextSetBit(0); j >= 0; j = logged.nextSetBit(j + 1)) {
      x[j] = exp(j, z[j]);
    }
    return x;
  }

  /** exp(z), but exactly the bound at the bound, and NaN where it would pass for 0 or infinity. */
  private double exp(int j, double z) {
    if (z == toSearch(j, bounds.lower(j))) {
      return bounds.lower(j);
    }
    if (z == toSearch(j, bounds.upper(j))) {
      return bounds.upper(j);
    }
    double x = StrictMath.exp(z);
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE ? bounds.clamp(j, x) : Double.NaN;
  }

  /** dx/dz. */
  double slope(int j, double[] x) {
    return logged.get(j) ? x[j] : 1;
  }

  /** Turns derivatives by x into derivatives by z, times a sign. */
  void toSearch(double[] x, double sign, double[] gradient, double[][] hessian) {
    for (int j = 0; j < x.length; j++) {
      gradient[j] *= sign * slope(j, x);
      for (int k = 0; k < x.length; k++) {
        hessian[j][k] = sign * hessian[j][k] * slope(j, x) * slope(k, x);
      }
      hessian[j][j] += logged.get(j) ? gradient[j] : 0;
    }
  }
}
