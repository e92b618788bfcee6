package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.LeastSquaresMethod.FRACTION;
import static org.lmnodes.analysis.settings.LeastSquaresMethod.METHOD;
import static org.lmnodes.analysis.settings.LeastSquaresMethod.setting;

import java.util.List;
import org.lmnodes.analysis.settings.LeastSquaresMethod.Method;
import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.Flag;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Whole;
import org.lmnodes.solver.leastsquares.Acceleration;
import org.lmnodes.solver.leastsquares.Acceptance;
import org.lmnodes.solver.leastsquares.Broyden;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;

/** The custom least-squares settings that say how steps are made, taken and bounded. */
final class StepSettings {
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

  static final List<Setting<?>> ALL =
      List.of(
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
          BARRIER);

  private StepSettings() {}

  /** Changes the options as these settings say. */
  static void apply(Settings settings, LeastSquaresOptions.Builder options) {
    options
        .acceleration(acceleration(settings))
        .acceptance(settings.get(ACCEPTANCE))
        .finiteDifferences(settings.get(JACOBIAN) == Differentiation.FINITE_DIFFERENCE)
        .broyden(broyden(settings))
        .solveLinear(settings.get(SOLVE_LINEAR))
        .barrier(settings.applies(BARRIER) ? settings.get(BARRIER) : 0);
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
}
