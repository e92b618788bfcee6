package org.lmnodes.knime.ui.state;

import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Setting;

/** What can be said about a parameter in the grid. */
public enum Cell {
  START("Start", ModelSettings.START),
  LOWER("Lower", ModelSettings.LOWER),
  UPPER("Upper", ModelSettings.UPPER),
  FIXED("Fixed", ModelSettings.FIX),
  SHARED("Shared", ModelSettings.SHARED),
  PRIOR_MEAN("Prior mean", ModelSettings.PRIOR_MEAN),
  PRIOR_SD("Prior SD", ModelSettings.PRIOR_SD);

  /** The text of a switch that is on; one that is off is empty. */
  public static final String ON = "on";

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // A setting never changes.
  private final Setting<?> setting;

  Cell(String title, Setting<?> setting) {
    this.title = title;
    this.setting = setting;
  }

  /** The heading of its column. */
  public String title() {
    return title;
  }

  /** The setting that stores its column. */
  public Setting<?> setting() {
    return setting;
  }

  /** Whether it is on or off, and not a number. */
  public boolean isSwitch() {
    return this == FIXED || this == SHARED;
  }

  /** What it means. */
  public String help() {
    return switch (this) {
      case START -> "Where the search begins. If empty, a start is found from the data.";
      case LOWER -> "The least value that the parameter may take.";
      case UPPER -> "The greatest value that the parameter may take.";
      case FIXED -> "Holds the parameter at its start instead of estimating it.";
      case SHARED -> "One value for all groups, which makes the fit a global one.";
      case PRIOR_MEAN -> "The mean of a Gaussian prior on the parameter.";
      case PRIOR_SD -> "The standard deviation of that prior.";
    };
  }
}
