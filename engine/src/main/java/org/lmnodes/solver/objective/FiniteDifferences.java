package org.lmnodes.solver.objective;

import java.util.Arrays;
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
  /** The second difference, over |f|, at which rounding and truncation are about equal. */
  private static final double TARGET = 1e-8;

  private static final double FIRST_STEP = 1e-4;
  private static final double AGREEMENT = 1e-4;
  private static final int STEP_TRIALS = 24;

  /**
   * The derivatives along one parameter, from five values.
   *
   * @param step the spacing; on one side only, its sign is that side's
   * @param ahead the value one step ahead
   * @param behind the value one step behind, or NaN if the stencil is one-sided
   * @param disagreement the relative difference of two estimates of the curvature
   */
  private record Stencil(
      double step,
      double ahead,
      double behind,
      double slope,
      double curvature,
      double disagreement) {
    boolean isCentral() {
      return !Double.isNaN(behind);
    }

    boolean isFinite() {
      return Double.isFinite(slope) && Double.isFinite(curvature);
    }
  }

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
   */
  Point central(double[] x, double value, int[] unfixed) {
    Stencil[] stencils = new Stencil[x.length];
    double[] gradient = new double[x.length];
    workers.forEach(
        unfixed.length,
        (task, worker) -> {
          int j = unfixed[task];
          stencils[j] = bestStencil(x, value, j);
          gradient[j] = stencils[j].slope();
        });
    double[][] hessian =
        symmetric(
            unfixed,
            (j, k) ->
                j == k ? stencils[j].curvature() : mixed(x, value, j, stencils[j], k, stencils[k]));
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

  private double mixed(double[] x, double value, int j, Stencil a, int k, Stencil b) {
    double ahead = at(x, j, a.step(), k, b.step()) - a.ahead() - (b.ahead() - value);
    if (!a.isCentral() || !b.isCentral()) {
      return ahead / a.step() / b.step();
    }
    double behind = at(x, j, -a.step(), k, -b.step()) - a.behind() - (b.behind() - value);
    return (ahead + behind) / 2 / a.step() / b.step();
  }

  /**
   * Lengthens the step until the second difference stands clear of rounding, or shortens it for as
   * long as that brings two estimates of the curvature closer together.
   */
  private Stencil bestStencil(double[] x, double value, int j) {
    double first = firstStep(j, Math.abs(x[j]));
    double target = TARGET * Math.abs(value);
    Stencil best = noLongerThanNeeded(x, value, j, stencil(x, value, j, first));
    boolean shortened = false;
    for (int trial = 0; trial < STEP_TRIALS; trial++) {
      double step = Math.abs(best.step());
      double bend = Math.abs(best.curvature()) * step * step;
      Stencil other;
      if (!best.isFinite()) {
        other = stencil(x, value, j, step / 256);
        shortened = true;
      } else if (bend < target / 16 && !shortened) {
        other = stencil(x, value, j, step * Math.min(64, Math.sqrt(target / bend)));
        boolean slopeIsClear = Math.abs(best.slope()) * step > 1e4 * target;
        if (slopeIsClear
            || !other.isFinite()
            || Math.abs(other.step()) <= step
            || isJump(other, target)) {
          break;
        }
      } else if (best.disagreement() > AGREEMENT && bend > target) {
        other = betterNeighbour(x, value, j, best);
        shortened = true;
      } else {
        break;
      }
      if (other.equals(best)) {
        break;
      }
      best = other;
    }
    boolean flat = best.slope() == 0 && best.curvature() == 0;
    steps[j] = flat || !best.isFinite() ? first : Math.abs(best.step());
    return best;
  }

  /** A step can be far too long for the cross terms even if the function is a parabola along it. */
  private Stencil noLongerThanNeeded(double[] x, double value, int j, Stencil stencil) {
    double enough = Math.sqrt(100 * TARGET * Math.abs(value / stencil.curvature()));
    double step = Math.max(enough, FIRST_STEP / 10 * Math.abs(x[j]));
    if (!(step > 0 && step < Math.abs(stencil.step()) / 100)) {
      return stencil;
    }
    Stencil shorter = stencil(x, value, j, step);
    return shorter.curvature() != 0 && shorter.disagreement() < AGREEMENT ? shorter : stencil;
  }

/** The last step, grown as the parameter has. */
  private double firstStep(int j, double size) {
    double last = steps[j];
    double growth = size > sizes[j] ? size / sizes[j] : 1;
    sizes[j] = size;
    return last > 0 ? Math.max(last, Math.min(last * growth, FIRST_STEP * size)) : FIRST_STEP * (size == 0 ? 1 : size);
  }

/** Whether a longer step has left a plateau, and so tells nothing about the point. */
  private static boolean isJump(Stencil stencil, double target) {
    double bend = Math.abs(stencil.curvature()) * stencil.step() * stencil.step();
    return stencil.disagreement() > 0.1 && bend > target / 16;
  }

  /** A shorter step if truncation is the trouble, a longer one if cancellation is, or the same. */
  private Stencil betterNeighbour(double[] x, double value, int j, Stencil stencil) {
    double step = Math.abs(stencil.step());
    Stencil shorter = stencil(x, value, j, step / 8);
    if (shorter.disagreement() < stencil.disagreement() / 4) {
      return shorter;
    }
    Stencil longer = stencil(x, value, j, step * 8);
    if (longer.disagreement() < stencil.disagreement() / 4) {
      return longer;
    }
    // Far too long a step can be wholly wrong at several lengths in a row.
    return stencil.disagreement() > 0.1 && shorter.curvature() != 0 && shorter.isFinite()
        ? shorter
        : stencil;
  }

  private Stencil stencil(double[] x, double value, int j, double wanted) {
    double above = bounds.upper(j) - x[j];
    double below = x[j] - bounds.lower(j);
    double step = Math.min(Math.max(wanted, 4 * Math.ulp(x[j])), Math.max(above, below) / 4);
    step = (x[j] + step) - x[j];
    if (Math.min(above, below) < 2 * step) {
      return oneSided(x, value, j, above > below ? step : -step);
    }
    double ahead = at(x, j, step);
    double behind = at(x, j, -step);
    double farAhead = at(x, j, 2 * step);
    double farBehind = at(x, j, -2 * step);
    double near = (ahead - value) + (behind - value);
    double far = ((farAhead - value) + (farBehind - value)) / 4;
    double slope = (8 * (ahead - behind) - (farAhead - farBehind)) / (12 * step);
    double curvature = (4 * near - far) / 3 / step / step;
    return new Stencil(step, ahead, behind, slope, curvature, disagreement(near, far));
  }

  private Stencil oneSided(double[] x, double value, int j, double step) {
    double[] rise = new double[5];
    for (int i = 1; i < rise.length; i++) {
      rise[i] = at(x, j, i * step) - value;
    }
    double slope = (48 * rise[1] - 36 * rise[2] + 16 * rise[3] - 3 * rise[4]) / (12 * step);
    double bend = (-104 * rise[1] + 114 * rise[2] - 56 * rise[3] + 11 * rise[4]) / 12;
    double roughBend = -5 * rise[1] + 4 * rise[2] - rise[3];
    return new Stencil(
        step,
        value + rise[1],
        Double.NaN,
        slope,
        bend / step / step,
        disagreement(bend, roughBend));
  }

  private static double disagreement(double a, double b) {
    return a == b ? 0 : Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b));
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
    double[] shifted = Arrays.copyOf(x, x.length);
    shifted[j] = bounds.clamp(j, x[j] + step);
    return shifted;
  }
}
