package org.lmnodes.solver.objective;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the step for differences along one parameter from the function's own scale, so that neither
 * the parameter's units nor a value of 0 matter.
 *
 * @param rise the change of value as a function of the parameter's shift
 * @param below the room down to the lower bound
 * @param above the room up to the upper bound
 */
record StepSearch(DoubleUnaryOperator rise, double x, double value, double below, double above) {
  /** The step, over |x|, that is tried when nothing is known. */
  static final double FIRST_STEP = 1e-4;

  /** The second difference, over |f|, at which rounding and truncation are about equal. */
  private static final double TARGET = 1e-8;

  private static final double AGREEMENT = 1e-4;
  private static final int TRIALS = 24;

  /**
   * Lengthens a step until the second difference stands clear of rounding, or changes it for as
   * long as that brings two estimates of the curvature closer together.
   */
  Stencil from(double firstStep) {
    double target = TARGET * Math.abs(value);
    Stencil best = noLongerThanNeeded(stencil(firstStep), target);
    boolean shortened = false;
    for (int trial = 0; trial < TRIALS; trial++) {
      Stencil other = best;
      if (!best.isFinite()) {
        other = stencil(best.length() / 256);
        shortened = true;
      } else if (best.bend() < target / 2 && !shortened) {
        other = longer(best, target);
      } else if (best.disagreement() > AGREEMENT && best.bend() > target) {
        other = betterNeighbour(best);
        shortened = true;
      }
      if (other.step() == best.step()) {
        break;
      }
      best = other;
    }
    return best;
  }

  /** A much longer step, which suits formulas of fourth order, if the function is smooth enough. */
  Stencil widened(Stencil stencil) {
    Stencil wide = stencil(16 * stencil.length());
    return wide.central() && wide.disagreement() < 10 * AGREEMENT ? wide : stencil;
  }

  /** A step can be too long for the cross terms even if the function is a parabola along it. */
  private Stencil noLongerThanNeeded(Stencil stencil, double target) {
    double enough = 2 * Math.sqrt(target / Math.abs(stencil.curvature()));
    double step = Math.max(enough, FIRST_STEP / 10 * Math.abs(x));
    if (!(step > 0 && step < stencil.length() / 3)) {
      return stencil;
    }
    Stencil shorter = stencil(step);
    return shorter.curvature() != 0 && shorter.disagreement() < AGREEMENT ? shorter : stencil;
  }

  private Stencil longer(Stencil stencil, double target) {
    if (Math.abs(stencil.slope()) * stencil.length() > 1e4 * target) {
      return stencil; // The slope is clear, and the curvature too small to matter.
    }
    Stencil longer =
        stencil(stencil.length() * Math.min(64, 2 * Math.sqrt(target / stencil.bend())));
    boolean leftPlateau = longer.disagreement() > 0.1 && longer.bend() > target / 16;
    return longer.isFinite() && !leftPlateau ? longer : stencil;
  }

  /** A shorter step if truncation is the trouble, a longer one if cancellation is, or the same. */
  private Stencil betterNeighbour(Stencil stencil) {
    Stencil shorter = stencil(stencil.length() / 8);
    if (shorter.disagreement() < stencil.disagreement() / 4) {
      return shorter;
    }
    Stencil longer = stencil(stencil.length() * 8);
    if (longer.disagreement() < stencil.disagreement() / 4) {
      return longer;
    }
    // Far too long a step can be wholly wrong at several lengths in a row.
    boolean hopeless = stencil.disagreement() > 0.1;
    return hopeless && shorter.curvature() != 0 && shorter.isFinite() ? shorter : stencil;
  }

  private Stencil stencil(double wanted) {
    double step = Math.min(Math.max(wanted, 4 * Math.ulp(x)), Math.max(above, below) / 4);
    step = (x + step) - x;
    return Math.min(above, below) < 2 * step
        ? Stencil.oneSided(rise, above > below ? step : -step)
        : Stencil.central(rise, step);
  }
}
