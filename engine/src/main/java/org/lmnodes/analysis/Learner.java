package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.LeastSquaresSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.OptimizerSettings;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;

/** The two kinds of analysis. */
public enum Learner {
  /** Nonlinear least squares. */
  FIT,
  /** Maximum likelihood, or the optimum of any objective. */
  MAXIMIZE;

  /** The settings that this learner has, each at its default. */
  public Settings defaults() {
    List<Setting<?>> all = new ArrayList<>(ModelSettings.ALL);
    all.addAll(this == FIT ? LeastSquaresSettings.ALL : OptimizerSettings.ALL);
    all.addAll(List.of(DataSettings.GROUP, DataSettings.WEIGHTS));
    if (this == FIT) {
      all.addAll(List.of(DataSettings.SIGMA, DataSettings.LOSS, DataSettings.LOSS_SCALE));
    } else {
      all.addAll(List.of(InferenceSettings.ERRORS, InferenceSettings.CLUSTER));
    }
    all.addAll(
        List.of(
            DataSettings.MISSING,
            InferenceSettings.INTERVAL,
            InferenceSettings.LEVEL,
            InferenceSettings.RESAMPLES,
            InferenceSettings.DERIVE,
            RunSettings.STARTS,
            RunSettings.GRID,
            RunSettings.SEED,
            RunSettings.THREADS,
            RunSettings.NOT_CONVERGED));

    all.sort(Comparator.comparing(Setting::section));
    return Settings.defaults(all);
  }
}
