package org.lmnodes.solver.leastsquares;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Step;

/**
 * One run's way through the parameter space: where it stands, the point that it is trying, and what
 * it has spent. The descent, the polish and the verdict take turns on it.
 */
final class Walk implements AutoCloseable {
  /** How far from its bound, relative to its size, a start is moved where it must be. */
  private static final double NUDGE = 1e-3;

  final LeastSquaresProblem problem;
  final LeastSquaresOptions options;
  final Box box;
  final Workers workers;
  final Passes passes;
  final Precision precision;
  final double rankTolerance;
  final NormalEquations equations;
  final StepSolver solver;

  Point current;
  Point trial;

  private final Workspace space;
  private final Budget budget;
  private final List<Step> trace;
  private int iterations;
  private double damping = Double.NaN;
  private double parameterChange = Double.NaN;
  private double rssChange = Double.NaN;

  Walk(LeastSquaresProblem problem, LeastSquaresOptions options, Budget budget, Workers workers) {
    this.problem = problem;
    this.options = options;
    this.budget = budget;
    this.workers = workers;
    box = new Box(problem.bounds());
    space = problem.shelf().take(box.size());
    passes = new Passes(problem, box, options, space, workers);
    precision = Precision.of(passes.derivatives());
    rankTolerance = Math.max(options.rankTolerance(), precision.jacobian());
    equations = new NormalEquations(space, passes, rankTolerance, workers);
    solver = new StepSolver(box, equations, precision, space);
    current = space.first;
    trial = space.second;
    trace = options.trace() ? new ArrayList<>() : List.of();
  }

  /**
   * Stands at the start. Where the model or a derivative fails there, parameters on a bound, and
   * those whose derivative fails, are first moved a little.
   *
   * @return whether the run can begin
   */
  boolean begin(double[] start) {
    for (int j = 0; j < start.length; j++) {
      current.x[j] = box.clamp(j, start[j]);
    }
    boolean valid = passes.linearize(current, false);
    if (!valid && nudge() && passes.linearize(trial, false)) {
      swap();
      valid = true;
    }
    if (valid && options.trace()) {
      trace.add(new Step(0, current.rss, Double.NaN, Double.NaN, true, current.x.clone()));
    }
    return valid;
  }

  private boolean nudge() {
    boolean moved = false;
    for (int j = 0; j < current.size; j++) {
      double x = current.x[j];
      boolean singular = Double.isFinite(current.rss) && !Double.isFinite(current.norms[j]);
      double distance = NUDGE * Math.min(problem.magnitude(j), box.upper(j) - box.lower(j));
      trial.x[j] = singular || box.touches(current, j) ? inside(j, x, distance) : x;
      moved |= trial.x[j] != x;
    }
    return moved;
  }

  private double inside(int j, double x, double distance) {
    return box.clamp(j, x == box.upper(j) ? x - distance : x + distance);
  }

  /**
   * Linearizes at a point, just inside any bound on which that fails.
   *
   * @return whether the residuals and their derivatives are finite
   */
  boolean linearize(Point point, boolean withCurvature) {
    return passes.linearize(point, withCurvature)
        || (stepInside(point) && passes.linearize(point, withCurvature));
  }

  /** Finds the trial point's sum of squares alone, likewise. */
  void evaluateTrial() {
    passes.evaluate(trial);
    if (Double.isInfinite(trial.rss) && stepInside(trial)) {
      passes.evaluate(trial);
    }
  }

  private boolean stepInside(Point point) {
    boolean moved = false;
    for (int j = 0; j < point.size; j++) {
      moved |= point.x[j] != current.x[j] && box.narrow(point.x, j);
    }
    // A bound that has moved in may now touch the current point.
    current.isInterior &= !moved;
    return moved;
  }

  /** Sets the trial point to the current one plus a step. */
  void aim(double[] step) {
    box.move(current.x, step, trial.x);
  }

  /** Counts the trial as an iteration, and moves there if it is accepted. */
  void conclude(boolean accepted, double stepDamping) {
    iterations++;
    damping = stepDamping > 0 ? stepDamping : damping;
    double squaredStep = Vectors.squaredDistance(current.x, trial.x);
    if (options.trace()) {
      double rss = Double.isFinite(trial.rss) ? trial.rss : Double.NaN;
      trace.add(
          new Step(
              iterations, rss, stepDamping, Math.sqrt(squaredStep), accepted, trial.x.clone()));
    }
    if (accepted) {
      parameterChange = squaredStep;
      rssChange = Math.abs(current.rss - trial.rss);
      swap();
    }
  }

  /** Goes to a point without counting a step, if it is valid. */
  void jumpTo(double[] x) {
    System.arraycopy(x, 0, trial.x, 0, x.length);
    if (linearize(trial, false)) {
      swap();
    }
  }

  private void swap() {
    Point previous = current;
    current = trial;
    trial = previous;
  }

  /** The limit that forbids another step, if any. */
  @Nullable Reason limitReached() {
    return budget.limitReached(iterations, passes.evaluations(), passes.jacobians());
  }

  /** Whether a step that could gain this much is within the tolerance, or within rounding. */
  boolean isNegligible(double gain) {
    double tolerance = options.angleTolerance();
    // The descent alone can go no further than the sum of squares can measure.
    double rounding =
        options.polish()
            ? 4 * current.rounding * current.rounding
            : 2 * LevenbergMarquardt.MEASURABLE * current.rssNoise();
    return gain <= tolerance * tolerance * current.rss + rounding;
  }

  /** Whether parameter j is fixed, or pressed against its bound by more than the tolerance. */
  boolean isFirmlyHeld(int j) {
    double pressure = current.gradient(j) / current.norms[j];
    return box.isFixed(j)
        || (box.holds(current, j)
            && current.norms[j] > 0
            && !isNegligible(pressure * pressure / 4));
  }

  Effort effort() {
    return new Effort(iterations, passes.evaluations(), passes.jacobians());
  }

  List<Step> trace() {
    return List.copyOf(trace);
  }

  /** The last damping that was not 0. */
  double damping() {
    return damping;
  }

  double parameterChange() {
    return parameterChange;
  }

  double rssChange() {
    return rssChange;
  }

  @Override
  public void close() {
    passes.close();
    problem.shelf().putBack(space);
  }
}
