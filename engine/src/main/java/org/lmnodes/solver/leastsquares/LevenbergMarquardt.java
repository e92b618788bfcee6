package org.lmnodes.solver.leastsquares;

import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.leastsquares.Residuals.Derivatives;

/**
 * The damped descent: (JᵀJ + λD²)v = -Jᵀr, in the frame of Transtrum and Sethna (2012), section 2.
 * It only says why it ended; whether that is at an optimum is for the {@link Verdict}.
 */
final class LevenbergMarquardt {
  /** A gain of this many times the rounding of the sum of squares can be measured well. */
  static final double MEASURABLE = 16;

  private final Walk walk;
  private final StoppingRules rules;
  private final Broyden broyden;
  private final boolean[] linear;
  private final boolean projects;
  private final Scales scales;
  private final Damper damper;
  private final Geodesic geodesic;
  private final Uphill uphill;
  private final double[] velocity;

  private double gainRatio = Double.NaN;
  private int rejections;

  /** A descent from where the walk stands, which solves the marked parameters at every step. */
  LevenbergMarquardt(Walk walk, boolean[] linear) {
    this.walk = walk;
    this.linear = linear;
    LeastSquaresOptions options = walk.options;
    rules = options.stopping();
    broyden = options.broyden();
    projects = LinearPart.any(linear);
    scales = new Scales(options.scaling(), walk.current.x, linear);
    scales.update(walk.current);
    damper =
        Damper.of(
            options.damping(), options.initialDamping() * scales.largestDiagonal(walk.current));
    geodesic = new Geodesic(walk);
    uphill = new Uphill(options.acceptance());
    velocity = new double[linear.length];
  }

  /**
   * Descends until the cosine of the Bates-Watts angle is at most {@code angle}, no step helps, or
   * a rule stops it. The walk then stands at the best point seen, with a fresh Jacobian. If that is
   * stationary, the solver holds its Gauss-Newton step.
   */
  Reason descend(double angle) {
    rejections = 0;
    scales.update(walk.current);
    while (true) {
      Reason ending = iterate(angle);
      if (ending != null && !refreshJacobian() && !uphill.returnToBest(walk)) {
        return ending;
      }
    }
  }

  /** Forgets the damping that the last place called for. */
  void restart() {
    scales.update(walk.current);
    damper.reset(walk.options.initialDamping() * scales.largestDiagonal(walk.current));
    gainRatio = Double.NaN;
  }

  /** Tries one step, or returns why there is none to try. */
  private @Nullable Reason iterate(double angle) {
    Reason stop = ruleReached();
    if (stop != null) {
      return stop;
    }
    double predicted = propose();
    if (isWithin(angle, predicted)) {
      return Reason.STATIONARY;
    }
    if (rules.step() > 0 && Vectors.norm(velocity) <= rules.step() * Vectors.norm(walk.current.x)) {
      return Reason.SMALL_STEP;
    }
    if (!(predicted > (rules.step() > 0 ? 0 : walk.current.rssNoise()))) {
      return rejections == 0 && relaxDamping() ? null : Reason.NO_PROGRESS;
    }
    if (rejections > 0 && !movesDampedParameters()) {
      return Reason.NO_PROGRESS;
    }
    boolean accelerated = geodesic.isWanted(gainRatio);
    boolean trusted = !accelerated || geodesic.correct(velocity, scales.values);
    walk.aim(accelerated ? geodesic.step : velocity);
    walk.trial.rss = Double.POSITIVE_INFINITY;
    boolean accepted = trusted && tryStep(accelerated);
    adapt(accepted, predicted);
    return null;
  }

  private @Nullable Reason ruleReached() {
    if (rules.target() > 0 && walk.current.rss <= rules.target()) {
      return Reason.TARGET_REACHED;
    }
    if (rules.gradient() > 0 && gradientNorm() <= rules.gradient()) {
      return Reason.SMALL_GRADIENT;
    }
    return damper.damping() > rules.damping() ? Reason.DAMPING_LIMIT : walk.limitReached();
  }

