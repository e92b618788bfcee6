package org.lmnodes.model.likelihood;

import java.util.Locale;
import org.lmnodes.parallel.Workers;

/**
 * Workers for a solver that put the stage of the fit before its reports of progress.
 *
 * @param host hears of the progress
 * @param runner runs the tasks
 */
record Narrator(Workers host, Workers runner, String stage) implements Workers {
  static final String STARTING = "Finding start values";
  static final String FITTING = "Fitting";
  static final String REFINING = "Fitting with more quadrature points";

  @Override
  public int count() {
    return runner.count();
  }

  @Override
  public void forEach(int tasks, Task task) {
    runner.forEach(tasks, task);
  }

  @Override
  public void checkCanceled() {
    runner.checkCanceled();
  }

  /** The many short runs on the way to a start would make the fraction swing, so it stays at 0. */
  @Override
  public void progress(double fraction, String activity) {
    host.progress(
        stage.equals(STARTING) ? 0 : fraction, stage + ", " + activity.toLowerCase(Locale.ROOT));
  }
}
