package org.lmnodes.cli;

import static org.lmnodes.cli.Option.valued;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.ParameterTable;
import org.lmnodes.analysis.Summary;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.analysis.settings.Section;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.cli.csv.Accents;
import org.lmnodes.cli.csv.CsvFile;
import org.lmnodes.cli.csv.CsvOptions;
import org.lmnodes.cli.csv.TextFile;
import org.lmnodes.cli.csv.Vocabulary;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/** {@code lm fit} and {@code lm maximize}, which differ only in their learner. */
record LearnCommand(Learner learner) implements Command {
  @Override
  public Usage usage() {
    Usage usage =
        learner == Learner.FIT
            ? new Usage(
                "fit",
                "DATA.csv --model 'y ~ a*exp(-k*x)' --start a,k=1 [OPTION]...",
                "Fits a model by nonlinear least squares, and prints the estimates.")
            : new Usage(
                "maximize",
                "[DATA.csv] --model 'y ~ normal(a + b*x, s)' --start a,b,s [OPTION]...",
                "Maximizes a likelihood, or optimizes any objective, and prints the estimates.");
    usage.addPositional(
        "DATA.csv", learner == Learner.FIT, "The data, or - for the standard input.");
    Settings defaults = learner.defaults();
    // The algorithm has most options and least need of them, so it comes last.
    for (Section section : EnumSet.complementOf(EnumSet.of(Section.ALGORITHM))) {
      usage.add(section.title(), SettingFlags.of(defaults, section));
      usage.add(section.title(), fileOptions(section));
    }
    CsvFlags.addTo(usage);
    usage.add(Section.ALGORITHM.title(), SettingFlags.of(defaults, Section.ALGORITHM));
    return usage;
  }

  /** The options that stand in for a node's ports. */
  private List<Option> fileOptions(Section section) {
    return switch (section) {
      case MODEL ->
          List.of(
              valued("--model-file", "FILE", "A text file that holds the model."),
              valued(
                  "--parameters",
                  "FILE.csv",
                  "A table with Parameter and any of Start (or Estimate), Lower, Upper, Fixed and"
                      + " Shared. With the group columns, it gives each group its own values."));
      case OUTPUT -> Outputs.options(learner);
      default -> List.of();
    };
  }

  @Override
  public Exit run(Arguments arguments, Terminal terminal) {
    Outputs outputs = new Outputs(arguments);
    Settings given =
        withModel(SettingFlags.read(learner.defaults(), arguments), arguments, terminal);
    Table parameters =
        arguments
            .path("--parameters")
            .map(file -> ParameterFile.read(file, given, terminal))
            .orElse(null);
    Settings settings = parameters == null ? given : ParameterTable.declare(given, parameters);
    Job job = prepare(settings, arguments, terminal);
    if (parameters != null) {
      ParameterFile.noteUnread(parameters, job.analysis, terminal);
    }
    Report report = new Report(job.analysis);
    Summary summary =
        outputs.write(
            job.analysis,
            job.data,
            report,
            sink -> job.analysis.run(job.data, parameters, workers(settings), sink));
    Exit exit = summary.allConverged() ? Exit.SUCCESS : Exit.NOT_CONVERGED;
    try {
      terminal.print(report.summary());
    } catch (Terminal.ReaderGone e) {
      // The status still says how the fits went.
    }
    summary.warnings().stream()
        .filter(warning -> !(Terminal.isScreen() && report.covers(warning)))
        .forEach(terminal::warning);
    return exit;
  }

  private record Job(Analysis analysis, Table data) {}

  private static Settings withModel(Settings settings, Arguments arguments, Terminal terminal) {
    Optional<Path> file = arguments.path("--model-file");
    if (file.isPresent() == arguments.has("--model")) {
      throw new InputException("Give the model with either --model or --model-file.");
    }
    Settings effective = settings.requireEffect();
    return file.map(path -> TextFile.open(path, null, terminal::note).text())
        .map(text -> effective.with(ModelSettings.TEXT, Accents.compose(text)))
        .orElse(effective);
  }

  private Job prepare(Settings settings, Arguments arguments, Terminal terminal) {
    CsvOptions options = CsvFlags.read(arguments);
    Optional<Path> path = arguments.path(0);
    if (path.isEmpty()) {
      Analysis analysis = withoutData(settings);
      analysis.notices().forEach(terminal::note);
      return new Job(analysis, Table.EMPTY);
    }
    Vocabulary names = SettingFlags.vocabulary(settings);
    CsvFile file = new CsvFile(path.get(), options, names, terminal::note);
    Typed<Analysis> typed =
        Typed.find(
            file.schema(),
            names,
            schema -> Analysis.of(learner, settings, schema),
            Analysis::labelColumns);
    Analysis analysis = typed.value();
    analysis.notices().forEach(terminal::note);
    List<Field> needed = typed.fields(analysis.neededColumns());
    return new Job(analysis, file.read(needed, Set.copyOf(analysis.labelColumns())));
  }

  private Analysis withoutData(Settings settings) {
    try {
      return Analysis.of(learner, settings, Schema.EMPTY);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + " (No data file was given.)", e);
    }
  }

  private static Workers workers(Settings settings) {
    int limit = settings.get(RunSettings.THREADS);
    int threads = limit > 0 ? limit : Runtime.getRuntime().availableProcessors();
    return new PooledWorkers(Executors.newCachedThreadPool(LearnCommand::daemon), threads);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "lm-worker");
    thread.setDaemon(true);
    return thread;
  }
}
