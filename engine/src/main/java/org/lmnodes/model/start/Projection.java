package org.lmnodes.model.start;

import java.util.Arrays;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Sums;
import org.lmnodes.solver.Bounds;

/**
 * Variable projection (Golub and Pereyra): for any nonlinear parameters, the linear ones are solved
 * exactly, here by modified Gram-Schmidt. What is left has far wider basins than the whole problem.
 */
final class Projection {
  /** A column that keeps less of its length after the earlier ones are removed adds only noise. */
  private static final double DEPENDENT = 1e-9;

  /** The operations that one search may spend: about a second, on the largest models. */
  private static final double BUDGET = 2e9;

  private final Plan plan;
  private final Evaluator basis;
  private final Evaluator slopes;
  private final Points points;
  private final Bounds bounds;
  private final int rows;
  private final double[][] orthonormal;
  private final double[][] triangle;
  private final double[] coordinates;
  private final boolean[] held;
  private final double[] residuals;
  private double spent;

  Projection(Workspace workspace, Points points, Bounds bounds) {
    this.plan = workspace.plan;
    this.basis = workspace.basis;
    this.slopes = workspace.slopes;
    this.points = points;
    this.bounds = bounds;
    rows = points.size();
    int size = plan.linear.length;
    orthonormal = new double[size][rows];
    triangle = new double[size][size];
    coordinates = new double[size];
    held = new boolean[size];
    residuals = new double[rows];
    basis.load(points.columns(), 0, rows);
    slopes.load(points.columns(), 0, rows);
  }

  int[] nonlinear() {
    return plan.nonlinear;
  }

  int rows() {
    return rows;
  }

  boolean allows(int parameter, double value) {
    return bounds.contains(parameter, value);
  }

  boolean isExhausted() {
    return spent > BUDGET;
  }

  /** Overwrites the linear entries of these values with their best ones within the bounds. */
  Candidate solve(double[] values) {
    for (int j : plan.linear) {
      values[j] = 0;
    }
    basis.setParameters(values);
    basis.evaluate(rows);
    spent += (double) (rows + plan.nonlinear.length * Workspace.PROBE_ROWS) * plan.partCount();
    Arrays.fill(held, false);
    do {
      factorize(values);
      substituteBack(values);
    } while (holdOneAtItsBound(values));
    double rss = dot(residuals, residuals);
    for (int j : plan.linear) {
      if (!Double.isFinite(values[j])) {
        rss = Double.NaN;
        values[j] = bounds.clamp(j, 1);
      }
    }
    return new Candidate(values, Double.isNaN(rss) ? Double.POSITIVE_INFINITY : rss);
  }

  private void factorize(double[] values) {
    spent += 2.0 * rows * held.length * held.length;
    double[] offset = basis.output(0);
    for (int i = 0; i < rows; i++) {
      residuals[i] = points.scale()[i] * (points.response()[i] - offset[i]);
    }
    for (int k = 0; k < held.length; k++) {
      weigh(basis.output(k + 1), orthonormal[k]);
      if (held[k]) {
        subtract(values[plan.linear[k]], orthonormal[k], residuals);
        Arrays.fill(orthonormal[k], 0);
      }
    }
    for (int k = 0; k < held.length; k++) {
      orthonormalize(k);
      coordinates[k] = removeComponent(orthonormal[k], residuals);
    }
  }

  private void orthonormalize(int k) {
    double[] column = orthonormal[k];
    double before = dot(column, column);
    for (int l = 0; l < k; l++) {
      triangle[l][k] = removeComponent(orthonormal[l], column);
    }
    double after = dot(column, column);
    boolean dependent = after <= DEPENDENT * DEPENDENT * before || after < Double.MIN_NORMAL;
    triangle[k][k] = dependent ? 0 : Math.sqrt(after);
    double factor = dependent ? 0 : 1 / triangle[k][k];
    for (int i = 0; i < rows; i++) {
      column[i] *= factor;
    }
  }

  private void substituteBack(double[] values) {
    for (int k = held.length - 1; k >= 0; k--) {
      double rest = coordinates[k];
      for (int l = k + 1; l < held.length; l++) {
        rest -= triangle[k][l] * values[plan.linear[l]];
      }
      if (!held[k]) {
        values[plan.linear[k]] = triangle[k][k] == 0 ? 0 : rest / triangle[k][k];
      }
    }
  }

  /** Not the exact bounded solution, since a held parameter is never let go; enough for a start. */
  private boolean holdOneAtItsBound(double[] values) {
    for (int k = 0; k < held.length; k++) {
      int j = plan.linear[k];
      if (Double.isFinite(values[j]) && !bounds.contains(j, values[j])) {
        values[j] = bounds.clamp(j, values[j]);
        held[k] = true;
        return true;
      }
    }
    return false;
  }

  /** The scaled residuals at the values that were solved last, until the next are. */
  double[] residuals() {
    return residuals;
  }

  /**
   * Kaufman's Jacobian of the mean at the values that were solved last: the slopes by the nonlinear
   * parameters, less what the linear ones can do.
   */
  void jacobian(double[] values, double[][] columns) {
    slopes.setParameters(values);
    slopes.evaluate(rows);
    spent +=
        (double) rows * (plan.partCount() + columns.length * (2.0 * held.length + columns.length));
    for (int k = 0; k < columns.length; k++) {
      weigh(slopes.output(k), columns[k]);
      double before = dot(columns[k], columns[k]);
      for (double[] direction : orthonormal) {
        removeComponent(direction, columns[k]);
      }
      if (!(dot(columns[k], columns[k]) > DEPENDENT * DEPENDENT * before)) {
        Arrays.fill(columns[k], 0);
      }
    }
  }

  private void weigh(double[] column, double[] into) {
    double[] scale = points.scale();
    for (int i = 0; i < rows; i++) {
      into[i] = scale[i] * column[i];
    }
  }

  private static double removeComponent(double[] unit, double[] from) {
    double length = dot(unit, from);
    subtract(length, unit, from);
    return length;
  }

  private static void subtract(double multiple, double[] of, double[] from) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= multiple * of[i];
    }
  }

  static double dot(double[] a, double[] b) {
    return Sums.dot(a, b, a.length);
  }
}
