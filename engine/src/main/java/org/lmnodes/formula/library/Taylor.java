package org.lmnodes.formula.library;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A Taylor polynomial in a few variables, cut off at a given order in each. Running a series or a
 * continued fraction on these gives its derivatives of any order, as exact as its value.
 */
final class Taylor {

  /** The monomials that are kept, and which pairs of them multiply to which. */
  static final class Shape {
    private final int[] orders;
    private final int[] strides;
    private final int size;
    private final int degree;

    /** For each monomial, those that divide it. The cofactor's index is the difference. */
    private final int[][] divisors;

    Shape(int... orders) {
      this.orders = orders.clone();
      strides = new int[orders.length];
      int count = 1;
      for (int v = 0; v < orders.length; v++) {
        strides[v] = count;
        count *= orders[v] + 1;
      }
      size = count;
      degree = Arrays.stream(orders).sum();
      divisors = new int[size][];
      Arrays.setAll(
          divisors, m -> IntStream.rangeClosed(0, m).filter(d -> divides(d, m)).toArray());
    }

    private boolean divides(int divisor, int monomial) {
      return IntStream.range(0, orders.length)
          .allMatch(v -> power(divisor, v) <= power(monomial, v));
    }

    private int power(int monomial, int variable) {
      return monomial / strides[variable] % (orders[variable] + 1);
    }

    /** The variable {@code value + unit·ε}. */
    Taylor variable(int index, double value, double unit) {
      double[] c = new double[size];
      c[0] = value;
      if (orders[index] > 0) {
        c[strides[index]] = unit;
      }
      return new Taylor(this, c);
    }
  }

  private final Shape shape;
  private final double[] c;

  private Taylor(Shape shape, double[] coefficients) {
    this.shape = shape;
    this.c = coefficients;
  }

  double value() {
    return c[0];
  }

  /** The highest mixed derivative that is kept, for variables with these units. */
  double derivative(double[] units) {
    double derivative = c[c.length - 1];
    for (int v = 0; v < units.length; v++) {
      for (int k = 1; k <= shape.orders[v]; k++) {
        derivative *= k / units[v];
      }
    }
    return derivative;
  }

  /** The largest coefficient's size. */
  double norm() {
    double norm = 0;
    for (double coefficient : c) {
      norm = Math.max(norm, Math.abs(coefficient));
    }
    return norm;
  }

  /** A constant of the same shape. */
  Taylor constant(double value) {
    double[] r = new double[c.length];
    r[0] = value;
    return new Taylor(shape, r);
  }

  Taylor plus(double term) {
    double[] r = c.clone();
    r[0] += term;
    return new Taylor(shape, r);
  }

  Taylor plus(Taylor other) {
    double[] r = c.clone();
    for (int m = 0; m < r.length; m++) {
      r[m] += other.c[m];
    }
    return new Taylor(shape, r);
  }

  Taylor minus(Taylor other) {
    return plus(other.times(-1));
  }

  Taylor times(double factor) {
    double[] r = c.clone();
    for (int m = 0; m < r.length; m++) {
      r[m] *= factor;
    }
    return new Taylor(shape, r);
  }

  Taylor times(Taylor other) {
    double[] r = new double[c.length];
    for (int m = 0; m < r.length; m++) {
      for (int d : shape.divisors[m]) {
        r[m] += c[d] * other.c[m - d];
      }
    }
    return new Taylor(shape, r);
  }

  Taylor over(Taylor other) {
    double[] r = new double[c.length];
    for (int m = 0; m < r.length; m++) {
      double rest = c[m];
      for (int d : shape.divisors[m]) {
        rest -= d == m ? 0 : r[d] * other.c[m - d];
      }
      r[m] = rest / other.c[0];
    }
    return new Taylor(shape, r);
  }

  Taylor exp() {
    double value = StrictMath.exp(c[0]);
    return compose(1, k -> value);
  }

  Taylor log() {
    return logarithm(StrictMath.log(c[0]), c[0]);
  }

  Taylor log1p() {
    return logarithm(StrictMath.log1p(c[0]), 1 + c[0]);
  }

  /** log(1 - exp(this)), for a negative value. */
  Taylor log1mexp() {
    Taylor negated = exp().times(-1);
    double rest = -StrictMath.expm1(c[0]);
    return rest > 0.5 ? negated.log1p() : negated.logarithm(StrictMath.log(rest), rest);
  }

  /** log(1 + exp(this)). */
  Taylor log1pexp() {
    return c[0] > 0 ? plus(times(-1).exp().log1p()) : exp().log1p();
  }

  private Taylor logarithm(double value, double argument) {
    return compose(argument, k -> k == 0 ? value : (k % 2 == 1 ? 1 : -1) * factorial(k - 1));
  }

  /** f(this), given unit^k times the k-th derivative of f at the value. */
  Taylor compose(double unit, IntToDoubleFunction scaledDerivative) {
    Taylor step = plus(-c[0]).times(1 / unit);
    Taylor sum = constant(scaledDerivative.applyAsDouble(shape.degree));
    for (int k = shape.degree; k > 0; k--) {
      sum = sum.times(step).times(1.0 / k).plus(scaledDerivative.applyAsDouble(k - 1));
    }
    return sum;
  }

  static double factorial(int n) {
    double product = 1;
    for (int k = 2; k <= n; k++) {
      product *= k;
    }
    return product;
  }
}
