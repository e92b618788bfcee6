package org.lmnodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lmnodes.InputException;
import org.lmnodes.analysis.FittedModel;
import org.lmnodes.analysis.Predictor;
import org.lmnodes.analysis.settings.Section;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.cli.csv.CsvFile;
import org.lmnodes.cli.csv.FileErrors;
import org.lmnodes.cli.csv.TableReader;
import org.lmnodes.cli.csv.TableWriter;
import org.lmnodes.cli.csv.Vocabulary;

/** {@code lm predict}, which holds only a batch of rows at a time. */
final class PredictCommand implements Command {
  private static final int BATCH_CELLS = 20_000;

  @Override
  public Usage usage() {
    Usage usage =
        new Usage(
            "predict",
            "DIR NEW.csv [OPTION]...",
            "Appends a saved model's predictions to the rows of a file, and prints them as CSV.");
    usage.addPositional("DIR", true, "The folder that fit or maximize wrote with --out.");
    usage.addPositional("NEW.csv", true, "The rows, or - for the standard input.");
    for (Section section : Section.values()) {
      usage.add(section.title(), SettingFlags.of(Predictor.defaults(), section));
    }
    Option out = Option.valued("--out", "FILE.csv", "Writes to a file instead of printing.");
    usage.add(Section.OUTPUT.title(), List.of(out));
    CsvFlags.addTo(usage);
    return usage;
  }

  @Override
  public Exit run(Arguments arguments, Terminal terminal) {
    Settings settings = SettingFlags.read(Predictor.defaults(), arguments).requireEffect();
    Path modelFile = modelFile(arguments.path(0).orElseThrow());
    Path dataFile = arguments.path(1).orElseThrow();
    FittedModel model = read(modelFile);
    Vocabulary names = new Vocabulary(model.spec().columnNames());
    CsvFile file = new CsvFile(dataFile, CsvFlags.read(arguments), names, terminal::note);
    Typed<Predictor> typed =
        Typed.find(
            file.schema(),
            names,
            schema -> Predictor.of(model.spec(), settings, schema),
            Predictor::labelColumns);
    typed.value().notices().forEach(terminal::note);
    Predictor.Run run = typed.value().start(model);
    Optional<Path> target = arguments.path("--out");
    try (StagedFiles files = new StagedFiles(List.of(modelFile, dataFile))) {
      stream(file, typed, run, target.map(files::create).orElse(terminal.out()));
      files.commit();
    } catch (IOException e) {
      throw target.isPresent() ? FileErrors.writing(target.get(), e) : Terminal.failure(e);
    }
    run.warning().ifPresent(terminal::warning);
    return Exit.SUCCESS;
  }

  private static Path modelFile(Path place) {
    if (!Files.isDirectory(place)) {
      return place;
    }
    Path file = place.resolve(ResultFolder.MODEL_FILE);
    if (!Files.exists(file)) {
      throw new InputException(
          place + " holds no " + ResultFolder.MODEL_FILE + ". Fit a model with --out first.");
    }
    return file;
  }

  private static FittedModel read(Path file) {
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
      return FittedModel.read(reader);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static void stream(
      CsvFile file, Typed<Predictor> typed, Predictor.Run run, OutputStream out)
      throws IOException {
    Predictor predictor = typed.value();
    List<String> names = new ArrayList<>(file.headers());
    names.addAll(predictor.appended().names());
    int batchRows = Math.max(1, BATCH_CELLS / names.size());
    Set<String> labelled = Set.copyOf(predictor.labelColumns());
    try (TableReader reader = file.reader(typed.fields(predictor.neededColumns()), labelled)) {
      TableWriter writer = new TableWriter(out, names);
      for (var batch = reader.next(batchRows);
          !batch.cells().isEmpty();
          batch = reader.next(batchRows)) {
        writer.write(batch, run.predict(batch.table()));
        writer.flush(); // Whole rows, should a later one be unreadable.
      }
      writer.flush();
    } catch (UncheckedIOException e) {
      throw FileErrors.unwrap(e);
    }
  }
}
