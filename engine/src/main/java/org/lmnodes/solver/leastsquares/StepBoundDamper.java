package org.lmnodes.solver.leastsquares;

/**
 * The rules that keep a bound Δ on |Dv|. The damping that meets it within a tenth is found by
 * Newton's method on 1/|Dv|, kept inside a bracket, as in Moré (1978).
 */
final class StepBoundDamper implements Damper {
  private static final double SLACK = 0.1;
  private static final int MOST_TRIES = 40;

  private final Damping rule;
  private double damping;

  /** NaN until the first step has set it. */
  private double bound = Double.NaN;

  /** |Dv| and rᵀJv for the last velocity. */
  private double lastLength;

  private double lastSlope;

  StepBoundDamper(Damping rule, double damping) {
    this.rule = rule;
    this.damping = damping;
  }

  @Override
  public double damping() {
    return damping;
  }

  @Override
  public double propose(Point point, double[] scales, StepSolver solver) {
    double gain = solve(point, scales, solver);
    lastLength = Vectors.scaledNorm(solver.step, scales);
    lastSlope = point.slope(solver.step);
    return gain;
  }

  private double solve(Point point, double[] scales, StepSolver solver) {
    if (Double.isNaN(bound)) {
      double gain = solver.damped(point, damping, scales);
      bound = Vectors.scaledNorm(solver.step, scales);
      return gain;
    }
    double gain = solver.gaussNewton(point);
    if (Vectors.scaledNorm(solver.step, scales) <= (1 + SLACK) * bound) {
      damping = 0;
      return gain;
    }
    return meetBound(point, scales, solver);
  }

  private double meetBound(Point point, double[] scales, StepSolver solver) {
    double low = 0;
    // The step gains at least λ|Dv|², and cannot gain more than the whole sum of squares.
    double high = Math.min(point.rss / bound / bound, Double.MAX_VALUE);
    double[] pull = new double[scales.length];
    for (int tries = 1; ; tries++) {
      if (!(damping > low && damping < high)) {
        damping = Math.max(1e-3 * high, Math.sqrt(low) * Math.sqrt(high));
      }
      double gain = solver.damped(point, damping, scales);
      double length = Vectors.scaledNorm(solver.step, scales);
      if (Math.abs(length - bound) <= SLACK * bound || tries == MOST_TRIES) {
        return gain;
      }
      low = length > bound ? damping : low;
      high = length > bound ? high : damping;
      for (int j = 0; j < pull.length; j++) {
        pull[j] = scales[j] * scales[j] * solver.step[j] / length;
      }
      damping += (length / bound - 1) / solver.solveAgain(pull, new double[pull.length]);
    }
  }

  @Override
  public void update(Feedback feedback) {
    double length = Math.min(bound, lastLength);
    if (rule instanceof Damping.StepBoundFactors factors) {
      bound =
          feedback.accepted()
              ? Math.max(bound, factors.grow() * length)
              : length / factors.shrink();
    } else if (!feedback.accepted() || feedback.gainRatio() < 0.25) {
      // Where, as a share of the step, a parabola along it has its minimum.
      double share = lastSlope / (2 * lastSlope + feedback.fall());
      bound = (share > 0.1 ? Math.min(share, 0.5) : 0.1) * Math.min(bound, 10 * lastLength);
    } else if (feedback.gainRatio() > 0.75 || damping == 0) {
      bound = 2 * lastLength;
    }
  }

  @Override
  public void reset(double newDamping) {
    damping = newDamping;
    bound = Double.NaN;
  }
}