  private double gradientNorm() {
    double sum = 0;
    for (int j = 0; j < velocity.length; j++) {
      double slope = walk.box.holds(walk.current, j) ? 0 : walk.current.gradient(j);
      sum += slope * slope;
    }
    return Math.sqrt(sum);
  }

  private double propose() {
    double predicted = damper.propose(walk.current, scales.values, walk.solver);
    System.arraycopy(walk.solver.step, 0, velocity, 0, velocity.length);
    return predicted;
  }

  /** More damping cannot mend a step that is left with the solved parameters alone. */
  private boolean movesDampedParameters() {
    for (int j = 0; j < velocity.length; j++) {
      if (!linear[j] && walk.current.x[j] + velocity[j] != walk.current.x[j]) {
        return true;
      }
    }
    return false;
  }

  /** The squared cosine is the undamped step's share of gain, and the damped one's is below it. */
  private boolean isWithin(double angle, double predicted) {
    double limit = angle * angle * walk.current.rss;
    if (!(predicted < limit)) {
      return false;
    }
    if (walk.solver.gaussNewton(walk.current) < limit) {
      return true;
    }
    propose();
    return false;
  }

  /**
   * Lowers the damping until the step is long enough to measure, if any is. Without this, a
   * direction far weaker than the others, as with timestamps, would pass for the end of the
   * descent.
   */
  private boolean relaxDamping() {
    double needed = MEASURABLE * walk.current.rssNoise();
    if (!(walk.solver.gaussNewton(walk.current) > 2 * needed)) {
      return false;
    }
    for (double damping = damper.damping(); damping > Double.MIN_NORMAL; damping /= 16) {
      if (walk.solver.damped(walk.current, damping, scales.values) > needed) {
        damper.reset(damping);
        return true;
      }
    }
    return false;
  }

  /** Evaluates the trial point and, if it is to be taken, linearizes there. */
  private boolean tryStep(boolean accelerated) {
    Point trial = walk.trial;
    if (projects && !LinearPart.solve(walk, trial, linear)) {
      return false;
    }
    // A step that is likely to be taken gets its residuals and Jacobian from one pass.
    boolean likely = !(gainRatio < 0.25) && walk.passes.derivatives() == Derivatives.SECOND;
    if (likely && broyden.rank() == 0) {
      return walk.linearize(trial, false) && isAcceptable();
    }
    walk.evaluateTrial();
    if (!isAcceptable()) {
      return false;
    }
    if (broyden.rank() == 0) {
      return walk.linearize(trial, false);
    }
    if (broyden.rank() == 2 && accelerated) {
      BroydenUpdate.rankTwo(walk.current, trial, velocity, scales.values);
    } else {
      BroydenUpdate.rankOne(walk.current, trial, scales.values);
    }
    return walk.passes.linearizeFromKept(trial) || walk.linearize(trial, false);
  }

  private boolean isAcceptable() {
    return walk.trial.rss < walk.current.rss || uphill.allows(walk, velocity, scales.values);
  }

  private void adapt(boolean accepted, double predicted) {
    double fall = walk.current.rss - walk.trial.rss;
    gainRatio = accepted || fall <= 0 ? fall / predicted : Double.NEGATIVE_INFINITY;
    if (accepted) {
      uphill.remember(walk.current, velocity);
    }
    walk.conclude(accepted, damper.damping());
    damper.update(new Damper.Feedback(accepted, gainRatio, fall));
    rejections = accepted ? 0 : rejections + 1;
    if (accepted) {
      scales.update(walk.current);
    } else if (rejections >= broyden.rejections()) {
      refreshJacobian();
    }
  }

  /** Replaces an updated Jacobian with a true one, and says if there was one to replace. */
  private boolean refreshJacobian() {
    if (!walk.current.approximate) {
      return false;
    }
    walk.jumpTo(walk.current.x);
    walk.current.approximate = false;
    scales.update(walk.current);
    rejections = 0;
    return true;
  }
}
