package org.lmnodes.analysis.settings;

import java.util.List;
import java.util.OptionalDouble;
import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.Flag;
import org.lmnodes.analysis.settings.ValueType.OptionalReal;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Whole;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.leastsquares.Acceleration;
import org.lmnodes.solver.leastsquares.Acceptance;
import org.lmnodes.solver.leastsquares.Broyden;
import org.lmnodes.solver.leastsquares.Damping;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.solver.leastsquares.Scaling;
import org.lmnodes.solver.leastsquares.StoppingRules;

/** The settings of the least-squares solver, and the options that they stand for. */
public final class LeastSquaresSettings {
  private enum Method {
    AUTOMATIC,
    CUSTOM
  }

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

  private enum Accelerate {
    WHERE_CURVED,
    ON,
    OFF
  }

  private enum Differentiation {
    EXACT,
    FINITE_DIFFERENCE
  }

  private enum Update {
    OFF,
    RANK_1,
    RANK_2
  }

  private enum Constraints {
    EXACT,
    BARRIER
  }

  private static final Real ABOVE_ONE = new Real(1, Double.POSITIVE_INFINITY, false);
  private static final Real FRACTION = new Real(0, 1, false);
  private static final Real BELOW_ONE = new Real(0, 0.5, true);

  private static final Setting<Method> METHOD =
      setting(
          "method",
          "Method",
          new Choice<>(Method.class),
          Method.AUTOMATIC,
          "Automatic is a tuned method that is retried in other ways if it does not"
              + " converge. Custom begins with the same method, runs it once, and lets you"
              + " change each part.");

  private static final Setting<Integer> ITERATIONS =
      setting(
          "max-iterations",
          "Most iterations",
          new Whole(0, Integer.MAX_VALUE),
          StoppingRules.DEFAULT_ITERATIONS,
          "The most steps for one start, rejected steps and retries included.");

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

