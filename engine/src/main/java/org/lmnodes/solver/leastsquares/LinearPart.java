package org.lmnodes.solver.leastsquares;

/**
 * Solves for the parameters in which the residuals are linear: for them, one Gauss-Newton step is
 * exact. Done after every step of the others, this is variable projection in Kaufman's form.
 */
final class LinearPart {
  private LinearPart() {}

  /** The parameters that can be solved: marked as linear, not fixed, and under no barrier. */
  static boolean[] marks(LeastSquaresProblem problem, LeastSquaresOptions options) {
    boolean[] marks = new boolean[problem.bounds().size()];
    for (int j = 0; j < marks.length; j++) {
      boolean bounded =
          Double.isFinite(problem.bounds().lower(j)) || Double.isFinite(problem.bounds().upper(j));
      marks[j] =
          problem.isLinear(j)
              && !problem.bounds().isFixed(j)
              && !(bounded && options.barrier() > 0);
    }
    return marks;
  }

  static boolean any(boolean[] marks) {
    for (boolean mark : marks) {
      if (mark) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves the point's marked parameters to their best values, which leaves its sums out of date.
   *
   * @return whether the model exists there
   */
  static boolean solve(Walk walk, Point point, boolean[] marks) {
    // From values that are far off, the answer would be lost to cancellation.
    for (int j = 0; j < marks.length; j++) {
      point.x[j] = marks[j] ? walk.box.clamp(j, 0) : point.x[j];
    }
    if (!walk.linearize(point, false)) {
      point.rss = Double.POSITIVE_INFINITY;
      return false;
    }
    walk.solver.gaussNewton(point, marks);
    walk.box.move(point.x, walk.solver.step, point.x);
    return true;
  }

  /** Overwrites the marked entries of x likewise, and returns the sum of squares there. */
  static double solve(Walk walk, double[] x, boolean[] marks) {
    System.arraycopy(x, 0, walk.trial.x, 0, x.length);
    if (any(marks) && solve(walk, walk.trial, marks)) {
      System.arraycopy(walk.trial.x, 0, x, 0, x.length);
    }
    return walk.passes.rss(x);
  }

  /** The start with its marked entries solved, and those that are NaN: itself, if it has none. */
  static double[] completed(Walk walk, double[] start, boolean[] marks) {
    boolean isComplete = true;
    for (int j = 0; j < start.length; j++) {
      isComplete &= !marks[j] && !Double.isNaN(start[j]);
    }
    if (isComplete) {
      return start;
    }
    double[] x = start.clone();
    boolean[] wanted = marks.clone();
    for (int j = 0; j < x.length; j++) {
      if (Double.isNaN(x[j])) {
        x[j] = walk.problem.startOf(j);
        wanted[j] = true;
      }
    }
    solve(walk, x, wanted);
    return x;
  }
}
