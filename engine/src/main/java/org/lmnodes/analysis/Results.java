package org.lmnodes.analysis;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

/** All the tables of a run and its model, held in memory. */
public final class Results {
  private final Summary summary;
  private final Map<Output, Table> tables;
  private final String modelText;

  private Results(Summary summary, Map<Output, Table> tables, String modelText) {
    this.summary = summary;
    this.tables = tables;
    this.modelText = modelText;
  }

  /** How the run went as a whole. */
  public Summary summary() {
    return summary;
  }

  /** One of the {@linkplain Output#TABLES tables}. */
  public Table table(Output table) {
    return Objects.requireNonNull(tables.get(table), () -> table + " is not a table");
  }

  /** The model for a {@link Predictor}. */
  public FittedModel model() {
    try {
      return FittedModel.read(new StringReader(modelText));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The status of the first fit, which without group columns is the only one. */
  public Status status() {
    String label = table(Output.DIAGNOSTICS).column(ResultTables.STATUS).text(0);
    return Status.ofLabel(String.valueOf(label));
  }

  /** The message of the first fit. */
  public String message() {
    return String.valueOf(table(Output.DIAGNOSTICS).column(ResultTables.MESSAGE).text(0));
  }

  /** A number from the first fit's diagnostics, by its column, such as "RSS"; NaN if missing. */
  public double diagnostic(String column) {
    return table(Output.DIAGNOSTICS).column(column).numbers()[0];
  }

  /** The estimate of a parameter or a derived quantity in the first fit; NaN if missing. */
  public double estimate(String name) {
    return parameter(name, ResultTables.ESTIMATE);
  }

  /** The standard error of a parameter or a derived quantity in the first fit; NaN if missing. */
  public double standardError(String name) {
    return parameter(name, ResultTables.STANDARD_ERROR);
  }

  /** A number from a row of the first fit's Parameters, by its column, such as "CI Lower". */
  public double parameter(String name, String column) {
    Table table = table(Output.PARAMETERS);
    Column names = table.column(ResultTables.PARAMETER);
    for (int row = 0; row < table.rowCount(); row++) {
      if (name.equals(names.text(row))) {
        return table.column(column).numbers()[row];
      }
    }
    throw new IllegalArgumentException(
        "No parameter '" + name + "' among " + names.labels().levels());
  }

  /** The sink that keeps everything but pictures. */
  static final class Collector implements ResultSink {
    private final Analysis analysis;
    private final Map<Output, List<Table>> batches = new EnumMap<>(Output.class);
    private final StringBuilder modelText = new StringBuilder();

    Collector(Analysis analysis) {
      this.analysis = analysis;
    }

    @Override
    public boolean wants(Output output) {
      return output != Output.PICTURES;
    }

    @Override
    public void rows(Output table, Table batch) {
      batches.computeIfAbsent(table, unused -> new ArrayList<>()).add(batch);
    }

    @Override
    public void modelText(String piece) {
      modelText.append(piece);
    }

    Results finish(Summary summary) {
      Map<Output, Table> tables = new EnumMap<>(Output.class);
      for (Output output : Output.TABLES) {
        tables.put(
            output, Table.concat(analysis.schema(output), batches.getOrDefault(output, List.of())));
      }
      return new Results(summary, tables, modelText.toString());
    }
  }
}
