package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.lmnodes.model.global.Design;
import org.lmnodes.model.global.Spread;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/**
 * One pass through the groups. Workers fit and tabulate batches of them, which the calling thread
 * hands to the sink in order. They go in waves, so that at most one wave is ever held.
 */
final class Run {
  /**
   * The outputs of some consecutive groups.
   *
   * @param reports empty unless pictures are to be made of them
   */
  private record Batch(
      Tally tally, Map<Output, Table> tables, String modelText, List<Report> reports) {}

  /** Enough groups to make a table's overhead small. */
  private static final int BATCH_GROUPS = 128;

  /** A batch's most covariances, which grow with the square of the parameters. */
  private static final int BATCH_CELLS = 1 << 14;

  /** Enough batches that workers seldom wait for the slowest one. */
  private static final int BATCHES_PER_WORKER = 80;

  /** Fewer where they hold each group's steps or subjects. */
  private static final int BULKY_BATCHES_PER_WORKER = 16;

  private final Dataset dataset;
  private final Spaces spaces;
  private final Inference inference;
  private final ResultTables tables;
  private final ResultSink sink;
  private final Map<Output, Schema> wantedTables = new EnumMap<>(Output.class);
  private final boolean wantsModel;
  private final boolean isBulky;
  private final Optional<Gallery> gallery;
  private final Studies studies;
  private final Tally tally;
  private final List<String> names;

  Run(
      Dataset dataset,
      Spaces spaces,
      Inference inference,
      ResultTables tables,
      ResultSink sink,
      Workers workers) {
    this.dataset = dataset;
    this.spaces = spaces;
    this.inference = inference;
    this.tables = tables;
    this.sink = sink;
    for (Output table : Output.TABLES) {
      if (sink.wants(table)) {
        wantedTables.put(table, tables.sheet(table, 0).schema());
      }
    }
    this.wantsModel = sink.wants(Output.MODEL);
    this.gallery =
        sink.wants(Output.PICTURES)
            ? Optional.of(new Gallery(dataset, inference.pivot()))
            : Optional.empty();
    boolean trace = gallery.isPresent() || sink.wants(Output.ITERATIONS);
    this.isBulky = trace || sink.wants(Output.SUBJECTS);
    this.studies =
        Studies.of(dataset.problem(), dataset.table(), trace, sink.wants(Output.SUBJECTS), workers);
    this.tally = new Tally(dataset);
    this.names = dataset.problem().parameterNames();
  }

  Summary execute(Workers workers) {
    workers.progress(0, "Fitting");
    if (wantsModel) {
      sink.modelText(ModelFile.header(ModelSpec.of(dataset.problem())));
    }
    Spread.Job<Report> source = spaces.isGlobal() ? fitTogether(workers) : this::fitAlone;
    int groups = dataset.count();
    int wave = workers.count() * (isBulky ? BULKY_BATCHES_PER_WORKER : BATCHES_PER_WORKER);
    int most = Math.min(BATCH_GROUPS, BATCH_CELLS / (names.size() * names.size()));
    int size = Math.max(1, Math.min((groups - 1) / wave + 1, most));
    AtomicInteger done = new AtomicInteger();
    for (long next = 0; next < groups; next += (long) wave * size) {
      int first = (int) next;
      Spread.Job<Batch> job =
          (index, inner) -> {
            int from = first + index * size;
            int count = Math.min(size, groups - from);
            Batch batch = batch(source, from, count, inner);
            workers.progress((double) done.addAndGet(count) / groups, "Fitting");
            return batch;
          };
      int batches = Math.min(wave, (groups - first - 1) / size + 1);
      Relay.run(batches, workers, job, batch -> emit(batch, workers));
    }
    if (wantsModel) {
      sink.modelText(ModelFile.footer(groups));
    }
    return tally.summary(spaces.warnings());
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

  private Batch batch(Spread.Job<Report> source, int from, int count, Workers workers) {
    Tally counted = new Tally(dataset);
    Map<Output, Sheet> sheets = new EnumMap<>(Output.class);
    wantedTables.keySet().forEach(table -> sheets.put(table, tables.sheet(table, count)));
    StringBuilder modelText = new StringBuilder();
    List<Report> reports = new ArrayList<>();
    for (int group = from; group < from + count; group++) {
      workers.checkCanceled();
      Report report = source.run(group, workers);
      counted.add(report);
      for (Sheet sheet : sheets.values()) {
        sheet.add(report);
      }
      if (wantsModel) {
        modelText.append(ModelFile.line(dataset.key(report.rows()), report.fit()));
      }
      if (gallery.isPresent()) {
        reports.add(report);
      }
    }
    Map<Output, Table> finished = new EnumMap<>(Output.class);
    wantedTables.forEach(
        (table, schema) ->
            finished.put(
                table, Objects.requireNonNull(sheets.get(table)).finish(dataset.table(), schema)));
    return new Batch(counted, finished, modelText.toString(), reports);
  }

  private void emit(Batch batch, Workers workers) {
    workers.checkCanceled();
    tally.add(batch.tally());
    tally.checkConverged();
    batch.tables().forEach(sink::rows);
    if (wantsModel) {
      sink.modelText(batch.modelText());
    }
    gallery.ifPresent(
        g -> batch.reports().forEach(report -> g.admit(report).ifPresent(sink::picture)));
  }
}
