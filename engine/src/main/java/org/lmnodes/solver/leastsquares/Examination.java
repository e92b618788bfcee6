package org.lmnodes.solver.leastsquares;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.Status;

/**
 * The close look at a point that is not a plain minimum: an ill-conditioned or flat one, a saddle,
 * a plateau, or no stationary point at all.
 */
final class Examination {
  /**
   * Where two terms of a model merge, the descent can only come within about √ε of the singular
   * point. So a direction as weak as this, along which nothing could be gained, is undetermined.
   */
  private static final double WEAK = 1e-5;

  private final Walk walk;
  private final Point point;
  private final Probe probe;
  private final int[] free;
  private final Spectrum spectrum;
  private final @Nullable Hessian hessian;

  /** Examines the walk's point, taking its residuals' rounding errors to be at least this large. */
  Examination(Walk walk, double leastRounding) {
    this.walk = walk;
    point = walk.current;
    walk.linearize(point, true);
    point.rounding = Math.max(point.rounding, leastRounding);
    probe = new Probe(walk);
    free = select(j -> !walk.box.touches(point, j) || !isHeld(j));
    spectrum = new Spectrum(walk, free);
    hessian = point.hasCurvature ? new Hessian(walk, spectrum) : null;
  }

  /**
   * Whether a bound holds the parameter that lies on it. Beside a nearly parallel column its own
   * gradient is too slight to say, so the question is where it would go if released.
   */
  private boolean isHeld(int j) {
    if (walk.isFirmlyHeld(j)) {
      return true;
    }
    Spectrum released = new Spectrum(walk, select(k -> k == j || !walk.box.touches(point, k)));
    int rank = released.rank(walk.rankTolerance);
    boolean outward = (released.step(rank)[j] < 0) == (point.x[j] == walk.box.lower(j));
    return rank == released.size() && outward && !walk.isNegligible(released.gain(rank) / 4);
  }

  /** The verdict if the point is a minimum, and else null. */
  @Nullable Verdict verifyMinimum() {
    if (hessian == null || !hessian.isPositiveDefinite()) {
      return null;
    }
    int rank = spectrum.rank(walk.rankTolerance);
    double[] step = hessian.newtonStep();
    double gain = -point.slope(step);
    boolean regular = rank == free.length && walk.isNegligible(spectrum.gain(rank));
    boolean truncated = rank < free.length && walk.options.rankTolerance() > 0;
    if (!regular && (truncated || point.fitsExactly() || !walk.isNegligible(gain))) {
      return null;
    }
    double[] inverse = hessian.inverse();
    // A loose tolerance makes the probe so long that it can leave a sound valley.
    boolean mayBeSteep = regular && gain > point.rssNoise();
    for (int j : free) {
      boolean settled =
          regular && Verdict.hasSettled(point, j, step[j], inverse[j * step.length + j]);
      if (!settled && !probe.risesAround(j, inverse, gain, mayBeSteep)) {
        return null;
      }
    }
    boolean singular = rank < free.length || !walk.isNegligible(WEAK * spectrum.gain(rank));
    int[] interior = select(j -> !walk.box.touches(point, j));
    Spectrum inner = interior.length == free.length ? spectrum : new Spectrum(walk, interior);
    return new Verdict(
        Status.CONVERGED,
        singular ? Reason.SINGULAR_MINIMUM : Reason.STATIONARY,
        new boolean[point.size],
        interior.length,
        singular ? inverse : inner.inverse(interior.length),
        spectrum.gain(rank),
        gain,
        inner.conditionNumber());
  }

  /** Moves the walk to a clearly lower point if the Hessian shows one, as it does at a saddle. */
  boolean escape() {
    if (hessian == null || free.length == 0) {
      return false;
    }
    return (hessian.isPositiveDefinite() && probe.escapeAlong(hessian.newtonStep(), 1))
        || probe.escapeAlong(hessian.flattest(), 4 * Math.sqrt(point.rss));
  }

  /**
   * The verdict on a point that is no minimum: not identified if it is stationary once the
   * directions that have no effect are left out, and else stalled.
   */
  Verdict explain() {
    boolean[] undetermined = new boolean[point.size];
    boolean atEdge = false;
    for (int j : free) {
      boolean blocked = probe.meetsEdge(j);
      undetermined[j] = !blocked && probe.hasEvaporated(j);
      atEdge |= blocked;
    }
    int[] live = IntStream.of(free).filter(j -> !undetermined[j]).toArray();
    Spectrum rest = live.length == free.length ? spectrum : new Spectrum(walk, live);
    int rank = rest.rank(walk.rankTolerance);
    int strong = Math.min(rank, rest.rank(WEAK));
    while (rank > strong && (rank == free.length || !isExhausted(rest.gain(rank)))) {
      rank--;
    }
    boolean stationary = isExhausted(rest.gain(rank));
    rest.markBeyond(rank, undetermined);
    if (stationary && rank == free.length) {
      markFlattest(undetermined);
    }
    boolean unidentified = stationary && LinearPart.any(undetermined);
    return new Verdict(
        unidentified ? Status.NOT_IDENTIFIED : Status.STALLED,
        unidentified ? Reason.STATIONARY : atEdge ? Reason.DOMAIN_EDGE : Reason.NO_PROGRESS,
        undetermined,
        rank,
        unidentified ? rest.inverse(rank) : Vectors.EMPTY,
        unidentified ? rest.gain(rank) : spectrum.gain(spectrum.rank(walk.rankTolerance)),
        Double.NaN,
        spectrum.conditionNumber());
  }

  /** A damped descent ends where the gain is too small to measure, which is above the tolerance. */
  private boolean isExhausted(double gain) {
    return walk.isNegligible(gain) || gain <= 1e3 * point.rssNoise();
  }

  /** Marks the parameters of a direction in which the Hessian is flat though JᵀJ is not. */
  private void markFlattest(boolean[] marks) {
    if (hessian == null) {
      return;
    }
    double[] inverse = hessian.isPositiveDefinite() ? hessian.inverse() : Vectors.EMPTY;
    double[] flattest = hessian.flattest();
    double length = Vectors.scaledNorm(flattest, point.norms);
    for (int j : free) {
      marks[j] =
          inverse.length > 0
              ? !probe.risesAround(j, inverse, spectrum.gain(free.length), true)
              : Math.abs(flattest[j]) * point.norms[j] > 1e-3 * length;
    }
  }

  private int[] select(IntPredicate test) {
    return IntStream.range(0, point.size).filter(test).toArray();
  }
}
