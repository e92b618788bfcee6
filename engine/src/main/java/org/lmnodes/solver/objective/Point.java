package org.lmnodes.solver.objective;

import java.util.Arrays;

/** A point with the minimised function's value, gradient and Hessian: a quadratic model. */
record Point(double[] x, double value, double[] gradient, double[][] hessian) {
  /** A point whose derivatives are not known. */
  static Point bare(double[] x, double value) {
    double[] unknown = new double[x.length];
    Arrays.fill(unknown, Double.NaN);
    return new Point(x, value, unknown, Vectors.filled(x.length, Double.NaN));
  }

  int size() {
    return x.length;
  }

  boolean isFinite() {
    return Vectors.isFinite(gradient) && Arrays.stream(hessian).allMatch(Vectors::isFinite);
  }

  /** The change of value that the model predicts on the way to another point. */
  double predictedRise(double[] to) {
    double[] step = Vectors.minus(to, x);
    return Vectors.dot(gradient, step) + Vectors.dot(step, Vectors.times(hessian, step)) / 2;
  }

  /** This model about a point so near that the Hessian is the same. */
  Point movedTo(double[] to, double newValue) {
    double[] change = Vectors.times(hessian, Vectors.minus(to, x));
    return new Point(to, newValue, Vectors.along(gradient, 1, change), hessian);
  }

  /** √|Hⱼⱼ|, which turns a change of parameter j into units of √f. */
  double stiffness(int j) {
    return Math.sqrt(Math.abs(hessian[j][j]));
  }

  /** The change of value that rounding parameter j alone can make near an optimum. */
  double resolution(int j) {
    double change = stiffness(j) * Vectors.EPSILON * x[j];
    return change * change;
  }
}
