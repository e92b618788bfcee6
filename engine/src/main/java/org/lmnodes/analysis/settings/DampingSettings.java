package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.LeastSquaresMethod.FRACTION;
import static org.lmnodes.analysis.settings.LeastSquaresMethod.METHOD;
import static org.lmnodes.analysis.settings.LeastSquaresMethod.setting;

import java.util.List;
import java.util.OptionalDouble;
import org.lmnodes.analysis.settings.LeastSquaresMethod.Method;
import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.OptionalReal;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Whole;
import org.lmnodes.solver.leastsquares.Damping;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.solver.leastsquares.Scaling;

/** The custom least-squares settings that say how steps are damped. */
final class DampingSettings {
  private enum DampingRule {
    NIELSEN,
    MARQUARDT,
    FACTORS,
    STEP_FACTORS,
    STEP_MORE
  }

  private enum ScalingRule {
    RELATIVE,
    LEVENBERG,
    MARQUARDT,
    MORE,
    MORE_FLOOR
  }

  private static final Real ABOVE_ONE = new Real(1, Double.POSITIVE_INFINITY, false);

  private static final Setting<DampingRule> DAMPING =
      setting(
              "damping",
              "Damping rule",
              new Choice<>(DampingRule.class),
              DampingRule.NIELSEN,
              "How the damping follows the success of each step: by Nielsen's smooth update,"
                  + " Marquardt's thresholds or fixed factors; or through a bound on the step,"
                  + " changed by fixed factors or by Moré's rule.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Double> INITIAL_DAMPING =
      setting(
              "initial-damping",
              "First damping (tau)",
              Real.POSITIVE,
              LeastSquaresOptions.AUTOMATIC.initialDamping(),
              "The first damping, relative to the largest scaled diagonal element of J'J. A"
                  + " small value trusts the start.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Double> RAISE =
      setting(
              "damping-up",
              "Factor after a poor step (beta)",
              ABOVE_ONE,
              2.0,
              "Multiplies the damping, or divides the bound on the step, after a poor step.")
          .when(
              DAMPING,
              DampingRule.NIELSEN,
              DampingRule.MARQUARDT,
              DampingRule.FACTORS,
              DampingRule.STEP_FACTORS);

  private static final Setting<OptionalDouble> LOWER =
      setting(
              "damping-down",
              "Factor after a good step (gamma)",
              new OptionalReal(ABOVE_ONE),
              OptionalDouble.empty(),
              "Divides the damping, or multiplies the bound on the step, after a good step."
                  + " If empty, it is the automatic method's value for the smooth update, and else"
                  + " 3. Making it larger than the other factor is delayed gratification.")
          .when(
              DAMPING,
              DampingRule.NIELSEN,
              DampingRule.MARQUARDT,
              DampingRule.FACTORS,
              DampingRule.STEP_FACTORS);

  private static final Setting<Integer> POWER =
      setting(
              "damping-power",
              "Power of the smooth update (p)",
              new Whole(1, 99),
              3,
              "An odd number. A larger one changes the damping less after a middling step.")
          .when(DAMPING, DampingRule.NIELSEN);

  private static final Setting<Double> POOR_GAIN =
      setting(
              "poor-gain",
              "Poor gain ratio",
              FRACTION,
              0.2,
              "The damping is raised if a step gains less than this share of what was"
                  + " predicted.")
          .when(DAMPING, DampingRule.MARQUARDT);

  private static final Setting<Double> GOOD_GAIN =
      setting(
              "good-gain",
              "Good gain ratio",
              FRACTION,
              0.8,
              "The damping is lowered if a step gains more than this share of what was"
                  + " predicted.")
          .when(DAMPING, DampingRule.MARQUARDT);

  private static final Setting<ScalingRule> SCALING =
      setting(
              "scaling",
              "Scaling",
              new Choice<>(ScalingRule.class),
              ScalingRule.RELATIVE,
              "What is damped equally: relative changes; absolute ones (Levenberg); or"
                  + " changes of equal effect, now (Marquardt) or at its largest so far (Moré),"
                  + " which may have a floor.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Double> FLOOR =
      setting(
              "scaling-floor",
              "Floor of the scaling",
              Real.POSITIVE,
              1e-6,
              "The least diagonal element of the damping matrix D'D.")
          .when(SCALING, ScalingRule.MORE_FLOOR);

  static final List<Setting<?>> ALL =
      List.of(DAMPING, INITIAL_DAMPING, RAISE, LOWER, POWER, POOR_GAIN, GOOD_GAIN, SCALING, FLOOR);

  private DampingSettings() {}

  /** Changes the options as these settings say. */
  static void apply(Settings settings, LeastSquaresOptions.Builder options) {
    options
        .damping(damping(settings))
        .initialDamping(settings.get(INITIAL_DAMPING))
        .scaling(scaling(settings));
  }

  private static Damping damping(Settings settings) {
    double raise = settings.get(RAISE);
    double lower = settings.get(LOWER).orElse(3);
    if (settings.applies(POWER) && settings.get(POWER) % 2 == 0) {
      throw POWER.invalid("expected an odd number, not " + settings.get(POWER) + ".");
    }
    if (settings.applies(POOR_GAIN) && settings.get(POOR_GAIN) >= settings.get(GOOD_GAIN)) {
      throw POOR_GAIN.invalid("it must be below " + GOOD_GAIN + ".");
    }
    return switch (settings.get(DAMPING)) {
      case NIELSEN ->
          new Damping.Smooth(
              raise, settings.get(LOWER).orElse(Damping.EAGER.lower()), settings.get(POWER));
      case MARQUARDT ->
          new Damping.Thresholds(raise, lower, settings.get(POOR_GAIN), settings.get(GOOD_GAIN));
      case FACTORS -> new Damping.Factors(raise, lower);
      case STEP_FACTORS -> new Damping.StepBoundFactors(raise, lower);
      case STEP_MORE -> new Damping.StepBoundMore();
    };
  }

  private static Scaling scaling(Settings settings) {
    return switch (settings.get(SCALING)) {
      case RELATIVE -> new Scaling.Relative();
      case LEVENBERG -> new Scaling.Levenberg();
      case MARQUARDT -> new Scaling.Marquardt();
      case MORE -> new Scaling.More(0);
      case MORE_FLOOR -> new Scaling.More(settings.get(FLOOR));
    };
  }
}
