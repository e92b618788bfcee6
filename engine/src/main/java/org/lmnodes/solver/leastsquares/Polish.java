package org.lmnodes.solver.leastsquares;

/**
 * Undamped steps from near an optimum, for as long as their predicted gain shrinks: the sum of
 * squares stops telling steps apart some four digits earlier. They are Newton's, since the verdict
 * needs the full Hessian anyway and Gauss-Newton steps converge only linearly on noisy data. The
 * curvature is carried from point to point while that serves.
 */
final class Polish {
  private static final int MOST_STEPS = 25;

  /** Curvature from a point whose squared angle is below this serves the points that follow. */
  private static final double NEAR = 1e-4;

  /** A gain that shrinks by less than this factor calls for fresh curvature. */
  private static final double SLOW = 1e-3;

  /** A relative step that changes no statistic, so that it need not be evaluated. */
  private static final double UNSEEN = 3e-7;

  /** A share of the sum of squares that is likewise not seen. */
  private static final double UNSEEN_GAIN = 1e-12;

  /** The relative error that may remain. */
  private static final double GOAL = 3e-11;

  /**
   * Where a polish ends.
   *
   * @param gain that of the next step
   * @param lastStep that step if it is too small to need an evaluation, and else empty
   */
  record End(double gain, double[] lastStep) {
    /** The end at the walk's point as it is, which gets its curvature. */
    static End here(Walk walk) {
      if (!walk.current.hasCurvature) {
        walk.linearize(walk.current, true);
      }
      return new End(walk.solver.newton(walk.current), Vectors.EMPTY);
    }
  }

  private Polish() {}

  /**
   * Polishes from where the walk stands.
   *
   * @param hasGaussNewton whether the solver's last step is the undamped one from there
   */
  static End run(Walk walk, boolean hasGaussNewton) {
    boolean isReady = hasGaussNewton && !walk.current.hasCurvature;
    double gain = isReady ? walk.solver.gain() : walk.solver.newton(walk.current);
    double shrinkage = 1;
    boolean fresh = walk.current.hasCurvature;
    boolean carry = false;
    for (int steps = 0; steps < MOST_STEPS && walk.limitReached() == null; steps++) {
      boolean atRounding = gain <= walk.current.rounding * walk.current.rounding;
      if (walk.current.hasCurvature && isLast(walk, gain, shrinkage)) {
        return new End(gain, walk.solver.step.clone());
      }
      boolean renew = !(carry || (atRounding && walk.current.hasCurvature));
      double next = tryStep(walk, renew);
      boolean better = next < gain || walk.trial.rss < walk.current.rss - walk.current.rssNoise();
      walk.conclude(better && Double.isFinite(next), 0);
      if (better && Double.isFinite(next)) {
        shrinkage = next / gain;
        carry = renew ? next <= NEAR * walk.current.rss : shrinkage <= SLOW;
        fresh = renew;
        gain = next;
      } else if (fresh || atRounding || !walk.linearize(walk.current, true)) {
        break;
      } else {
        fresh = true;
        carry = false;
        gain = walk.solver.newton(walk.current);
      }
    }
    return End.here(walk);
  }

  /** Whether the solver's step is unseen and, at the present rate, leaves less than the goal. */
  private static boolean isLast(Walk walk, double gain, double shrinkage) {
    if (gain > UNSEEN_GAIN * walk.current.rss || !walk.isNegligible(gain)) {
      return false;
    }
    // Nearly dependent columns magnify what a step leaves.
    double limit =
        Math.min(UNSEEN, GOAL / Math.sqrt(shrinkage)) / Math.sqrt(walk.equations.inflation());
    for (int j = 0; j < walk.current.size; j++) {
      if (!(Math.abs(walk.solver.step[j]) <= limit * Math.abs(walk.current.x[j]))) {
        return false;
      }
    }
    return true;
  }

  /** Tries the solver's step, and returns the gain of the next; ∞ if the trial point is worse. */
  private static double tryStep(Walk walk, boolean renew) {
    Point from = walk.current;
    Point trial = walk.trial;
    walk.aim(walk.solver.step);
    if (!walk.linearize(trial, renew) || trial.rss > from.rss + from.rssNoise()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!renew) {
      System.arraycopy(from.curvature, 0, trial.curvature, 0, from.curvature.length);
      trial.hasCurvature = from.hasCurvature;
    }
    return walk.solver.newton(trial);
  }
}
