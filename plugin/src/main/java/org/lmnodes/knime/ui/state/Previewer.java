package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Preview;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Table;

/** Makes previews in the background, and keeps the rows that it has read for the next one. */
final class Previewer {
  /** The preview of one group, which is given by its index among all. */
  record Result(Preview preview, List<String> groups, int group) {}

  private final Learner learner;
  private final Source source;
  private @Nullable Table data;
  private List<String> labelled = List.of();

  Previewer(Learner learner, Source source) {
    this.learner = learner;
    this.source = source;
  }

  /**
   * The preview of a group, or of the first if there is no such group; none if the settings cannot
   * be used.
   */
  Optional<Result> preview(Settings settings, String group, boolean fit, BooleanSupplier canceled) {
    Analysis analysis;
    try {
      analysis = Analysis.of(learner, settings, source.schema());
    } catch (InputException e) {
      return Optional.empty();
    }
    Table table = read(analysis, canceled);
    List<String> groups = analysis.groups(table);
    int index = Math.max(0, groups.indexOf(group));
    Workers workers = source.workers(settings.get(RunSettings.THREADS), canceled);
    Table parameters = source.parameters(analysis, canceled).orElse(null);
    return Optional.of(
        new Result(analysis.preview(table, parameters, index, fit, workers), groups, index));
  }

  /** A canceled job may still be reading when the next one begins. */
  private synchronized Table read(Analysis analysis, BooleanSupplier canceled) {
    if (data == null
        || !data.schema().names().containsAll(analysis.neededColumns())
        || !labelled.containsAll(analysis.labelColumns())) {
      data = null; // A large table should not be held twice.
      labelled = analysis.labelColumns();
      data = source.data(analysis.neededColumns(), labelled, canceled);
    }
    return data;
  }
}
