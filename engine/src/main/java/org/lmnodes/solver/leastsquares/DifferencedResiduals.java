package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * Supplies by differences the derivatives that residuals lack, without leaving the bounds. A column
 * is the slope of a parabola through three points, with a step that adapts until the parabola is
 * nearly straight and the change is well above rounding. The parameters are spread over the workers
 * unless the rows already are.
 */
final class DifferencedResiduals implements Residuals {
  private static final double RELATIVE_STEP = Math.cbrt(Precision.EPSILON);
  private static final double MOST_BEND = 1e-4;
  private static final double LEAST_CHANGE = 1e-8;
  private static final int ADAPTATIONS = 6;
  private static final double[] ZERO = {};

  private final LeastSquaresProblem problem;
  private final Residuals source;
  private final Bounds bounds;
  private final boolean ownJacobian;
  private final Workers workers;
  private final int size;
  private final AtomicLong evaluations = new AtomicLong();
  private final AtomicLong extraJacobians = new AtomicLong();

  DifferencedResiduals(LeastSquaresProblem problem, boolean ownJacobian, Workers workers) {
    this.problem = problem;
    this.ownJacobian = ownJacobian;
    source = problem.residuals();
    bounds = problem.bounds();
    size = source.parameters();
    this.workers = source.blocks() < Chunks.LEAST_BLOCKS ? workers : workers.serial();
  }

  /** The evaluations of the residuals that the differences have taken. */
  long evaluations() {
    return evaluations.get() / Math.max(1, blocks());
  }

  /** The evaluations of the source's Jacobian that the curvature has taken. */
  long extraJacobians() {
    return extraJacobians.get() / Math.max(1, blocks());
  }

  @Override
  public int parameters() {
    return size;
  }

  @Override
  public int rows() {
    return source.rows();
  }

  @Override
  public int rows(int block) {
    return source.rows(block);
  }

  @Override
  public int blocks() {
    return source.blocks();
  }

  @Override
  public Derivatives derivatives() {
    return Derivatives.SECOND;
  }

  @Override
  public Evaluator evaluator() {
    return new Differences();
  }

  private final class Differences implements Evaluator {
    private final Evaluator centre = source.evaluator();
    private final @Nullable Evaluator[] others = new Evaluator[workers.count()];
    private final double[] steps = new double[size];
    private double[] x = {};

    @Override
    public void moveTo(double[] parameters) {
      x = parameters;
      centre.moveTo(parameters);
    }

    @Override
    public double[] residuals(int block) {
      return centre.residuals(block);
    }

    @Override
    public double[][] jacobian(int block) {
      if (ownJacobian) {
        return centre.jacobian(block);
      }
      double[] r = centre.residuals(block);
      double[][] columns = new double[size + 1][];
      columns[size] = r;
      workers.forEach(
          size, (j, worker) -> columns[j] = bounds.isFixed(j) ? ZERO : column(j, r, block, worker));
      return columns;
    }

    private double[] column(int j, double[] r, int block, int worker) {
      int rows = rows(block);
      double[] column = new double[rows];
      double h = firstStep(j);
      boolean shrunk = false;
      for (int attempt = 0; ; attempt++) {
        double bend = parabola(j, h, r, block, worker, column);
        double change = h * Math.sqrt(Products.dot(column, column, rows));
        double level = Math.sqrt(Products.dot(r, r, rows)) + source.responseNorm() / blocks();
        boolean drowned = change < LEAST_CHANGE * level;
        boolean bent = !drowned && !(bend / change <= MOST_BEND) && bend != 0;
        // Only a parameter that is small beside its start can have too short a step.
        boolean lengthen = drowned && !shrunk && h < RELATIVE_STEP * problem.magnitude(j);
        if (attempt == ADAPTATIONS || !(bent || lengthen) || (bent && h < 1e3 * Math.ulp(x[j]))) {
          return column;
        }
        shrunk |= bent;
        h *= !bent ? 100 : bend < change ? Math.max(1e-3, RELATIVE_STEP * change / bend) : 1e-4;
        h = Math.max(h, 16 * Math.ulp(x[j]));
      }
    }

    private double firstStep(int j) {
      return RELATIVE_STEP * Math.max(Math.abs(x[j]), 1e-3 * problem.magnitude(j));
    }

