package org.lmnodes.solver.leastsquares;

import org.lmnodes.solver.Multistart;

/** How to solve. Immutable; begin from a constant and change it with {@link #toBuilder()}. */
public final class LeastSquaresOptions {
  /** The default: a tuned method that is retried in other ways if it does not converge. */
  public static final LeastSquaresOptions AUTOMATIC = new Builder().build();

  /** One run of the same method from a start that is near the optimum, as in a refit. */
  public static final LeastSquaresOptions LOCAL = AUTOMATIC.local();

  private final Builder values;

  private LeastSquaresOptions(Builder values) {
    this.values = values;
  }

  /** A builder that begins with these options. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** These options for a refit near a known optimum: one lightly damped run, with no trace. */
  public LeastSquaresOptions local() {
    return toBuilder()
        .initialDamping(Math.min(values.initialDamping, 1e-6))
        .retries(false)
        .subsample(false)
        .multistart(Multistart.SINGLE)
        .trace(false)
        .build();
  }

  Damping damping() {
    return values.damping;
  }

  /** See {@link Builder#initialDamping}. */
  public double initialDamping() {
    return values.initialDamping;
  }

  Scaling scaling() {
    return values.scaling;
  }

  Acceleration acceleration() {
    return values.acceleration;
  }

  Acceptance acceptance() {
    return values.acceptance;
  }

  Broyden broyden() {
    return values.broyden;
  }

  boolean finiteDifferences() {
    return values.finiteDifferences;
  }

  boolean solveLinear() {
    return values.solveLinear;
  }

  double barrier() {
    return values.barrier;
  }

  /** See {@link Builder#angleTolerance}. */
  public double angleTolerance() {
    return values.angleTolerance;
  }

  double rankTolerance() {
    return values.rankTolerance;
  }

  boolean polish() {
    return values.polish;
  }

  StoppingRules stopping() {
    return values.stopping;
  }

  boolean retries() {
    return values.retries;
  }

  boolean subsample() {
    return values.subsample;
  }

  Multistart multistart() {
    return values.multistart;
  }

  boolean trace() {
    return values.trace;
  }

  /** Collects changes to a set of options. */
  public static final class Builder {
    private Damping damping = Damping.EAGER;
    private double initialDamping = 1e-2;
    private Scaling scaling = new Scaling.Relative();
    private Acceleration acceleration = new Acceleration(Acceleration.Use.WHERE_CURVED, 0.75, 0);
    private Acceptance acceptance = Acceptance.DOWNHILL;
    private Broyden broyden = Broyden.OFF;
    private boolean finiteDifferences;
    private boolean solveLinear;
    private double barrier;
    private double angleTolerance = 1e-6;
    private double rankTolerance;
    private boolean polish = true;
    private StoppingRules stopping = StoppingRules.DEFAULT;
    private boolean retries = true;
    private boolean subsample = true;
    private Multistart multistart = Multistart.SINGLE;
    private boolean trace;

    private Builder() {}

    /** The rule that adapts the damping. */
    public Builder damping(Damping value) {
      damping = value;
      return this;
    }

    /**
     * Nielsen's τ: the first damping is τ·max_j(|J_j|/D_j)². An indirect rule begins with the
     * length of the step that this gives.
     */
    public Builder initialDamping(double value) {
      Require.above("initial damping", value, 0);
      initialDamping = value;
      return this;
    }

    /** How the damping is shared among the parameters. */
    public Builder scaling(Scaling value) {
      scaling = value;
      return this;
    }

    /** The second-order correction of the steps. */
    public Builder acceleration(Acceleration value) {
      acceleration = value;
      return this;
    }

    /** Which steps are taken. */
    public Builder acceptance(Acceptance value) {
      acceptance = value;
      return this;
    }

    /** Whether the Jacobian is updated rather than evaluated. */
    public Builder broyden(Broyden value) {
      broyden = value;
      return this;
    }

    /** Whether all derivatives come from differences, even if the residuals have their own. */
    public Builder finiteDifferences(boolean value) {
      finiteDifferences = value;
      return this;
    }

    /**
     * Whether the parameters marked as linear are solved exactly at every step (variable
     * projection).
     */
    public Builder solveLinear(boolean value) {
      solveLinear = value;
      return this;
    }

    /**
     * The weight w of a barrier that keeps the parameters strictly inside their bounds, or 0 for
     * exact bounds. Each finite bound adds w·|start|/distance to the sum of squares, as in
     * O'Boyle's NLLS, where w is 0.001.
     */
    public Builder barrier(double value) {
      Require.that(Double.isFinite(value) && value >= 0, "barrier weight", "at least 0", value);
      barrier = value;
      return this;
    }

    /**
     * The cosine of the Bates-Watts angle below which a point is stationary. With 0, only a point
     * that is stationary to rounding passes.
     */
    public Builder angleTolerance(double value) {
      Require.fraction("angle tolerance", value);
      angleTolerance = value;
      return this;
    }

    /**
     * The singular value of the Jacobian with unit columns, relative to the largest, below which a
     * direction is left out of the angle and counts as undetermined. It is never less than the
     * precision of the derivatives. Transtrum and Sethna use 1.5e-8.
     */
    public Builder rankTolerance(double value) {
      Require.fraction("rank tolerance", value);
      rankTolerance = value;
      return this;
    }

    /**
     * Whether undamped Newton steps finish the run. They gain the last digits, which the sum of
     * squares cannot tell apart.
     */
    public Builder polish(boolean value) {
      polish = value;
      return this;
    }

    /** When to give up. */
    public Builder stopping(StoppingRules value) {
      stopping = value;
      return this;
    }

    /** Whether a run that does not converge is retried with each {@link Strategy}. */
    public Builder retries(boolean value) {
      retries = value;
      return this;
    }

    /** Whether the first steps on a long problem are taken on a sample of its rows. */
    public Builder subsample(boolean value) {
      subsample = value;
      return this;
    }

    /** The further starts, and the seed of these and of the retries. */
    public Builder multistart(Multistart value) {
      multistart = value;
      return this;
    }

    /** Whether the result lists every step of the run that it reports. */
    public Builder trace(boolean value) {
      trace = value;
      return this;
    }

    /** The options. */
    public LeastSquaresOptions build() {
      return new LeastSquaresOptions(copy());
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.damping = damping;
      copy.initialDamping = initialDamping;
      copy.scaling = scaling;
      copy.acceleration = acceleration;
      copy.acceptance = acceptance;
      copy.broyden = broyden;
      copy.finiteDifferences = finiteDifferences;
      copy.solveLinear = solveLinear;
      copy.barrier = barrier;
      copy.angleTolerance = angleTolerance;
      copy.rankTolerance = rankTolerance;
      copy.polish = polish;
      copy.stopping = stopping;
      copy.retries = retries;
      copy.subsample = subsample;
      copy.multistart = multistart;
      copy.trace = trace;
      return copy;
    }
  }
}
