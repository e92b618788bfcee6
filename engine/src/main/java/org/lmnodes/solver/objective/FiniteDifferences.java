package org.lmnodes.solver.objective;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * Gradients and Hessians by differences, within the bounds. Each task on the workers fills entries
 * of its own, so the result does not depend on their number.
 */
final class FiniteDifferences {
  private final ToDoubleFunction<double[]> function;
  private final Bounds bounds;
  private final Workers workers;

  /** Each parameter's last step, from which the search for its next one begins. */
  private final double[] steps;

  /** Each parameter's magnitude when that step was chosen. */
  private final double[] sizes;

  /** The curvature for which a step was last chosen, when the gradient is differenced. */
  private final double[] curvatures;

  FiniteDifferences(ToDoubleFunction<double[]> function, Bounds bounds, Workers workers) {
    this.function = function;
    this.bounds = bounds;
    this.workers = workers;
    this.steps = new double[bounds.size()];
    this.sizes = new double[bounds.size()];
    this.curvatures = new double[bounds.size()];
  }

  /**
   * The differences of Philipps et al. (2021, section 2.3): steps of max(1e-7, 1e-4·|x|), a central
   * gradient and a forward Hessian, from 2m + m(m + 1)/2 values. Null if a bound is in the way.
   */
  @Nullable Point forward(double[] x, double value, int[] unfixed) {
    double[] h = new double[x.length];
    for (int j : unfixed) {
      h[j] = Math.max(1e-7, 1e-4 * Math.abs(x[j]));
      if (!bounds.contains(j, x[j] - h[j]) || !bounds.contains(j, x[j] + 2 * h[j])) {
        return null;
      }
    }
    double[][] sides = new double[2][x.length];
    workers.forEach(
        2 * unfixed.length,
        (task, worker) -> {
          int j = unfixed[task / 2];
          sides[task % 2][j] = at(x, j, task % 2 == 0 ? h[j] : -h[j]);
        });
    double[] ahead = sides[0];
    double[] gradient = new double[x.length];
    for (int j : unfixed) {
      gradient[j] = (ahead[j] - sides[1][j]) / (2 * h[j]);
    }
    double[][] hessian =
        symmetric(
            unfixed,
            (j, k) -> (at(x, j, h[j], k, h[k]) - ahead[j] - (ahead[k] - value)) / h[j] / h[k]);
    return new Point(x, value, gradient, hessian);
  }

  /**
   * Central differences with steps that suit the function's own scale: the gradient and the
   * diagonal to fourth order and the rest to second, from 4m + m(m − 1) values.
   *
   * @param precisely whether the rest is to fourth order too, from longer steps and twice the
   *     values
   */
  Point central(double[] x, double value, int[] unfixed, boolean precisely) {
    Stencil[] stencils = new Stencil[x.length];
    double[] gradient = new double[x.length];
    workers.forEach(
        unfixed.length,
        (task, worker) -> {
          int j = unfixed[task];
          Stencil stencil = bestStencil(x, value, j);
          stencils[j] = precisely ? search(x, value, j).widened(stencil) : stencil;
          gradient[j] = stencil.slope();
        });
    double[][] hessian =
        symmetric(
            unfixed,
            (j, k) ->
                j == k ? stencils[j].curvature() : mixed(x, value, stencils, j, k, precisely));
    return new Point(x, value, gradient, hessian);
  }

  /** The Hessian by central differences of a gradient, from 2m + 1 of those. */
  Point ofGradient(UnaryOperator<double[]> gradient, double[] x, double value, int[] unfixed) {
    double[][] hessian = new double[x.length][x.length];
    workers.forEach(
        unfixed.length,
        (task, worker) -> {
          int j = unfixed[task];
          boolean suits = false;
          if (steps[j] > 0) {
            hessian[j] = gradientChange(gradient, x, j);
            double ratio = hessian[j][j] / curvatures[j];
            suits = ratio > 0.1 && ratio < 10;
          }
          if (!suits) {
            bestStencil(x, value, j);
            hessian[j] = gradientChange(gradient, x, j);
            curvatures[j] = hessian[j][j];
          }
        });
    return new Point(x, value, gradient.apply(x), hessian);
  }

  private double[] gradientChange(UnaryOperator<double[]> gradient, double[] x, int j) {
    // One difference less amplifies rounding less, so a shorter step than the stencil's is best.
    double step = Math.max(steps[j] / 16, Math.ulp(x[j]));
    double[] ahead = shifted(x, j, step);
    double[] behind = shifted(x, j, -step);
    double[] change = Vectors.minus(gradient.apply(ahead), gradient.apply(behind));
    return Vectors.times(1 / (ahead[j] - behind[j]), change);
  }

  private double mixed(
      double[] x, double value, Stencil[] stencils, int j, int k, boolean precisely) {
    Stencil a = stencils[j];
    Stencil b = stencils[k];
    double[] multiples = {1, -1, 2, -2};
    double[] weights = {1};
    if (a.central() && b.central()) {
      weights =
          precisely
              ? new double[] {2.0 / 3, 2.0 / 3, -1.0 / 24, -1.0 / 24}
              : new double[] {0.5, 0.5};
    }
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      double rise = at(x, j, multiples[i] * a.step(), k, multiples[i] * b.step()) - value;
      sum += weights[i] * (rise - a.rises()[i] - b.rises()[i]);
    }
    return sum / a.step() / b.step();
  }

  private Stencil bestStencil(double[] x, double value, int j) {
    double first = firstStep(j, Math.abs(x[j]));
    Stencil best = search(x, value, j).from(first);
    boolean flat = best.slope() == 0 && best.curvature() == 0;
    steps[j] = flat || !best.isFinite() ? first : best.length();
    return best;
  }

  /** The last step, grown as the parameter has. */
  private double firstStep(int j, double size) {
    double last = steps[j];
    double growth = size > sizes[j] ? size / sizes[j] : 1;
    sizes[j] = size;
    return last > 0
        ? Math.max(last, Math.min(last * growth, StepSearch.FIRST_STEP * size))
        : StepSearch.FIRST_STEP * (size == 0 ? 1 : size);
  }

  private StepSearch search(double[] x, double value, int j) {
    return new StepSearch(
        shift -> at(x, j, shift) - value,
        x[j],
        value,
        x[j] - bounds.lower(j),
        bounds.upper(j) - x[j]);
  }

  /** An entry of a symmetric matrix. */
  @FunctionalInterface
  private interface Entry {
    double at(int j, int k);
  }

  private double[][] symmetric(int[] unfixed, Entry entry) {
    int count = unfixed.length;
    double[][] matrix = new double[bounds.size()][bounds.size()];
    workers.forEach(
        count * (count + 1) / 2,
        (task, worker) -> {
          int row = (int) ((Math.sqrt(8.0 * task + 1) - 1) / 2);
          int j = unfixed[row];
          int k = unfixed[task - row * (row + 1) / 2];
          double value = entry.at(j, k);
          matrix[j][k] = value;
          matrix[k][j] = value;
        });
    return matrix;
  }

  private double at(double[] x, int j, double step) {
    return function.applyAsDouble(shifted(x, j, step));
  }

  private double at(double[] x, int j, double stepJ, int k, double stepK) {
    return at(shifted(x, j, stepJ), k, stepK);
  }

  private double[] shifted(double[] x, int j, double step) {
    double[] shifted = x.clone();
    shifted[j] = bounds.clamp(j, x[j] + step);
    return shifted;
  }
}
