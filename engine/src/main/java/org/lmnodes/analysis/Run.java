package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.lmnodes.model.global.Design;
import org.lmnodes.model.global.Spread;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/**
 * One pass through the groups. Workers fit and tabulate batches of them; after each wave of batches
 * the calling thread hands those to the sink in order, so only one wave is ever held.
 */
final class Run {
  private record Batch(List<Report> reports, Map<Output, Table> tables, String modelText) {}

  /** Enough groups to make a table's overhead small. */
  private static final int BATCH_GROUPS = 128;

  /** A batch's most covariances, which grow with the square of the parameters. */
  private static final int BATCH_CELLS = 1 << 14;

  /** Enough batches that workers seldom wait for the slowest one. */
  private static final int BATCHES_PER_WORKER = 16;

  private final Dataset dataset;
  private final Spaces spaces;
  private final Inference inference;
  private final ResultSink sink;
  private final Map<Output, Layout> wantedTables = new EnumMap<>(Output.class);
  private final boolean wantsModel;
  private final Optional<Gallery> gallery;
  private final Studies studies;
  private final Tally tally;
  private final List<String> names;

  Run(
      Dataset dataset,
      Spaces spaces,
      Inference inference,
      Map<Output, Layout> layouts,
      ResultSink sink,
      Workers workers) {
    this.dataset = dataset;
    this.spaces = spaces;
    this.inference = inference;
    this.sink = sink;
    wantedTables.putAll(layouts);
    wantedTables.keySet().removeIf(table -> !sink.wants(table));
    this.wantsModel = sink.wants(Output.MODEL);
    this.gallery =
        sink.wants(Output.PICTURES)
            ? Optional.of(new Gallery(dataset, inference.pivot()))
            : Optional.empty();
    boolean trace = gallery.isPresent() || sink.wants(Output.ITERATIONS);
    this.studies =
        Studies.of(dataset.problem(), dataset.table(), trace, sink.wants(Output.SUBJECTS), workers);
    this.tally = new Tally(dataset, spaces.warnings());
    this.names = dataset.problem().parameterNames();
  }

  Summary execute(Workers workers) {
    workers.progress(0, "Fitting");
    if (wantsModel) {
      sink.modelText(ModelFile.header(ModelSpec.of(dataset.problem())));
    }
    Spread.Job<Report> source = spaces.isGlobal() ? fitTogether(workers) : this::fitAlone;
    int groups = dataset.count();
    int wave = workers.count() * BATCHES_PER_WORKER;
    int size =
        Math.max(
            1,
            Math.min(
                groups / wave,
                Math.min(BATCH_GROUPS, BATCH_CELLS / (names.size() * names.size()))));
    AtomicInteger done = new AtomicInteger();
    for (long next = 0; next < groups; next += (long) wave * size) {
      int first = (int) next;
      int batches = Math.min(wave, (groups - first - 1) / size + 1);
      Spread.Job<Batch> job =
          (index, inner) -> {
            int from = first + index * size;
            Batch batch = batch(source, from, Math.min(from + size, groups), inner);
            workers.progress((double) done.addAndGet(batch.reports().size()) / groups, "Fitting");
            return batch;
          };
      for (Batch batch : Spread.map(batches, workers, job)) {
        workers.checkCanceled();
        emit(batch);
      }
    }
    if (wantsModel) {
      sink.modelText(ModelFile.footer(groups));
    }
    return tally.summary();
  }

  private Report fitAlone(int group, Workers workers) {
    List<Rows> rows = List.of(dataset.groups().rows(group));
    return inference
        .reports(studies.study(rows, Design.single(names, spaces.of(group))), rows, workers)
        .get(0);
  }

  private Spread.Job<Report> fitTogether(Workers workers) {
    List<Rows> rows = IntStream.range(0, dataset.count()).mapToObj(dataset.groups()::rows).toList();
    List<Report> reports = inference.reports(studies.study(rows, spaces.global()), rows, workers);
    return (group, unused) -> reports.get(group);
  }

  private Batch batch(Spread.Job<Report> source, int from, int to, Workers workers) {
    List<Report> reports = new ArrayList<>(to - from);
    StringBuilder modelText = new StringBuilder();
    for (int group = from; group < to; group++) {
      workers.checkCanceled();
      Report report = source.run(group, workers);
      reports.add(report);
      if (wantsModel) {
        modelText.append(ModelFile.line(dataset.key(report.rows()), report.fit()));
      }
    }
    Map<Output, Table> tables = new EnumMap<>(Output.class);
    wantedTables.forEach(
        (output, layout) -> tables.put(output, layout.table(reports, dataset.table())));
    return new Batch(reports, tables, modelText.toString());
  }

  private void emit(Batch batch) {
    batch.reports().forEach(tally::add);
    batch.tables().forEach(sink::rows);
    if (wantsModel) {
      sink.modelText(batch.modelText());
    }
    gallery.ifPresent(
        g -> batch.reports().forEach(report -> g.admit(report).ifPresent(sink::picture)));
  }
}