  private static final Setting<Accelerate> ACCELERATION =
      setting(
              "acceleration",
              "Geodesic acceleration",
              new Choice<>(Accelerate.class),
              Accelerate.WHERE_CURVED,
              "Bends each step to follow a curved valley, and refuses a step that bends too"
                  + " much. Where-curved begins with that once a plain step has done poorly.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Double> ALPHA =
      setting(
              "acceleration-limit",
              "Acceleration limit (alpha)",
              Real.POSITIVE,
              Acceleration.ON.limit(),
              "The largest ratio of acceleration to velocity. 0.1 is slower and safer.")
          .when(ACCELERATION, Accelerate.WHERE_CURVED, Accelerate.ON);

  private static final Setting<Differentiation> SECOND_DERIVATIVE =
      setting(
              "second-derivative",
              "Second derivative",
              new Choice<>(Differentiation.class),
              Differentiation.EXACT,
              "Where the acceleration's second derivative comes from. It is a difference"
                  + " whenever the Jacobian is.")
          .when(ACCELERATION, Accelerate.WHERE_CURVED, Accelerate.ON);

  private static final Setting<Double> DIFFERENCE_STEP =
      setting(
              "difference-step",
              "Its difference step (h)",
              FRACTION,
              0.1,
              "The share of the step over which the second derivative is taken.")
          .when(SECOND_DERIVATIVE, Differentiation.FINITE_DIFFERENCE);

  private static final Setting<Acceptance> ACCEPTANCE =
      setting(
              "acceptance",
              "Steps that are taken",
              new Choice<>(Acceptance.class),
              Acceptance.DOWNHILL,
              "The bold rules also take a step uphill if it keeps the direction of the last"
                  + " one; squared allows more, from-best less. The best point seen is returned.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Differentiation> JACOBIAN =
      setting(
              "jacobian",
              "Jacobian",
              new Choice<>(Differentiation.class),
              Differentiation.EXACT,
              "Whether the derivatives come from the formula or from central differences.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Update> BROYDEN =
      setting(
              "broyden",
              "Broyden updates",
              new Choice<>(Update.class),
              Update.OFF,
              "Updates a stored Jacobian instead of computing it at each step. Rank 2 also"
                  + " uses the acceleration.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Integer> REJECTIONS =
      setting(
              "broyden-rejections",
              "Rejections before a fresh Jacobian",
              new Whole(1, 1000),
              Broyden.OFF.rejections(),
              "How many rejected steps in a row have the Jacobian computed anew.")
          .when(BROYDEN, Update.RANK_1, Update.RANK_2);

  private static final Setting<Boolean> SOLVE_LINEAR =
      setting(
              "solve-linear",
              "Solve linear parameters exactly",
              new Flag(),
              false,
              "Sets the parameters that enter linearly to their best values after every step.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Constraints> CONSTRAINTS =
      setting(
              "constraints",
              "Bounds",
              new Choice<>(Constraints.class),
              Constraints.EXACT,
              "Exact finds the optimum within the bounds, which may lie on one. Barrier adds"
                  + " a penalty that keeps the parameters strictly inside, and so shifts the"
                  + " optimum.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Double> BARRIER =
      setting(
              "barrier-weight",
              "Barrier weight",
              Real.POSITIVE,
              0.001,
              "Each bound adds this, times the size of the start, over the distance to the"
                  + " bound.")
          .when(CONSTRAINTS, Constraints.BARRIER);

  private static final Setting<Double> ANGLE =
      setting(
              "angle-tolerance",
              "Angle tolerance",
              BELOW_ONE,
              LeastSquaresOptions.AUTOMATIC.angleTolerance(),
              "The cosine of the angle between the residuals and the tangent plane below"
                  + " which a point is stationary.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Double> RANK =
      setting(
              "rank-tolerance",
              "Rank tolerance",
              BELOW_ONE,
              0.0,
              "Directions with a relative singular value below this are left out of the angle"
                  + " and count as undetermined. 0 means the precision of the derivatives.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Boolean> POLISH =
      setting(
              "polish",
              "Polish the optimum",
              new Flag(),
              true,
              "Finishes with Newton steps, which gain the last four digits or so.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Boolean> RETRIES =
      setting(
              "retries",
              "Retry if it does not converge",
              new Flag(),
              false,
              "Retries with the linear parameters solved, with another scaling, and from"
                  + " other starts.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Boolean> SUBSAMPLE =
      setting(
              "subsample",
              "First steps on a sample",
              new Flag(),
              true,
              "Takes the first steps on a sample of a long table's rows. The result is that"
                  + " of all rows.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Integer> EVALUATIONS =
      setting(
              "max-evaluations",
              "Most function evaluations",
              new Whole(0, Integer.MAX_VALUE),
              0,
              "No step begins after this many evaluations of the residuals. 0 sets no limit.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Integer> JACOBIANS =
      setting(
              "max-jacobians",
              "Most Jacobian evaluations",
              new Whole(0, Integer.MAX_VALUE),
              0,
              "No step begins after this many evaluations of the Jacobian. 0 sets no limit.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<OptionalDouble> GRADIENT =
      setting(
              "stop-gradient",
              "Stop at a gradient of",
              new OptionalReal(Real.POSITIVE),
              OptionalDouble.empty(),
              "Stops when the length of J'r is at most this.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<OptionalDouble> STEP =
      setting(
              "stop-step",
              "Stop at a relative step of",
              new OptionalReal(FRACTION),
              OptionalDouble.empty(),
              "Stops when the step is at most this share of the length of the parameter"
                  + " vector.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<OptionalDouble> MOST_DAMPING =
      setting(
              "stop-damping",
              "Stop at a damping of",
              new OptionalReal(Real.POSITIVE),
              OptionalDouble.empty(),
              "Stops when the damping exceeds this.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<OptionalDouble> TARGET =
      setting(
              "stop-rss",
              "Stop at a sum of squares of",
              new OptionalReal(Real.POSITIVE),
              OptionalDouble.empty(),
              "Stops when the sum of squares is at most this.")
          .when(METHOD, Method.CUSTOM);

  /** All of them, in the order in which they are shown. */
  public static final List<Setting<?>> ALL =
      List.of(
          METHOD,
          ITERATIONS,
          DAMPING,
          INITIAL_DAMPING,
          RAISE,
          LOWER,
          POWER,
          POOR_GAIN,
          GOOD_GAIN,
          SCALING,
          FLOOR,
          ACCELERATION,
          ALPHA,
          SECOND_DERIVATIVE,
          DIFFERENCE_STEP,
          ACCEPTANCE,
          JACOBIAN,
          BROYDEN,
          REJECTIONS,
          SOLVE_LINEAR,
          CONSTRAINTS,
          BARRIER,
          ANGLE,
          RANK,
          POLISH,
          RETRIES,
          SUBSAMPLE,
          EVALUATIONS,
          JACOBIANS,
          GRADIENT,
          STEP,
          MOST_DAMPING,
          TARGET);

  private LeastSquaresSettings() {}

  /**
   * The solver's options, with the starts and seed of {@link RunSettings} and no trace.
   *
   * @throws org.lmnodes.InputException if the values do not go together
   */
  public static LeastSquaresOptions options(Settings settings) {
    Multistart multistart =
        new Multistart(
            Math.max(1, settings.get(RunSettings.STARTS)),
            settings.get(RunSettings.GRID) ? Multistart.Design.GRID : Multistart.Design.RANDOM,
            settings.get(RunSettings.SEED));
    StoppingRules rules = StoppingRules.DEFAULT.withIterations(settings.get(ITERATIONS));
    LeastSquaresOptions.Builder options =
        LeastSquaresOptions.AUTOMATIC.toBuilder().multistart(multistart).stopping(rules);
    if (settings.get(METHOD) == Method.AUTOMATIC) {
      return options.build();
    }
    return options
        .damping(damping(settings))
        .initialDamping(settings.get(INITIAL_DAMPING))
        .scaling(scaling(settings))
        .acceleration(acceleration(settings))
        .acceptance(settings.get(ACCEPTANCE))
        .finiteDifferences(settings.get(JACOBIAN) == Differentiation.FINITE_DIFFERENCE)
        .broyden(broyden(settings))
        .solveLinear(settings.get(SOLVE_LINEAR))
        .barrier(settings.applies(BARRIER) ? settings.get(BARRIER) : 0)
        .angleTolerance(settings.get(ANGLE))
        .rankTolerance(settings.get(RANK))
        .polish(settings.get(POLISH))
        .retries(settings.get(RETRIES))
        .subsample(settings.get(SUBSAMPLE))
        .stopping(stopping(settings, rules))
        .build();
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

  private static Acceleration acceleration(Settings settings) {
    Acceleration.Use use =
        switch (settings.get(ACCELERATION)) {
          case WHERE_CURVED -> Acceleration.Use.WHERE_CURVED;
          case ON -> Acceleration.Use.ALWAYS;
          case OFF -> Acceleration.Use.NEVER;
        };
    double step = settings.applies(DIFFERENCE_STEP) ? settings.get(DIFFERENCE_STEP) : 0;
    return new Acceleration(use, settings.get(ALPHA), step);
  }

  private static Broyden broyden(Settings settings) {
    Update update = settings.get(BROYDEN);
    if (update == Update.RANK_2 && settings.get(ACCELERATION) == Accelerate.OFF) {
      throw BROYDEN.invalid("rank 2 needs " + ACCELERATION + ".");
    }
    int rank = update == Update.OFF ? 0 : update == Update.RANK_1 ? 1 : 2;
    return new Broyden(rank, settings.get(REJECTIONS));
  }

  private static StoppingRules stopping(Settings settings, StoppingRules rules) {
    return rules
        .withEvaluations(limit(settings.get(EVALUATIONS)))
        .withJacobians(limit(settings.get(JACOBIANS)))
        .withGradient(settings.get(GRADIENT).orElse(0))
        .withStep(settings.get(STEP).orElse(0))
        .withDamping(settings.get(MOST_DAMPING).orElse(Double.POSITIVE_INFINITY))
        .withTarget(settings.get(TARGET).orElse(0));
  }

  private static long limit(int count) {
    return count == 0 ? Long.MAX_VALUE : count;
  }

  private static <T> Setting<T> setting(
      String key, String label, ValueType<T> type, T defaultValue, String help) {
    return new Setting<>(Section.ALGORITHM, key, label, type, defaultValue, help);
  }
}
