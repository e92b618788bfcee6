package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.leastsquares.Chunks.Lane;
import org.lmnodes.solver.leastsquares.Residuals.Derivatives;

/**
 * The passes over the rows, each of which reduces the blocks to a few sums, and their count. The
 * Jacobian is kept only for Broyden's update, or if it is a block or two and either comes from a
 * caller's function or has once been needed twice.
 */
final class Passes implements AutoCloseable {
  private static final int MOST_KEPT_BLOCKS = 2;

  /** Rounding errors are never taken to exceed this share of the response. */
  private static final double MOST_ROUNDING = 1e-3;

  private final Residuals residuals;
  private final @Nullable DifferencedResiduals differenced;
  private final Derivatives derivatives;
  private final Box box;
  private final Chunks chunks;
  private final int size;
  private final double responseNorm;

  private final double[] sums;
  private final boolean updates;
  private boolean keeps;
  private long evaluations;
  private long jacobians;

  Passes(
      LeastSquaresProblem problem,
      Box box,
      LeastSquaresOptions options,
      Workspace space,
      Workers workers) {
    Residuals own = problem.residuals();
    derivatives = options.finiteDifferences() ? Derivatives.NONE : own.derivatives();
    differenced =
        derivatives == Derivatives.SECOND
            ? null
            : new DifferencedResiduals(problem, derivatives == Derivatives.FIRST, workers);
    residuals =
        PenalizedResiduals.of(differenced == null ? own : differenced, problem, options.barrier());
    this.box = box;
    chunks = new Chunks(residuals, workers);
    size = own.parameters();
    responseNorm = own.responseNorm();
    updates = options.broyden().rank() > 0;
    keeps = updates || (differenced != null && residuals.blocks() <= MOST_KEPT_BLOCKS);
    sums = space.sums;
  }

  /** The derivatives that are not differences. */
  Derivatives derivatives() {
    return derivatives;
  }

  long evaluations() {
    return evaluations + (differenced == null ? 0 : differenced.evaluations());
  }

  long jacobians() {
    return jacobians + (differenced == null ? 0 : differenced.extraJacobians());
  }

  /** The sum of squares at x; infinite if it does not exist. */
  double rss(double[] x) {
    return sumOfSquares(x, null);
  }

  /** Finds the point's sum of squares alone. */
  void evaluate(Point point) {
    point.reserve(updates ? residuals.blocks() : point.kept.length);
    point.rss = sumOfSquares(point.x, updates ? point : null);
  }

  private double sumOfSquares(double[] x, @Nullable Point keeper) {
    evaluations++;
    double[] scalar = new double[1];
    chunks.sum(
        x,
        (lane, block, sum) -> {
          double[] r = lane.evaluator.residuals(block);
          sum[0] += Products.dot(r, r, residuals.rows(block));
          if (keeper != null) {
            keeper.keep(block, size, r, residuals.rows(block));
          }
        },
        scalar);
    return Double.isNaN(scalar[0]) ? Double.POSITIVE_INFINITY : scalar[0];
  }

  /**
   * Finds the point's sum of squares, Jᵀr and JᵀJ, and on request its curvature.
   *
   * @return whether the first three are finite
   */
  boolean linearize(Point point, boolean withCurvature) {
    evaluations++;
    jacobians++;
    point.keepsJacobian = keeps;
    point.reserve(keeps ? residuals.blocks() : 0);
    // The evaluator adds the curvature to the front of the sums; the products follow it.
    int offset = withCurvature ? size * size : 0;
    chunks.sum(
        point.x,
        (lane, block, sum) -> {
          double[][] columns =
              withCurvature ? lane.evaluator.jacobian(block, sum) : lane.evaluator.jacobian(block);
          int count = addProducts(lane, columns, block, sum, offset);
          if (keeps) {
            keep(point, block, columns, lane.used, count);
          }
        },
        withCurvature ? sums : point.products);
    if (withCurvature) {
      System.arraycopy(sums, offset, point.products, 0, point.products.length);
    }
    point.hasCurvature = withCurvature && takeCurvature(point);
    point.approximate = false;
    return summarize(point);
  }

  /** The same from the columns that an update has left in the point. */
  boolean linearizeFromKept(Point point) {
    chunks.sum(
        point.x,
        (lane, block, sum) -> addProducts(lane, point.kept[block], block, sum, 0),
        point.products);
    point.hasCurvature = false;
    point.approximate = true;
    point.keepsJacobian = true;
    return summarize(point);
  }

  private int addProducts(Lane lane, double[][] columns, int block, double[] sum, int offset) {
    int count = 0;
    for (int j = 0; j < size; j++) {
      if (isUsed(columns, j)) {
        lane.used[count++] = j;
      }
    }
    lane.used[count++] = size;
    Products.addAll(columns, lane.used, count, residuals.rows(block), sum, offset, size + 1);
    return count;
  }

  private boolean isUsed(double[][] columns, int j) {
    return columns[j].length > 0 && !box.isFixed(j);
  }

  private void keep(Point point, int block, double[][] columns, int[] used, int count) {
    int rows = residuals.rows(block);
    for (int j = 0, next = 0; j <= size; j++) {
      boolean isUsed = next < count && used[next] == j;
      point.keep(block, j, columns[j], isUsed ? rows : 0);
      next += isUsed ? 1 : 0;
    }
  }

