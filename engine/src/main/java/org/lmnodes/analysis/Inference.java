package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.Objective;
import org.lmnodes.inference.BootstrapIntervals;
import org.lmnodes.inference.Criteria;
import org.lmnodes.inference.Fit;
import org.lmnodes.inference.Interval;
import org.lmnodes.inference.IntervalMethod;
import org.lmnodes.inference.Pivot;
import org.lmnodes.inference.ProfileIntervals;
import org.lmnodes.inference.Quantities;
import org.lmnodes.inference.Study;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Rows;

/** Makes a study's reports, with the intervals and criteria that the settings call for. */
final class Inference {
  private final Problem problem;
  private final Quantities quantities;
  private final Pivot pivot;
  private final IntervalMethod intervals;
  private final Function<Fit, Criteria> criteria;

  Inference(Problem problem, Quantities quantities) {
    Settings settings = problem.settings();
    this.problem = problem;
    this.quantities = quantities;
    this.pivot = new Pivot(settings.get(InferenceSettings.LEVEL));
    this.intervals =
        switch (settings.get(InferenceSettings.INTERVAL)) {
          case WALD -> IntervalMethod.wald(pivot);
          case PROFILE -> new ProfileIntervals(pivot, problem.domain());
          case BOOTSTRAP ->
              new BootstrapIntervals(
                  pivot.level(),
                  quantities,
                  settings.get(InferenceSettings.RESAMPLES),
                  settings.get(RunSettings.SEED));
        };
    this.criteria = criteria(problem);
  }

  private static Function<Fit, Criteria> criteria(Problem problem) {
    Settings settings = problem.settings();
    if (problem.model() instanceof Objective
        || settings.get(DataSettings.LOSS) != DataSettings.Loss.SQUARED
        || !settings.get(ModelSettings.PRIOR_SD).isEmpty()) {
      return fit -> Criteria.NONE;
    }
    if (problem.learner() == Learner.MAXIMIZE) {
      return Criteria::ofLikelihood;
    }
    return problem.hasKnownErrors() ? Criteria::ofKnownErrors : Criteria::ofLeastSquares;
  }

  /** Refuses the combinations of settings that would give errors or limits without a meaning. */
  void check(boolean global) {
    Settings settings = problem.settings();
    InferenceSettings.Interval interval = settings.get(InferenceSettings.INTERVAL);
    boolean sandwich = settings.get(InferenceSettings.ERRORS) == InferenceSettings.Errors.SANDWICH;
    boolean hasRows =
        !(problem.model() instanceof Objective objective && objective.value().isUniform());
    if (global && problem.groups().isEmpty()) {
      throw ModelSettings.SHARED.invalid(
          "parameters can be shared only among groups. Name a group column.");
    }
    if (sandwich && (global || !hasRows)) {
      throw InferenceSettings.ERRORS.invalid(
          global
              ? "sandwich errors are not available with shared parameters. Use bootstrap intervals."
              : "sandwich errors need an objective that is summed over rows.");
    }
    if (sandwich && interval == InferenceSettings.Interval.PROFILE) {
      throw InferenceSettings.INTERVAL.invalid(
          "a profile trusts the likelihood, which sandwich errors do not. Use wald or bootstrap.");
    }
    if (interval == InferenceSettings.Interval.BOOTSTRAP) {
      long least = BootstrapIntervals.leastResamples(pivot.level());
      if (!hasRows) {
        throw InferenceSettings.INTERVAL.invalid("the bootstrap needs rows to resample.");
      }
      if (settings.get(InferenceSettings.RESAMPLES) < least) {
        throw InferenceSettings.RESAMPLES.invalid(
            "a level of " + pivot.level() + " needs at least " + least + ".");
      }
    }
  }

  Pivot pivot() {
    return pivot;
  }

  /** Fits a study whose groups have these rows. */
  List<Report> reports(Study study, List<Rows> rows, Workers workers) {
    List<Fit> fits = study.estimate(workers);
    List<Quantities.Values> values = new ArrayList<>(fits.size());
    for (Fit fit : fits) {
      values.add(quantities.of(fit));
    }
    Interval[][] limits = intervals.intervals(study, fits, values, workers);
    List<Report> reports = new ArrayList<>(fits.size());
    for (int g = 0; g < fits.size(); g++) {
      reports.add(
          new Report(
              rows.get(g),
              study.design(),
              fits.get(g),
              criteria.apply(fits.get(g)),
              values.get(g),
              limits[g]));
    }
    return reports;
  }
}
