package org.lmnodes.solver.objective;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.objective.Ending.Reason;

/**
 * The method of Philipps, Hejblum, Prague, Commenges and Proust-Lima (2021): θ ← θ − δ·H̃⁻¹g, where
 * H̃ᵢᵢ = Hᵢᵢ + λ((1 − η)|Hᵢᵢ| + η·mean|Hⱼⱼ|), and δ is 1 unless a line search is needed. The mean,
 * where the paper has the trace, and the factors for λ and η are those of the package marqLevAlg.
 */
final class MarquardtDescent {
  private static final int LINE_SEARCH_TRIALS = 60;
  private static final double LARGEST_LAMBDA = 1e300;

  /** So many steps with a stable objective and unmet criteria mean a valley without an end. */
  private static final int CRAWLING_STEPS = 25;

  private final Evaluator evaluator;
  private final Box box;
  private final Trail trail;
  private final Method.Marquardt method;
  private final boolean passesNonFinite;

  private Point point;
  private double lambda;
  private double eta;
  private boolean metNonFinite;

  MarquardtDescent(
      Evaluator evaluator,
      Box box,
      Trail trail,
      Point start,
      Method.Marquardt method,
      boolean passesNonFinite) {
    this.evaluator = evaluator;
    this.box = box;
    this.trail = trail;
    this.method = method;
    this.passesNonFinite = passesNonFinite;
    this.point = start;
    this.lambda = method.lambda();
  }

  /** Takes steps until the criteria hold, none helps or the trail has this many. */
  Ending run(int iterationLimit) {
    int stableSteps = 0;
    while (trail.iterations() < iterationLimit) {
      if (!step()) {
        return new Ending(point, mustStop() ? Reason.NON_FINITE : Reason.SETTLED);
      }
      stableSteps = trail.objectiveChange() < method.objectiveTolerance() ? stableSteps + 1 : 0;
      if (stableSteps > CRAWLING_STEPS) {
        return new Ending(point, Reason.SETTLED);
      }
      if (stableSteps > 0 && trail.parameterChange() < method.parameterTolerance()) {
        double rdm = new Spectrum(point, box.movable(point)).rdm();
        if (rdm < method.rdmTolerance()) {
          return new Ending(point, Reason.CRITERIA_MET);
        }
        if (Double.isNaN(rdm)) {
          // Stable at a saddle or on a ridge, which this method cannot leave.
          return new Ending(point, Reason.SETTLED);
        }
      }
    }
    return new Ending(point, Reason.LIMIT);
  }

  private boolean step() {
    double[] unscaled = new double[point.size()];
    Arrays.fill(unscaled, 1);
    // An η that stayed high would damp each weakly curved parameter for the rest of the run.
    eta = method.eta();
    while (lambda < LARGEST_LAMBDA) {
      double[] x = box.step(point, box.movable(point), unscaled, this::inflatedNewtonStep);
      if (Arrays.equals(x, point.x())) {
        return false;
      }
      double value = value(x);
      if (take(x, value)) {
        lambda = Math.max(lambda / 7, Double.MIN_NORMAL);
        return true;
      }
      if (method.lineSearch() && searchLine(Vectors.minus(x, point.x()), value)) {
        lambda *= 2;
        return true;
      }
      double promised = Math.abs(point.predictedRise(x));
      if (mustStop() || promised <= Vectors.EPSILON * Math.abs(point.value())) {
        return false;
      }
      lambda = Math.max(5 * lambda, Vectors.EPSILON);
    }
    return false;
  }

  /** Raises λ, and after three tries η, until the inflated Hessian is positive definite. */
  private double[] inflatedNewtonStep(double[][] hessian, double[] gradient) {
    for (int tries = 1; lambda < LARGEST_LAMBDA; tries++) {
      ShiftedCholesky factor = inflate(hessian);
      if (factor != null) {
        return Vectors.times(-1, factor.solve(gradient));
      }
      if (tries > 3 && eta < 1) {
        eta = Math.min(1, eta > 0 ? 5 * eta : 0.01);
      } else {
        lambda = Math.max(5 * lambda, Vectors.EPSILON);
      }
    }
    return new double[gradient.length];
  }

  private @Nullable ShiftedCholesky inflate(double[][] hessian) {
    double mean = 0;
    for (int j = 0; j < hessian.length; j++) {
      mean += Math.abs(hessian[j][j]) / hessian.length;
    }
    double[][] inflated = Vectors.copy(hessian);
    for (int j = 0; j < hessian.length; j++) {
      double own = Math.abs(hessian[j][j]);
      inflated[j][j] += lambda * ((1 - eta) * own + eta * (mean > 0 ? mean : 1));
    }
    return ShiftedCholesky.of(inflated, 0);
  }

  /** Shortens a step to the minimum of a parabola, kept within a tenth and a half of it. */
  private boolean searchLine(double[] direction, double fullValue) {
    double slope = Vectors.dot(point.gradient(), direction);
    double t = 1;
    double value = fullValue;
    for (int trial = 0; trial < LINE_SEARCH_TRIALS && !mustStop(); trial++) {
      double vertex = -slope * t * t / (2 * (value - point.value() - slope * t));
      t = vertex > t / 10 ? Math.min(vertex, t / 2) : t / 10;
      if (!(-slope * t > Vectors.EPSILON * Math.abs(point.value()))) {
        return false;
      }
      double[] x = box.advance(point.x(), t, direction);
      value = value(x);
      if (take(x, value)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to x if it is better and has derivatives. */
  private boolean take(double[] x, double value) {
    Point next = value < point.value() ? evaluator.roughPoint(x, value, box) : null;
    if (next == null) {
      trail.reject(x, value, lambda);
      return false;
    }
    point = next;
    trail.accept(next, lambda);
    return true;
  }

  private double value(double[] x) {
    double value = evaluator.value(x);
    metNonFinite |= Double.isNaN(value);
    return value;
  }

  private boolean mustStop() {
    return metNonFinite && !passesNonFinite;
  }
}
