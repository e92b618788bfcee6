package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.LeastSquaresMethod.FRACTION;
import static org.lmnodes.analysis.settings.LeastSquaresMethod.METHOD;
import static org.lmnodes.analysis.settings.LeastSquaresMethod.setting;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lmnodes.analysis.settings.LeastSquaresMethod.Method;
import org.lmnodes.analysis.settings.ValueType.Flag;
import org.lmnodes.analysis.settings.ValueType.OptionalReal;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Whole;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.solver.leastsquares.StoppingRules;

/** The settings of the least-squares solver, and the options that they stand for. */
public final class LeastSquaresSettings {
  private static final Real BELOW_HALF = new Real(0, 0.5, true);

  private static final Setting<Integer> ITERATIONS =
      setting(
          "max-iterations",
          "Most iterations",
          new Whole(0, Integer.MAX_VALUE),
          StoppingRules.DEFAULT_ITERATIONS,
          "The most steps for one start, rejected steps and retries included.");

  private static final Setting<Double> ANGLE =
      setting(
              "angle-tolerance",
              "Angle tolerance",
              BELOW_HALF,
              LeastSquaresOptions.AUTOMATIC.angleTolerance(),
              "The cosine of the angle between the residuals and the tangent plane below"
                  + " which a point is stationary.")
          .when(METHOD, Method.CUSTOM);

  private static final Setting<Double> RANK =
      setting(
              "rank-tolerance",
              "Rank tolerance",
              BELOW_HALF,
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

  private static final List<Setting<?>> ENDING =
      List.of(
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

  /** All of them, in the order in which they are shown. */
  public static final List<Setting<?>> ALL =
      Stream.of(
              List.<Setting<?>>of(METHOD, ITERATIONS),
              DampingSettings.ALL,
              StepSettings.ALL,
              ENDING)
          .flatMap(List::stream)
          .toList();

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
    DampingSettings.apply(settings, options);
    StepSettings.apply(settings, options);
    return options
        .angleTolerance(settings.get(ANGLE))
        .rankTolerance(settings.get(RANK))
        .polish(settings.get(POLISH))
        .retries(settings.get(RETRIES))
        .subsample(settings.get(SUBSAMPLE))
        .stopping(stopping(settings, rules))
        .build();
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
}