    /**
     * Fills the column with the parabola's slope, and returns the norm of its second difference.
     */
    private double parabola(int j, double h, double[] r, int block, int worker, double[] column) {
      double near = inward(j, h);
      double far = bounds.contains(j, x[j] - near) ? (x[j] - near) - x[j] : exact(j, 2 * near);
      steps[j] = near;
      double[] atNear = shifted(worker, j, near, j, 0).residuals(block);
      for (int i = 0; i < column.length; i++) {
        column[i] = (atNear[i] - r[i]) / near;
      }
      double[] atFar = shifted(worker, j, far, j, 0).residuals(block);
      evaluations.addAndGet(2);
      double bend = 0;
      for (int i = 0; i < column.length; i++) {
        double secondOrder = ((atFar[i] - r[i]) / far - column[i]) / (far - near) * near;
        column[i] -= secondOrder;
        bend += secondOrder * secondOrder;
      }
      return 2 * Math.abs(near) * Math.sqrt(bend);
    }

    /** A step of about h that can be taken twice within the bounds. */
    private double inward(int j, double h) {
      double above = bounds.upper(j) - x[j];
      double below = x[j] - bounds.lower(j);
      boolean up = above >= 2 * h || above >= below;
      return exact(j, up ? Math.min(h, above / 2) : -Math.min(h, below / 2));
    }

    /** The step as it is after rounding. */
    private double exact(int j, double step) {
      return bounds.clamp(j, x[j] + step) - x[j];
    }

    @Override
    public double[][] jacobian(int block, double[] curvature) {
      double[][] columns = jacobian(block);
      int rows = rows(block);
      double[] r = columns[size];
      if (ownJacobian) {
        workers.forEach(
            size, (j, worker) -> addJacobianChange(j, columns, block, worker, curvature));
        return columns;
      }
      double[] single = new double[size];
      workers.forEach(
          size,
          (j, worker) -> single[j] = bounds.isFixed(j) ? 0 : change(j, j, 0, r, block, worker));
      workers.forEach(
          size,
          (j, worker) -> {
            for (int k = 0; k <= j && !bounds.isFixed(j) && rows > 0; k++) {
              if (!bounds.isFixed(k)) {
                double both = change(j, k, steps[k], r, block, worker);
                curvature[j * size + k] += (both - single[j] - single[k]) / steps[j] / steps[k];
              }
            }
          });
      return columns;
    }

    /** rᵀ(r(θ + step_j·e_j + step·e_k) - r). */
    private double change(int j, int k, double step, double[] r, int block, int worker) {
      evaluations.incrementAndGet();
      return weightedChange(r, shifted(worker, j, steps[j], k, step).residuals(block), r, block);
    }

    private void addJacobianChange(
        int j, double[][] columns, int block, int worker, double[] curvature) {
      if (bounds.isFixed(j)) {
        return;
      }
      double step = inward(j, firstStep(j) / 100);
      extraJacobians.incrementAndGet();
      double[][] moved = shifted(worker, j, step, j, 0).jacobian(block);
      for (int k = 0; k <= j; k++) {
        curvature[j * size + k] +=
            weightedChange(columns[size], moved[k], columns[k], block) / step;
      }
    }

    /** rᵀ(after - before), where an empty array is zero. */
    private double weightedChange(double[] r, double[] after, double[] before, int block) {
      double sum = 0;
      for (int i = 0; i < rows(block); i++) {
        sum += r[i] * ((after.length > 0 ? after[i] : 0) - (before.length > 0 ? before[i] : 0));
      }
      return sum;
    }

    /** The second difference over the whole direction, whose length the caller has chosen. */
    @Override
    public double[] secondDerivative(int block, double[] direction) {
      double[] second = Arrays.copyOf(centre.residuals(block), rows(block));
      Arrays.setAll(second, i -> -2 * second[i]);
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] point = new double[size];
        for (int j = 0; j < size; j++) {
          point[j] = bounds.clamp(j, x[j] + sign * direction[j]);
        }
        double[] r = at(0, point).residuals(block);
        Arrays.setAll(second, i -> second[i] + r[i]);
      }
      evaluations.addAndGet(2);
      return second;
    }

    private Evaluator shifted(int worker, int j, double stepJ, int k, double stepK) {
      double[] point = x.clone();
      point[j] = bounds.clamp(j, point[j] + stepJ);
      point[k] = bounds.clamp(k, point[k] + stepK);
      return at(worker, point);
    }

    private Evaluator at(int worker, double[] point) {
      workers.checkCanceled();
      Evaluator evaluator = others[worker];
      if (evaluator == null) {
        evaluator = source.evaluator();
        others[worker] = evaluator;
      }
      evaluator.moveTo(point);
      return evaluator;
    }

    @Override
    public void close() {
      centre.close();
      for (Evaluator other : others) {
        if (other != null) {
          other.close();
        }
      }
    }
  }
}
