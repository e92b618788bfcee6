package org.lmnodes.solver.leastsquares;

/**
 * How the damping λ in (JᵀJ + λD²)v = -Jᵀr follows the gain ratio ρ, the actual fall of the sum of
 * squares over the predicted one. Direct rules change λ. Indirect ones change a bound Δ on |Dv| and
 * find the λ that meets it. See Transtrum and Sethna (2012), section 2.1.
 */
public sealed interface Damping {
  /** Nielsen's smooth update with his constants. */
  Damping NIELSEN = new Smooth(2, 3, 3);

  /** The smooth update, falling faster after a step that went just as predicted. The default. */
  Smooth EAGER = new Smooth(2, 10, 3);

  /** Marquardt's thresholds with the constants that Nielsen found best. */
  Damping MARQUARDT = new Thresholds(2, 3, 0.2, 0.8);

  /** Fixed factors that lower the damping faster than they raise it. */
  Damping DELAYED_GRATIFICATION = new Factors(2, 3);

  /**
   * A good step multiplies λ by max(1/γ, 1 - (β - 1)(2ρ - 1)^p); bad ones in a row multiply it by
   * β, 2β, 4β and so on. Nielsen (1999), equation 2.5.
   *
   * @param raise β
   * @param lower γ
   * @param power p, which is odd
   */
  record Smooth(double raise, double lower, int power) implements Damping {
    /** Checks the values. */
    public Smooth {
      requireFactors(raise, lower);
      Require.that(power > 0 && power % 2 == 1, "damping power", "positive and odd", power);
    }
  }

  /**
   * λ is multiplied by {@code raise} if ρ is below {@code poorGain}, and divided by {@code lower}
   * if ρ is above {@code goodGain}. Nielsen (1999), equation 2.4.
   */
  record Thresholds(double raise, double lower, double poorGain, double goodGain)
      implements Damping {
    /** Checks the values. */
    public Thresholds {
      requireFactors(raise, lower);
      Require.fraction("poor gain ratio", poorGain);
      Require.fraction("good gain ratio", goodGain);
      Require.that(poorGain < goodGain, "poor gain ratio", "below the good one", poorGain);
    }
  }

  /** λ is multiplied by {@code raise} after a rejected step, and else divided by {@code lower}. */
  record Factors(double raise, double lower) implements Damping {
    /** Checks the values. */
    public Factors {
      requireFactors(raise, lower);
    }
  }

  /** Δ is divided by {@code shrink} after a rejected step, and else multiplied by {@code grow}. */
  record StepBoundFactors(double shrink, double grow) implements Damping {
    /** Checks the values. */
    public StepBoundFactors {
      requireFactors(shrink, grow);
    }
  }

  /**
   * Moré's rule: below ρ = 1/4, Δ shrinks by a factor from 1/10 to 1/2 found by fitting a parabola
   * along the step; above ρ = 3/4, it becomes twice the step.
   */
  record StepBoundMore() implements Damping {}

  private static void requireFactors(double raise, double lower) {
    Require.above("factor that raises the damping", raise, 1);
    Require.above("factor that lowers the damping", lower, 1);
  }
}
