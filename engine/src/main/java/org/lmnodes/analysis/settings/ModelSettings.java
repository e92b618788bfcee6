package org.lmnodes.analysis.settings;

import static org.lmnodes.analysis.settings.Section.MODEL;

import java.util.List;
import org.lmnodes.analysis.settings.ValueType.Text;

/** The model text and what is known about its parameters. Both learners have these. */
public final class ModelSettings {
  /** The model text. */
  public static final Setting<String> TEXT =
      new Setting<>(
          MODEL,
          "model",
          "Model",
          new Text(Text.Content.STATEMENTS),
          "",
          "The model, in the model language.");

  /** The declared parameters and their starts. */
  public static final Setting<List<Assignment>> START =
      assignments(
          "start",
          "Start values",
          "Declares parameters, with or without a start value, as in a=1,b. A missing start is"
              + " found from the data.");

  /** Lower bounds. */
  public static final Setting<List<Assignment>> LOWER =
      assignments("lower", "Lower bounds", "Lower bounds of parameters, as in a=0.");

  /** Upper bounds. */
  public static final Setting<List<Assignment>> UPPER =
      assignments("upper", "Upper bounds", "Upper bounds of parameters, as in a=9.");

  /** Fixed parameters. */
  public static final Setting<List<Assignment>> FIX =
      assignments(
          "fix",
          "Fixed parameters",
          "Parameters that are not estimated, as in a=2. One without a value is held at its start.");

  /** The parameters of a global fit. */
  public static final Setting<List<String>> SHARED =
      new Setting<>(
          MODEL,
          "shared",
          "Shared parameters",
          new ValueType.Names(false),
          List.of(),
          "Parameters that have one value across all groups, which makes the fit a global one.");

  /** The means of Gaussian priors. */
  public static final Setting<List<Assignment>> PRIOR_MEAN =
      assignments(
          "prior-mean",
          "Prior means",
          "The means of Gaussian priors on parameters, as in a=1. Each needs a prior SD.");

  /** The standard deviations of Gaussian priors. */
  public static final Setting<List<Assignment>> PRIOR_SD =
      assignments(
          "prior-sd",
          "Prior SDs",
          "The standard deviations of those priors, as in a=0.5. In least squares a prior is one"
              + " more residual, (a - mean)/sd, so give the data's known errors too.");

  /** All of these, in order. */
  public static final List<Setting<?>> ALL =
      List.of(TEXT, START, LOWER, UPPER, FIX, SHARED, PRIOR_MEAN, PRIOR_SD);

  private ModelSettings() {}

  private static Setting<List<Assignment>> assignments(String key, String label, String help) {
    return new Setting<>(MODEL, key, label, new ValueType.Assignments(), List.of(), help);
  }
}
