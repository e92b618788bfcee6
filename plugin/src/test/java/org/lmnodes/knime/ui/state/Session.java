package org.lmnodes.knime.ui.state;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Column;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/** A learner's dialog without widgets, whose background work waits until a test lets it run. */
final class Session implements Source {
  static final String DECAY = "signal ~ a * exp(-k * time)";

  final LearnerState state;
  final ParameterSheet sheet;
  final PreviewState preview;
  int reads;
  @Nullable Table parameters;

  private final Queue<Runnable> background = new ArrayDeque<>();
  private final Table table;

  /** Opens on plates A and B, whose signals are 5 and 10 times exp(-0.3 time), with a ripple. */
  Session(Learner learner, String... keysAndTexts) {
    double[] time = IntStream.range(0, 40).mapToDouble(i -> i % 20 / 2.0).toArray();
    double[] signal = new double[time.length];
    Arrays.setAll(
        signal, i -> (i < 20 ? 5 : 10) * Math.exp(-0.3 * time[i]) + 0.01 * Math.sin(2.4 * i));
    table =
        Table.of(
            Column.ofText(
                "plate", IntStream.range(0, 40).mapToObj(i -> i < 20 ? "A" : "B").toList()),
            Column.ofNumbers("time", time),
            Column.ofNumbers("signal", signal),
            Column.ofNumbers("dose (mg)", time));
    state = new LearnerState(learner, new Threads(background::add, Runnable::run));
    sheet = state.sheet();
    preview = state.preview();
    state.open(settings(learner, keysAndTexts), Optional.of(schema()), Optional.of(this));
    settle();
  }

  static Session fit(String model, String start, String... keysAndTexts) {
    Stream<String> all =
        Stream.concat(Stream.of("model", model, "start", start), Stream.of(keysAndTexts));
    return new Session(Learner.FIT, all.toArray(String[]::new));
  }

  static Settings settings(Learner learner, String... keysAndTexts) {
    Settings settings = learner.defaults();
    for (int i = 0; i < keysAndTexts.length; i += 2) {
      settings = settings.with(keysAndTexts[i], keysAndTexts[i + 1]);
    }
    return settings;
  }

  /** Runs the background work that is waiting. */
  void settle() {
    while (!background.isEmpty()) {
      background.remove().run();
    }
  }

  /** What a pause after an edit brings about. */
  void pause() {
    state.check();
    settle();
  }

  void type(String model) {
    state.draft().enter(ModelSettings.TEXT, model);
    pause();
  }

  void enter(String name, Cell cell, String text) {
    sheet.enter(name, cell, text);
    pause();
  }

  /** Presses the first button of these words. */
  void press(String label) {
    state.apply(
        state.findings().stream()
            .flatMap(finding -> finding.fixes().stream())
            .filter(fix -> fix.label().equals(label))
            .findFirst()
            .orElseThrow());
    settle();
  }

  void tryFit() {
    state.tryFit();
    settle();
  }

  Finding gravest() {
    return state.findings().get(0);
  }

  String stored(String key) {
    return Objects.requireNonNull(state.finish().toMap().get(key));
  }

  @Override
  public Schema schema() {
    return table.schema();
  }

  @Override
  public Table data(List<String> columns, List<String> labelled, BooleanSupplier canceled) {
    reads++;
    return Table.of(columns.stream().map(table::column).toList());
  }

  @Override
  public Optional<Table> parameters(Analysis analysis, BooleanSupplier canceled) {
    return Optional.ofNullable(parameters);
  }

  @Override
  public Workers workers(int limit, BooleanSupplier canceled) {
    return Workers.SERIAL;
  }
}
