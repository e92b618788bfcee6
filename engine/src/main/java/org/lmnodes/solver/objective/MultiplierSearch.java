package org.lmnodes.solver.objective;

import static org.lmnodes.solver.objective.Vectors.EPSILON;
import static org.lmnodes.solver.objective.Vectors.along;
import static org.lmnodes.solver.objective.Vectors.dot;
import static org.lmnodes.solver.objective.Vectors.norm;
import static org.lmnodes.solver.objective.Vectors.times;

import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.objective.QuadraticSolver.Case;
import org.lmnodes.solver.objective.QuadraticSolver.Solution;

/**
 * Finschi's search for the multiplier ν at radius 1: Newton's method on 1/‖δ(ν)‖ − 1 inside a
 * shrinking interval, with a tiny step past the estimate of −λmin in the hard case.
 *
 * <p>Two changes save factorisations. The estimate of −λmin comes from inverse iteration, not from
 * the smallest pivot. And the last Newton steps, which hardly move ν, reuse the factor in hand.
 */
final class MultiplierSearch {
  private static final int GUESSES_BEFORE_BISECTION = 30;
  private static final int INVERSE_ITERATIONS = 8;

  /** The largest change of ν, over the smallest eigenvalue of G + νI, that reuses its factor. */
  private static final double REUSE = 0.05;

  /** A unit vector z with z'(G + νI)z, and the distance from that to an eigenvalue at most. */
  private record Eigenpair(double[] vector, double value, double error) {}

  private final double[][] matrix;
  private final double[] descent;
  private final boolean ball;

  /** Multipliers closer than this give the same G + νI to rounding. */
  private final double resolution;

  private double low = Double.NEGATIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private double next;
  private int factorizations;

  /** The answer from the last step that was too short, should the interval close on it. */
  private @Nullable Solution completed;

  /** How far above {@link #low} to try after a failed factorisation. */
  private double stride = Double.POSITIVE_INFINITY;

  MultiplierSearch(double[][] matrix, double[] gradient, boolean ball) {
    this.matrix = matrix;
    this.descent = times(-1, gradient);
    this.ball = ball;
    double slope = norm(gradient);
    double largestEigenvalue = Double.NEGATIVE_INFINITY;
    double size = slope;
    for (int j = 0; j < matrix.length; j++) {
      double disc = -Math.abs(matrix[j][j]);
      for (double entry : matrix[j]) {
        disc += Math.abs(entry);
      }
      largestEigenvalue = Math.max(largestEigenvalue, matrix[j][j] + disc);
      low = Math.max(low, -matrix[j][j]);
      high = Math.max(high, slope - matrix[j][j] + disc);
      size = Math.max(size, Math.abs(matrix[j][j]) + disc);
    }
    resolution = 2 * EPSILON * Math.max(size, 1);
    boolean mayBeDefinite = low < 0;
    boolean surelyDefinite = slope - largestEigenvalue > high - slope;
    low = Math.max(Math.max(low, slope - largestEigenvalue), ball ? 0 : low);
    high = Math.max(high, low) + resolution;
    if (surelyDefinite) {
      next = low;
    } else {
      next = mayBeDefinite ? Math.min(Math.max(low, 0), high) : high;
    }
  }

  Solution run() {
    while (true) {
      double multiplier = next;
      factorizations++;
      ShiftedCholesky factor = ShiftedCholesky.of(matrix, multiplier);
      Solution solution = factor == null ? raise(multiplier) : examine(multiplier, factor);
      if (solution != null) {
        return new Solution(
            solution.step(),
            solution.value(),
            solution.multiplier(),
            solution.kind(),
            factorizations);
      }
      if (factorizations > GUESSES_BEFORE_BISECTION) {
        // Bisection always ends, once some ν is known to be too large.
        next =
            completed != null
                ? (low + high) / 2
                : high + Math.scalb(resolution, factorizations - GUESSES_BEFORE_BISECTION);
      }
    }
  }

  /** Goes on from a ν below −λmin. */
  private @Nullable Solution raise(double multiplier) {
    low = multiplier;
    if (completed == null) {
      high = Math.max(high, low + factorizations * resolution);
      next = high;
      return null;
    }
    stride *= 8;
    next = Math.min(low + stride, (low + high) / 2);
    return high - low <= 2 * resolution ? completed : null;
  }

