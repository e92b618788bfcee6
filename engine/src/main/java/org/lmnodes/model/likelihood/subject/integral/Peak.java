package org.lmnodes.model.likelihood.subject.integral;

import java.util.function.Function;

/**
 * The maximum of each subject's integrand over the effects. The search always begins afresh, so the
 * likelihood depends on the parameters alone and not on what was evaluated before.
 *
 * @param anchor a point at or next to the maximum, q × 1
 * @param correction the way from there to the maximum, kept apart because rounding would swallow it
 *     where the data are very precise
 * @param jet the integrand's at the maximum
 */
record Peak(LaneMatrix anchor, LaneMatrix correction, Jet jet, Spread spread) {
  /** A quadratic that rises more than this from 0 to its peak has lost digits on the way. */
  private static final double LARGEST_RISE = 1e3;

  /** Newton's method squares the error, so the step after this decrement would be rounding. */
  private static final double LAST_DECREMENT = 1e-12;

  /** A smaller decrement promises a gain that rounding may hide, and its step is safe. */
  private static final double TRUSTED_DECREMENT = 1e-6;

  private static final int MAX_STEPS = 100;
  private static final int MAX_HALVINGS = 60;
  private static final double REGROWTH = 4;

  /** The peak of the quadratic summands and the prior. */
  static Peak ofQuadratic(Integrand integrand, Chunk chunk) {
    LaneMatrix zero = LaneMatrix.zero(integrand.variables.effectCount(), 1);
    Jet origin = integrand.quadraticJet(chunk, zero);
    LaneMatrix hessian = origin.hessian(0);
    Spread spread = integrand.isQuadratic() ? Spread.of(hessian) : Spread.repaired(hessian);
    LaneMatrix mode = spread.solve(origin.slope());
    for (double rise : mode.transpose().times(origin.slope()).trace()) {
      if (rise > 2 * LARGEST_RISE) {
        Jet near = integrand.quadraticJet(chunk, mode);
        LaneMatrix correction = spread.solve(near.slope());
        return new Peak(mode, correction, near.shift(correction), spread);
      }
    }
    return new Peak(mode, zero, origin.shift(mode), spread);
  }

  /**
   * The peak of any function by Newton's method with step halving. Where that cannot settle, as at
   * a kink, the best point found serves: quadrature needs only a place near the mass.
   */
  static Peak search(Function<LaneMatrix, Jet> function, LaneMatrix start, int subjects) {
    Peak peak = at(function, start);
    double[] length = Lanes.filled(subjects, 1);
    for (int steps = 0; steps < MAX_STEPS && !allZero(length); steps++) {
      peak = peak.step(function, length);
    }
    return peak;
  }

  private static Peak at(Function<LaneMatrix, Jet> function, LaneMatrix z) {
    Jet jet = function.apply(z);
    return new Peak(z, LaneMatrix.zero(z.rows(), 1), jet, Spread.repaired(jet.hessian(0)));
  }

  /**
   * Takes a step.
   *
   * @param length each subject's share of Newton's step to try, 0 once it has settled; this is left
   *     ready for the next step
   */
  private Peak step(Function<LaneMatrix, Jet> function, double[] length) {
    int subjects = length.length;
    LaneMatrix newton = spread.solve(jet.slope());
    double[] decrement = Lanes.dense(newton.transpose().times(jet.slope()).trace(), subjects);

    for (int s = 0; s < subjects; s++) {
      length[s] = Double.isFinite(decrement[s]) ? length[s] : 0;
    }
    Peak trial = at(function, anchor.plus(newton.weighted(length)));
    for (int halvings = 1; shorten(length, decrement, trial, halvings); halvings++) {
      trial = at(function, anchor.plus(newton.weighted(length)));
    }
    for (int s = 0; s < subjects; s++) {
      // At a kink every step is halved many times, so the next begins near where this one ended.
      boolean goesOn = length[s] * decrement[s] > LAST_DECREMENT;
      length[s] = goesOn ? Math.min(1, REGROWTH * length[s]) : 0;
    }
    return trial;
  }

  /** Halves the steps that went down, and says whether there were any. */
  private boolean shorten(double[] length, double[] decrement, Peak trial, int halvings) {
    double[] before = Lanes.dense(jet.height(), length.length);
    double[] after = Lanes.dense(trial.jet.height(), length.length);
    boolean shortened = false;
    for (int s = 0; s < length.length; s++) {
      boolean trusted = decrement[s] < TRUSTED_DECREMENT && Double.isFinite(after[s]);
      if (length[s] > 0 && !trusted && !(after[s] >= before[s])) {
        length[s] =
            halvings < MAX_HALVINGS && length[s] * decrement[s] > LAST_DECREMENT
                ? length[s] / 2
                : 0;
        shortened = true;
      }
    }
    return shortened;
  }

  private static boolean allZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  /** Where the maximum is. */
  LaneMatrix mode() {
    return anchor.plus(correction);
  }

  /** Laplace's approximation of the log-integral, which is exact for a quadratic. */
  double[] laplace(int subjects) {
    return Lanes.plus(spread.logVolume(subjects), 1, jet.height());
  }
}
