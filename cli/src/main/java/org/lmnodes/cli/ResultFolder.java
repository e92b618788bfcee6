package org.lmnodes.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.ResultSink;
import org.lmnodes.cli.csv.FileErrors;
import org.lmnodes.cli.csv.TableWriter;
import org.lmnodes.table.Table;

/** The folder of {@code --out}: the saved model, and a CSV file for each table. */
final class ResultFolder implements ResultSink {
  static final String MODEL_FILE = "model.jsonl";

  /** Columns by which a file of a table's name is known to be a result, and not the user's own. */
  private static final Map<Output, String> SIGNATURES =
      Map.of(
          Output.PARAMETERS, "CI Lower,CI Upper,CV,Kind",
          Output.ITERATIONS, "Accepted,Parameter,Value",
          Output.SUBJECTS, "Quantity,Value");

  private final Path folder;
  private final Map<Output, TableWriter> tables = new EnumMap<>(Output.class);
  private final OutputStream model;

  /** Begins the model, the three tables that every run has, and those on request. */
  ResultFolder(Path folder, Analysis analysis, Set<Output> requested, StagedFiles files) {
    this.folder = folder;
    for (Output table : Output.TABLES) {
      if (!isOnRequest(table) || requested.contains(table)) {
        List<String> names = analysis.schema(table).names();
        tables.put(table, new TableWriter(files.create(file(table)), names));
      }
    }
    model = files.create(folder.resolve(MODEL_FILE));
  }

  private static boolean isOnRequest(Output table) {
    return table == Output.ITERATIONS || table == Output.SUBJECTS;
  }

  private Path file(Output table) {
    return folder.resolve(table.name().toLowerCase(Locale.ROOT) + ".csv");
  }

  /** Whether a file is a table that an earlier run wrote. */
  static boolean isResult(Path file, Output table) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (BufferedReader reader = Files.newBufferedReader(file, ISO_8859_1)) {
      String header = reader.readLine();
      String signature = SIGNATURES.get(table);
      return header != null && signature != null && header.contains(signature);
    } catch (IOException e) {
      throw FileErrors.reading(file, e);
    }
  }

  @Override
  public boolean wants(Output output) {
    return output == Output.MODEL || tables.containsKey(output);
  }

  @Override
  public void rows(Output table, Table batch) {
    TableWriter writer = tables.get(table);
    if (writer != null) {
      writer.write(batch);
    }
  }

  @Override
  public void modelText(String piece) {
    try {
      model.write(piece.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Completes the tables, and removes those of an earlier run that none of them replaces. */
  void finish() throws IOException {
    for (TableWriter writer : tables.values()) {
      writer.flush();
    }
    for (Output table : Output.TABLES) {
      if (!wants(table) && isResult(file(table), table)) {
        Files.delete(file(table));
      }
    }
  }
}