  private @Nullable Solution examine(double multiplier, ShiftedCholesky factor) {
    double[] step = factor.solve(descent);
    double length = norm(step);
    if (ball && multiplier == 0 && length <= 1) {
      return solution(step, 0, Case.INTERIOR);
    }
    if (Math.abs(length - 1) <= 4 * EPSILON) {
      return solution(step, multiplier, Case.NORMAL);
    }
    Eigenpair lowest = lowestEigenpair(multiplier, factor);
    double change = length > 0 ? newtonChange(step, factor) : Double.NEGATIVE_INFINITY;
    if (Double.isNaN(change + lowest.error())) {
      return raise(multiplier); // So nearly singular that solving overflows.
    }
    if (Math.abs(change) <= REUSE * lowest.value()) {
      Solution finished = finish(multiplier, change, factor);
      if (finished != null) {
        return finished;
      }
    }
    if (length < 1) {
      return lower(multiplier, step, change, lowest);
    }
    low = multiplier;
    stride = resolution;
    if (completed != null && high - low <= 2 * resolution) {
      return completed;
    }
    next = Math.min(multiplier + (change > resolution ? change : resolution), high);
    high = Math.max(high, low + resolution);
    return null;
  }

  /** Goes on from a ν whose step is too short. */
  private @Nullable Solution lower(
      double multiplier, double[] step, double change, Eigenpair lowest) {
    high = multiplier;
    double pole = multiplier - lowest.value();
    double newton = multiplier + change;
    low = Math.max(low, Math.max(pole, newton));
    if (ball && multiplier <= 2 * resolution) {
      return solution(step, 0, Case.INTERIOR);
    }
    completed = complete(multiplier, step, lowest);
    if (lowest.value() <= 4 * resolution || high - low <= 2 * resolution) {
      return completed;
    }
    stride = Math.max(lowest.error(), resolution);
    next = Math.max(low, pole + stride);
    if (!(next < high)) {
      next = (low + high) / 2;
    }
    return null;
  }

  /** Newton's change of ν for 1/‖δ‖ = 1, which never overshoots. */
  private static double newtonChange(double[] step, ShiftedCholesky factor) {
    double[] unit = Vectors.normalized(step);
    return (norm(step) - 1) / dot(unit, factor.solve(unit));
  }

  /** Takes Newton's method to its end without a new factor, or returns null if that fails. */
  private @Nullable Solution finish(double multiplier, double firstChange, ShiftedCholesky factor) {
    double change = firstChange;
    for (int iteration = 0; iteration < 6; iteration++) {
      double[] step = solveNearby(factor, change, descent);
      double[] solved = step == null ? null : solveNearby(factor, change, step);
      if (step == null || solved == null) {
        return null;
      }
      double length = norm(step);
      if (Math.abs(length - 1) <= 16 * EPSILON) {
        return ball && multiplier + change < 0
            ? null
            : solution(times(1 / length, step), multiplier + change, Case.NORMAL);
      }
      change += (length - 1) * length * length / dot(step, solved);
    }
    return null;
  }

  /** Solves (M + cI)x = b by the series Σ(−c)ᵏM⁻ᵏ⁻¹b, or returns null if that is slow. */
  private static double @Nullable [] solveNearby(ShiftedCholesky factor, double c, double[] b) {
    double[] term = factor.solve(b);
    double[] sum = term;
    for (int k = 0; k < 20; k++) {
      term = times(-c, factor.solve(term));
      sum = along(sum, 1, term);
      if (norm(term) <= EPSILON * norm(sum)) {
        return sum;
      }
    }
    return null;
  }

  private Eigenpair lowestEigenpair(double multiplier, ShiftedCholesky factor) {
    double[] vector = factor.weakestDirection();
    // A diagonal matrix apart, the pivot's vector may be orthogonal to the one that is sought.
    double blend = norm(vector) / 64;
    for (int j = 0; j < vector.length; j++) {
      vector[j] += blend / (j + Math.PI);
    }
    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      vector = factor.solve(Vectors.normalized(vector));
    }
    vector = Vectors.normalized(vector);
    double[] image = along(times(matrix, vector), multiplier, vector);
    double value = dot(vector, image);
    return new Eigenpair(vector, value, norm(along(image, -value, vector)));
  }

  /** δ + τz on the sphere, with the smaller root τ, which gives the lower value. */
  private Solution complete(double multiplier, double[] step, Eigenpair lowest) {
    double overlap = dot(step, lowest.vector());
    double missing = Math.max(0, 1 - dot(step, step));
    double root = Math.sqrt(overlap * overlap + missing);
    double tau = missing == 0 ? 0 : missing / (overlap + Math.copySign(root, overlap));
    double[] onSphere = along(step, tau, lowest.vector());
    if (lowest.value() > Math.sqrt(resolution)) {
      return solution(Vectors.normalized(onSphere), multiplier, Case.NORMAL);
    }
    return solution(onSphere, multiplier, Case.HARD);
  }

  private Solution solution(double[] step, double multiplier, Case kind) {
    double value = dot(step, times(matrix, step)) / 2 - dot(descent, step);
    return new Solution(step, value, multiplier, kind, factorizations);
  }
}
