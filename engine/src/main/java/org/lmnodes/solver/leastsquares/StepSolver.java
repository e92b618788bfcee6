package org.lmnodes.solver.leastsquares;

import java.util.Arrays;

/**
 * Minimises a quadratic model of the sum of squares within the bounds. A parameter that the
 * gradient presses against its bound is held. When the step meets another bound, that parameter
 * stays there and the rest are solved again, so that they make up for it; clamping alone would not.
 */
final class StepSolver {
  private final Box box;
  private final NormalEquations equations;
  private final double leastNewtonPivot;
  private final double[] goal;

  /** The last step. */
  final double[] step;

  /** The fall of the sum of squares that the undamped model predicts for the last step. */
  private double gain;

  StepSolver(Box box, NormalEquations equations, Precision precision, Workspace space) {
    this.box = box;
    this.equations = equations;
    leastNewtonPivot = 1e3 * precision.curvature();
    goal = space.goal;
    step = space.step;
  }

  /** The predicted gain of the last step. */
  double gain() {
    return gain;
  }

  /** Finds the Levenberg-Marquardt step, and returns its predicted gain. */
  double damped(Point point, double damping, double[] scales) {
    includeFree(point);
    solveWithin(point, damping, scales, false);
    return gain;
  }

  /** Finds the Gauss-Newton step, and returns its predicted gain |Jv|². */
  double gaussNewton(Point point) {
    return damped(point, 0, point.norms);
  }

  /** Finds Newton's step if the point has a sound Hessian, and else Gauss-Newton's. */
  double newton(Point point) {
    includeFree(point);
    return point.hasCurvature && solveWithin(point, 0, point.norms, true)
        ? gain
        : gaussNewton(point);
  }

  /** Finds the Gauss-Newton step of the marked parameters alone, and returns its predicted gain. */
  double gaussNewton(Point point, boolean[] marked) {
    equations.clear();
    for (int j = 0; j < step.length; j++) {
      if (marked[j] && !box.holds(point, j)) {
        equations.include(j);
      }
    }
    solveWithin(point, 0, point.norms, false);
    return gain;
  }

  /**
   * Solves the last step's equations for another right side; a held parameter gets 0.
   *
   * @return the product of the right side and the solution
   */
  double solveAgain(double[] rightSide, double[] solution) {
    Arrays.fill(solution, 0);
    return equations.solve(rightSide, solution);
  }

  private void includeFree(Point point) {
    if (point.isInterior) {
      equations.includeAll();
      return;
    }
    equations.clear();
    for (int j = 0; j < step.length; j++) {
      if (!box.holds(point, j)) {
        equations.include(j);
      }
    }
  }

  private boolean solveWithin(Point point, double damping, double[] scales, boolean newton) {
    if (!factor(point, damping, scales, newton)) {
      return false;
    }
    for (int j = 0; j < goal.length; j++) {
      goal[j] = -point.gradient(j);
    }
    double fall = equations.solve(goal, goal);
    if (takeIfInside(point.x) || advance(point.x)) {
      gain = fall + dampingTerm(damping, scales);
      return true;
    }
    return followBounds(point, damping, scales, newton);
  }

  private boolean factor(Point point, double damping, double[] scales, boolean newton) {
    if (newton) {
      return equations.factorHessian(point, 1, leastNewtonPivot);
    }
    equations.factorDamped(point, damping, scales);
    return true;
  }

  /** Goes on from a bound toward a new goal, and again from each further bound that is met. */
  private boolean followBounds(Point point, double damping, double[] scales, boolean newton) {
    do {
      if (!factor(point, damping, scales, newton)) {
        return false;
      }
      for (int a = 0; a < equations.count(); a++) {
        int j = equations.member(a);
        goal[j] = -slopeAfterStep(point, j, damping, scales, newton);
      }
      equations.solve(goal, goal);
    } while (!advance(point.x));
    gain = gainOfStep(point, newton);
    return true;
  }

  /** The model's gradient at the step so far. */
  private double slopeAfterStep(
      Point point, int j, double damping, double[] scales, boolean newton) {
    double slope = point.gradient(j) + damping * scales[j] * scales[j] * step[j];
    for (int k = 0; k < step.length; k++) {
      slope += (point.gram(j, k) + (newton ? point.curvature(j, k) : 0)) * step[k];
    }
    return slope;
  }

  /** Takes the goal as the step if all take part and no bound is met, and else clears the step. */
  private boolean takeIfInside(double[] x) {
    boolean inside = equations.count() == step.length;
    for (int j = 0; j < step.length; j++) {
      inside &= box.lower(j) - x[j] <= goal[j] && goal[j] <= box.upper(j) - x[j];
      step[j] = goal[j];
    }
    if (!inside) {
      Arrays.fill(step, 0);
    }
    return inside;
  }

  /** Adds the goal to the step as far as the first bound, and says if there was none. */
  private boolean advance(double[] x) {
    double share = 1;
    int blocked = -1;
    double blockedStep = 0;
    for (int a = 0; a < equations.count(); a++) {
      int j = equations.member(a);
      double limit = (goal[j] < 0 ? box.lower(j) : box.upper(j)) - x[j];
      if (Math.abs(limit - step[j]) < share * Math.abs(goal[j])) {
        share = Math.abs((limit - step[j]) / goal[j]);
        blocked = a;
        blockedStep = limit;
      }
    }
    for (int a = 0; a < equations.count(); a++) {
      step[equations.member(a)] += share * goal[equations.member(a)];
    }
    if (blocked >= 0) {
      step[equations.member(blocked)] = blockedStep;
      equations.exclude(blocked);
    }
    return blocked < 0;
  }

  private double dampingTerm(double damping, double[] scales) {
    return damping == 0 ? 0 : damping * Vectors.scaledDot(step, step, scales);
  }

  private double gainOfStep(Point point, boolean newton) {
    double fall = -2 * point.slope(step) - point.squaredImage(step);
    for (int j = 0; j < step.length && newton; j++) {
      for (int k = 0; k < step.length; k++) {
        fall -= step[j] * point.curvature(j, k) * step[k];
      }
    }
    return Math.max(fall, 0);
  }
}
