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
  private final Dataset dataset;
  private final List<String> inputWarnings;
  private final boolean mustConverge;

  private int fits;
  private int converged;
  private String firstFailure = "";
  private Sample sample = Sample.ofRows(0, 0, -1);
  private boolean globalSampleCounted;

  Tally(Dataset dataset, List<String> inputWarnings) {
    this.dataset = dataset;
    this.inputWarnings = inputWarnings;
    this.mustConverge =
        dataset.problem().settings().get(RunSettings.NOT_CONVERGED)
            == RunSettings.NotConverged.FAIL;
  }

  /**
   * Counts the next group.
   *
   * @throws InputException if it did not converge and the settings make that an error
   */
  void add(Report report) {
    Estimate estimate = report.estimate();
    // Every fitted group of a global fit carries the sample of all.
    boolean global = report.design().shared().length > 0 && estimate.hasValues();
    if (!global || !globalSampleCounted) {
      sample = sample.plus(estimate.sample());
    }
    globalSampleCounted |= global;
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
      if (mustConverge) {
        throw new InputException(firstFailure);
      }
    }
  }

  Summary summary() {
    List<String> warnings = new ArrayList<>();
    if (fits == 0) {
      String empty = "The table has no rows, so nothing was fitted.";
      if (mustConverge) {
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
    if (sample.rowsSkipped() > 0) {
      String first = dataset.describeSkipped(sample.firstSkipped());
      warnings.add(
          sample.rowsSkipped() == 1
              ? "1 row was skipped for a missing value: " + first + "."
              : sample.rowsSkipped()
                  + " rows were skipped for missing values; the first is "
                  + first
                  + ".");
    }
    warnings.addAll(Inputs.unmatchedTexts(dataset.problem().inputs(), dataset.table()));
    warnings.addAll(inputWarnings);
    return new Summary(fits, converged, warnings);
  }
}
