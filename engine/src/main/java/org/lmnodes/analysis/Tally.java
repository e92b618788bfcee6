package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.formula.Inputs;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Sample;

/** Counts what a run's warnings are made of. */
final class Tally {
  private static final Sample NO_ROWS = Sample.ofRows(0, 0, -1);

  private final Dataset dataset;

  private int fits;
  private int converged;
  private String firstFailure = "";
  private Sample sample = NO_ROWS;

  /** That of all groups of a global fit, which each of them carries. */
  private Sample globalSample = NO_ROWS;

  Tally(Dataset dataset) {
    this.dataset = dataset;
  }

  /** Counts the next group. */
  void add(Report report) {
    Estimate estimate = report.estimate();
    if (report.design().shared().length > 0 && estimate.hasValues()) {
      globalSample = estimate.sample();
    } else if (estimate.sample().rowsSkipped() > 0) {
      sample = sample.plus(estimate.sample());
    }
    fits++;
    if (estimate.status().converged()) {
      converged++;
    } else if (firstFailure.isEmpty()) {
      String group = dataset.describe(report.rows());
      firstFailure =
          (group.isEmpty() ? "The fit" : "The fit of " + group)
              + " did not converge ("
              + estimate.status().label()
              + "). "
              + estimate.message();
    }
  }

  /** Counts the next groups. */
  void add(Tally later) {
    fits += later.fits;
    converged += later.converged;
    firstFailure = firstFailure.isEmpty() ? later.firstFailure : firstFailure;
    sample = sample.plus(later.sample);
    globalSample = globalSample.equals(NO_ROWS) ? later.globalSample : globalSample;
  }

  /** Refuses a fit that did not converge, if the settings make that an error. */
  void checkConverged() {
    if (converged < fits && mustConverge()) {
      throw new InputException(firstFailure);
    }
  }

  private boolean mustConverge() {
    return dataset.problem().settings().get(RunSettings.NOT_CONVERGED)
        == RunSettings.NotConverged.FAIL;
  }

  Summary summary(List<String> inputWarnings) {
    List<String> warnings = new ArrayList<>();
    if (fits == 0) {
      String empty = "The table has no rows, so nothing was fitted.";
      if (mustConverge()) {
        throw new InputException(empty);
      }
      warnings.add(empty);
    }
    if (converged < fits) {
      warnings.add(
          (fits == 1
                  ? ""
                  : (fits - converged)
                      + " of "
                      + fits
                      + " fits did not converge; Diagnostics has each one's status. ")
              + firstFailure);
    }
    Sample all = globalSample.plus(sample);
    if (all.rowsSkipped() > 0) {
      String first = dataset.describeSkipped(all.firstSkipped());
      warnings.add(
          all.rowsSkipped() == 1
              ? "1 row was skipped for a missing value: " + first + "."
              : all.rowsSkipped()
                  + " rows were skipped for missing values; the first is "
                  + first
                  + ".");
    }
    warnings.addAll(Inputs.unmatchedTexts(dataset.problem().inputs(), dataset.table()));
    warnings.addAll(inputWarnings);
    return new Summary(fits, converged, warnings);
  }
}