  /** Leaves out the parameters on a bound if they alone have no second derivatives there. */
  private boolean takeCurvature(Point point) {
    boolean finite = true;
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        double value = sums[j * size + k];
        if (!Double.isFinite(value)) {
          finite &= box.touches(point, j) || box.touches(point, k);
          value = 0;
        }
        point.curvature[j * (size + 1) + k] = value;
      }
    }
    return finite;
  }

  /** Rounding each parameter to a double alone moves the residuals by ε·Σ|J_j||θ_j|. */
  private boolean summarize(Point point) {
    double rss = point.gram(size, size);
    double magnitude = responseNorm;
    boolean isInterior = true;
    for (int j = 0; j < size; j++) {
      isInterior &= !box.touches(point, j);
      point.norms[j] = Math.sqrt(point.gram(j, j));
      magnitude += point.norms[j] * Math.abs(point.x[j]);
    }
    double rounding = Precision.EPSILON * magnitude;
    if (responseNorm > 0) {
      rounding = Math.min(rounding, MOST_ROUNDING * responseNorm);
    }
    point.rounding = rounding + Precision.EPSILON * Math.sqrt(rss);
    point.rss = Double.isNaN(rss) ? Double.POSITIVE_INFINITY : rss;
    point.isInterior = isInterior;
    point.triangle = null;
    return Double.isFinite(rss) && Double.isFinite(magnitude);
  }

  /** R of the point's Jacobian, which has the digits that JᵀJ loses. */
  double[] triangle(Point point) {
    double[] triangle = point.triangle;
    if (triangle == null) {
      triangle = new double[size * size];
      revisit(point);
      double[] zeros = new double[size];
      chunks.reduce(
          point.x,
          (lane, block, r) ->
              Householder.absorb(
                  r, size, copyOfJacobian(lane, point, block), residuals.rows(block), zeros),
          triangle,
          (total, partial) -> Householder.merge(total, partial, size));
      point.triangle = triangle;
    }
    return triangle;
  }

  private double[][] copyOfJacobian(Lane lane, Point point, int block) {
    int rows = residuals.rows(block);
    double[][] columns = jacobian(lane, point, block);
    double[][] copy = lane.scratch(size + 1, rows);
    for (int j = 0; j < size; j++) {
      if (isUsed(columns, j)) {
        System.arraycopy(columns[j], 0, copy[j], 0, rows);
      } else {
        Arrays.fill(copy[j], 0, rows, 0);
      }
    }
    return copy;
  }

  /** Notes a pass that needs the point's Jacobian again. */
  private void revisit(Point point) {
    jacobians += point.keepsJacobian ? 0 : 1;
    keeps |= residuals.blocks() <= MOST_KEPT_BLOCKS;
  }

  private double[][] jacobian(Lane lane, Point point, int block) {
    return point.keepsJacobian ? point.kept[block] : lane.evaluator.jacobian(block);
  }

  /**
   * Sets {@code result} to Jᵀr″ followed by rᵀr″, for the second derivative r″ along v.
   *
   * @param h 0 for the residuals' own r″, or the step of (2/h)((r(θ + hv) - r(θ))/h - Jv)
   */
  void projectSecondDerivative(Point point, double[] v, double h, double[] result) {
    evaluations++;
    revisit(point);
    double[] ahead = h == 0 ? point.x : ahead(point.x, v, h);
    chunks.sum(
        point.x,
        (lane, block, sum) -> {
          int rows = residuals.rows(block);
          double[] second = lane.scratch(1, rows)[0];
          if (h == 0) {
            System.arraycopy(lane.evaluator.secondDerivative(block, v), 0, second, 0, rows);
          } else {
            lane.evaluator.moveTo(ahead);
            System.arraycopy(lane.evaluator.residuals(block), 0, second, 0, rows);
            lane.evaluator.moveTo(point.x);
          }
          double[][] columns = jacobian(lane, point, block);
          if (h != 0) {
            difference(second, columns, v, h, rows);
          }
          for (int j = 0; j <= size; j++) {
            sum[j] += j == size || isUsed(columns, j) ? Products.dot(columns[j], second, rows) : 0;
          }
          if (updates) {
            point.keep(block, size + 1, second, rows);
          }
        },
        result);
  }

  private double[] ahead(double[] x, double[] v, double h) {
    double[] ahead = new double[size];
    Arrays.setAll(ahead, j -> box.clamp(j, x[j] + h * v[j]));
    return ahead;
  }

  /** Turns r(θ + hv) into r″ in place. Transtrum and Sethna (2012), equation 19. */
  private void difference(double[] values, double[][] columns, double[] v, double h, int rows) {
    for (int i = 0; i < rows; i++) {
      values[i] = 2 * (values[i] - columns[size][i]) / (h * h);
    }
    for (int j = 0; j < size; j++) {
      if (isUsed(columns, j)) {
        for (int i = 0; i < rows; i++) {
          values[i] -= 2 * v[j] / h * columns[j][i];
        }
      }
    }
  }

  @Override
  public void close() {
    chunks.close();
  }
}
