package org.lmnodes.testing;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Results;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

/** Whole analyses in one line. Options are pairs of a setting's key and its text. */
public final class Analyses {
  private Analyses() {}

  /** A least-squares fit on one thread. */
  public static Results fit(Table data, String model, String start, String... options) {
    return of(Learner.FIT, data, model, start, options).run(data, Workers.SERIAL);
  }

  /** A likelihood fit on one thread. */
  public static Results maximize(Table data, String model, String start, String... options) {
    return of(Learner.MAXIMIZE, data, model, start, options).run(data, Workers.SERIAL);
  }

  /** An analysis that is ready to run. */
  public static Analysis of(
      Learner learner, Table data, String model, String start, String... options) {
    Settings settings = with(learner.defaults().with("model", model).with("start", start), options);
    return Analysis.of(learner, settings.requireEffect(), data.schema());
  }

  /** Settings with these options. */
  public static Settings with(Settings settings, String... options) {
    Settings changed = settings;
    for (int i = 0; i < options.length; i += 2) {
      changed = changed.with(options[i], options[i + 1]);
    }
    return changed;
  }

  /** A column whose cells are a function of the row's index. */
  public static Column column(String name, int rows, IntToDoubleFunction cell) {
    return Column.ofNumbers(name, IntStream.range(0, rows).mapToDouble(cell).toArray());
  }

  /** A column of a function of the row's index, plus seeded normal noise. */
  public static Column noisy(
      String name, int rows, IntToDoubleFunction mean, double sd, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return column(name, rows, i -> mean.applyAsDouble(i) + sd * random.nextGaussian());
  }
}
