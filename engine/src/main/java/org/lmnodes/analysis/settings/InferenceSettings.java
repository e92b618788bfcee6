package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.Section.INFERENCE;

import org.lmnodes.analysis.settings.ValueType.Choice;
import org.lmnodes.analysis.settings.ValueType.Real;
import org.lmnodes.analysis.settings.ValueType.Text;
import org.lmnodes.analysis.settings.ValueType.Whole;

/** Standard errors, intervals and derived quantities. */
public final class InferenceSettings {
  /** How confidence limits are found. */
  public enum Interval {
    /** From the standard error. */
    WALD,
    /** Where the profiled objective rises to its critical value. */
    PROFILE,
    /** From the studentised estimates of resampled data. */
    BOOTSTRAP
  }

  /** Where a likelihood's standard errors come from. */
  public enum Errors {
    /** The observed information. */
    INFORMATION,
    /** The sandwich of information and scores. */
    SANDWICH
  }

  /** The kind of interval. */
  public static final Setting<Interval> INTERVAL =
      new Setting<>(
          INFERENCE,
          "ci",
          "Confidence intervals",
          new Choice<>(Interval.class),
          Interval.WALD,
          "Wald intervals are symmetric and cost nothing. Profile intervals follow the model's"
              + " curvature, and stay open where the data set no limit. The studentised bootstrap"
              + " resamples residuals or, for a likelihood, rows or subjects.");

  /** The level of intervals and bands. */
  public static final Setting<Double> LEVEL =
      new Setting<>(
          INFERENCE,
          "level",
          "Confidence level",
          new Real(0, 1, false),
          0.95,
          "The level of intervals and bands, as a fraction.");

  /** The size of the bootstrap. */
  public static final Setting<Integer> RESAMPLES =
      new Setting<>(
              INFERENCE,
              "resamples",
              "Bootstrap resamples",
              new Whole(19, 1_000_000),
              999,
              "How many resampled data sets are fitted.")
          .when(INTERVAL, Interval.BOOTSTRAP);

  /** The kind of standard error, in a likelihood. */
  public static final Setting<Errors> ERRORS =
      new Setting<>(
          INFERENCE,
          "errors",
          "Standard errors",
          new Choice<>(Errors.class),
          Errors.INFORMATION,
          "From the observed information, or sandwich errors, which hold even if the"
              + " distribution is wrong.");

  /** The clusters of sandwich errors. */
  public static final Setting<String> CLUSTER =
      new Setting<>(
              INFERENCE,
              "cluster",
              "Cluster column",
              new Text(Text.Content.COLUMN),
              "",
              "Rows with the same value in this column may be correlated.")
          .when(ERRORS, Errors.SANDWICH);

  /** The derived quantities. */
  public static final Setting<String> DERIVE =
      new Setting<>(
          INFERENCE,
          "derive",
          "Derived quantities",
          new Text(Text.Content.STATEMENTS),
          "",
          "Functions of the parameters, as in half = log(2)/k, separated by new lines, semicolons"
              + " or commas. Each is a further row of Parameters, with a delta-method error.");

  private InferenceSettings() {}
}
