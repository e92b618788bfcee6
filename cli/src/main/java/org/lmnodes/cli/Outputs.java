package org.lmnodes.cli;

import static org.lmnodes.cli.Option.toggle;
import static org.lmnodes.cli.Option.valued;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.ResultSink;
import org.lmnodes.analysis.Summary;
import org.lmnodes.cli.csv.FileErrors;
import org.lmnodes.table.Table;

/** The files that a learner's flags ask for. */
final class Outputs {
  private static final String OUT = "--out";
  private static final String ITERATIONS = "--iterations";
  private static final String SUBJECTS = "--subjects";
  private static final String PLOT = "--plot";
  private static final String PLOT_GROUP = "--plot-group";

  private final Arguments arguments;

  /** Refuses flags that would have no effect. */
  Outputs(Arguments arguments) {
    this.arguments = arguments;
    require(ITERATIONS, OUT);
    require(SUBJECTS, OUT);
    require(PLOT_GROUP, PLOT);
  }

  private void require(String flag, String needed) {
    if (arguments.has(flag) && !arguments.has(needed)) {
      throw new InputException(flag + " needs " + needed + ".");
    }
  }

  static List<Option> options(Learner learner) {
    List<Option> options = new ArrayList<>();
    options.add(
        valued(
            OUT,
            "DIR",
            "A folder for parameters.csv, covariance.csv, diagnostics.csv and the saved model."));
    options.add(toggle(ITERATIONS, "Also writes iterations.csv, with every step."));
    if (learner == Learner.MAXIMIZE) {
      options.add(
          toggle(
              SUBJECTS, "Also writes subjects.csv, with random effects and class probabilities."));
    }
    options.add(valued(PLOT, "FILE.png", "Draws the fit, its residuals and its convergence."));
    options.add(valued(PLOT_GROUP, "LABEL", "Draws this group alone. It can be repeated."));
    return options;
  }

  /**
   * Runs an analysis into the files and the report. The files are begun first, so that one that
   * cannot be written is known before the time for fitting is spent.
   */
  Summary write(Analysis analysis, Table data, Report report, Function<ResultSink, Summary> run) {
    try (StagedFiles files = new StagedFiles(inputs())) {
      List<ResultSink> sinks = new ArrayList<>(List.of(report));
      var folder =
          arguments.path(OUT).map(dir -> new ResultFolder(dir, analysis, requested(), files));
      var plot =
          arguments.path(PLOT).map(png -> new PlotFile(png, arguments.all(PLOT_GROUP), files));
      folder.ifPresent(sinks::add);
      plot.ifPresent(sinks::add);
      if (arguments.has(PLOT_GROUP)) {
        plot.orElseThrow().checkChoice(analysis.groups(data));
      }
      Summary summary = run.apply(new Sinks(sinks));
      if (plot.isPresent()) {
        plot.get().write();
      }
      if (folder.isPresent()) {
        folder.get().finish();
      }
      files.commit();
      return summary;
    } catch (IOException e) {
      throw FileErrors.writing("the results", e);
    } catch (UncheckedIOException e) {
      throw FileErrors.writing("the results", FileErrors.unwrap(e));
    }
  }

  private Set<Output> requested() {
    Set<Output> tables = EnumSet.noneOf(Output.class);
    if (arguments.has(ITERATIONS)) {
      tables.add(Output.ITERATIONS);
    }
    if (arguments.has(SUBJECTS)) {
      tables.add(Output.SUBJECTS);
    }
    return tables;
  }

  /** The user's own files. An earlier result that is fed back may be replaced by the new one. */
  private List<Path> inputs() {
    List<Path> inputs = new ArrayList<>();
    arguments.path(0).ifPresent(inputs::add);
    arguments.path("--model-file").ifPresent(inputs::add);
    arguments
        .path("--parameters")
        .filter(file -> !ResultFolder.isResult(file, Output.PARAMETERS))
        .ifPresent(inputs::add);
    return inputs;
  }
}
