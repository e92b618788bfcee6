package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.Section.ALGORITHM;
import static org.lmnodes.solver.objective.Method.MARQUARDT;

import java.util.List;
import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.Flag;
import org.lmnodes.analysis.settings.ValueType.Names;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Whole;
import org.lmnodes.solver.objective.Method;
import org.lmnodes.solver.objective.ObjectiveOptions;

/** How LM Likelihood Maximize searches. */
public final class OptimizerSettings {
  /** How steps are chosen. */
  public enum Steps {
    /** Newton steps in a trust region. */
    TRUST_REGION,
    /** The method of marqLevAlg. */
    MARQUARDT
  }

  /** Where the gradient and the Hessian come from. */
  public enum Derivatives {
    /** From the model text. */
    EXACT,
    /** From values of the objective. */
    FINITE_DIFFERENCES
  }

  /** The method. */
  public static final Setting<Steps> METHOD =
      new Setting<>(
          ALGORITHM,
          "method",
          "Method",
          new Choice<>(Steps.class),
          Steps.TRUST_REGION,
          "The trust-region method needs no tuning, does not depend on units, and retries a run that"
              + " fails. Marquardt is the method of the R package marqLevAlg, with its options.");

  /** The first λ of Marquardt's method. */
  public static final Setting<Double> LAMBDA =
      positive(
          "lambda",
          "First lambda",
          MARQUARDT.lambda(),
          "How much the Hessian's diagonal is inflated at first.");

  /** The first η of Marquardt's method. */
  public static final Setting<Double> ETA =
      marquardt(
          "eta",
          "Eta",
          new Real(0, 1, true),
          MARQUARDT.eta(),
          "The share of the inflation that is the same for all parameters, rather than in"
              + " proportion to each one's curvature.");

  /** Whether Marquardt's method searches along a step that fails. */
  public static final Setting<Boolean> LINE_SEARCH =
      marquardt(
          "line-search",
          "Line search",
          new Flag(),
          MARQUARDT.lineSearch(),
          "Shortens a step that does not help. Without it, lambda is raised instead.");

  /** The threshold for the stability of the parameters. */
  public static final Setting<Double> PARAMETER_TOLERANCE =
      positive(
          "parameter-tolerance",
          "Parameter tolerance",
          MARQUARDT.parameterTolerance(),
          "The sum of squared changes of the parameters must fall below this (epsa).");

  /** The threshold for the stability of the objective. */
  public static final Setting<Double> OBJECTIVE_TOLERANCE =
      positive(
          "objective-tolerance",
          "Objective tolerance",
          MARQUARDT.objectiveTolerance(),
          "The change of the objective must fall below this (epsb).");

  /** The threshold for the relative distance to the optimum. */
  public static final Setting<Double> RDM_TOLERANCE =
      positive(
          "rdm-tolerance",
          "RDM tolerance",
          MARQUARDT.rdmTolerance(),
          "The relative distance to the optimum, which compares the numerical error with the"
              + " statistical one, must fall below this (epsd).");

  /** Whether Marquardt's method goes on beyond its thresholds. */
  public static final Setting<Boolean> POLISH =
      marquardt(
          "polish",
          "Polish the answer",
          new Flag(),
          MARQUARDT.polish(),
          "Once the three criteria hold, goes on with Newton steps to the limit of precision.");

  /** The source of derivatives. */
  public static final Setting<Derivatives> DERIVATIVES =
      new Setting<>(
          ALGORITHM,
          "derivatives",
          "Derivatives",
          new Choice<>(Derivatives.class),
          Derivatives.EXACT,
          "Exact derivatives come from the model text. Finite differences are slower and less"
              + " precise, and serve as a check.");

  /** The limit on a run's steps. */
  public static final Setting<Integer> MAX_ITERATIONS =
      new Setting<>(
          ALGORITHM,
          "max-iterations",
          "At most this many iterations",
          new Whole(0, 1_000_000),
          ObjectiveOptions.DEFAULT.maxIterations(),
          "A run that has not ended by then is stopped.");

  /** Whether a value that is not finite is just a rejected step. */
  public static final Setting<Boolean> PASS_NON_FINITE =
      new Setting<>(
          ALGORITHM,
          "pass-non-finite",
          "Go on past non-finite values",
          new Flag(),
          ObjectiveOptions.DEFAULT.passesNonFinite(),
          "Rejects a step at which the objective cannot be computed, and tries a shorter one"
              + " (blinding). Otherwise the run stops there.");

  /** How often an invalid start is halved. */
  public static final Setting<Integer> START_RETRIES =
      new Setting<>(
          ALGORITHM,
          "start-retries",
          "Retries of an invalid start",
          new Whole(0, 2000),
          ObjectiveOptions.DEFAULT.startRetries(),
          "How often start values at which the objective cannot be computed are halved and tried"
              + " again (multipleTry).");

  /** The parameters that may be left out of the RDM. */
  public static final Setting<List<String>> PARTIAL_RDM =
      new Setting<>(
          ALGORITHM,
          "partial-rdm",
          "May be left out of the RDM",
          new Names(false),
          List.of(),
          "If the objective has settled but these parameters make the Hessian singular, they are"
              + " held, and convergence is judged without them. They get no standard error.");

  /** The points of the quadrature over each random effect; 0 leaves it to the model. */
  public static final Setting<Integer> QUADRATURE_POINTS =
      new Setting<>(
          ALGORITHM,
          "quadrature-points",
          "Quadrature points",
          new Whole(0, 100),
          0,
          "The adaptive Gauss-Hermite points for each random effect, where there is no closed form."
              + " 1 is the Laplace approximation, and 0 chooses by the number of effects.");

  /** All of these, in order. */
  public static final List<Setting<?>> ALL =
      List.of(
          METHOD,
          LAMBDA,
          ETA,
          LINE_SEARCH,
          PARAMETER_TOLERANCE,
          OBJECTIVE_TOLERANCE,
          RDM_TOLERANCE,
          POLISH,
          DERIVATIVES,
          MAX_ITERATIONS,
          PASS_NON_FINITE,
          START_RETRIES,
          PARTIAL_RDM,
          QUADRATURE_POINTS);

  private OptimizerSettings() {}

  /** The optimizer's options, without a trace and without the parameters of a partial RDM. */
  public static ObjectiveOptions options(Settings settings) {
    return ObjectiveOptions.DEFAULT
        .withMethod(method(settings))
        .withMaxIterations(settings.get(MAX_ITERATIONS))
        .withPassingNonFinite(settings.get(PASS_NON_FINITE))
        .withStartRetries(settings.get(START_RETRIES));
  }

  private static Method method(Settings settings) {
    return settings.get(METHOD) == Steps.TRUST_REGION
        ? Method.TRUST_REGION
        : new Method.Marquardt(
            settings.get(LAMBDA),
            settings.get(ETA),
            settings.get(LINE_SEARCH),
            settings.get(PARAMETER_TOLERANCE),
            settings.get(OBJECTIVE_TOLERANCE),
            settings.get(RDM_TOLERANCE),
            settings.get(POLISH));
  }

  private static Setting<Double> positive(String key, String label, double value, String help) {
    return marquardt(key, label, Real.POSITIVE, value, help);
  }

  private static <T> Setting<T> marquardt(
      String key, String label, ValueType<T> type, T value, String help) {
    return new Setting<>(ALGORITHM, key, label, type, value, help).when(METHOD, Steps.MARQUARDT);
  }
}
