package org.lmnodes.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.ResultSink;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Table;

/** The summary that is printed. Its length and its memory do not grow with the number of groups. */
final class Report implements ResultSink {
  private static final int MOST_GROUPS = 12;
  private static final int MOST_MESSAGES = 8;

  private static final Set<String> PARAMETER_COLUMNS =
      Set.of(
          "Parameter",
          "Estimate",
          "Std. Err.",
          "t-value",
          "z-score",
          "P>|t|",
          "P>|z|",
          "CI Lower",
          "CI Upper",
          "Kind",
          "Note");

  private static final Set<String> DIAGNOSTIC_COLUMNS =
      Set.of(
          "Status",
          "Rows Used",
          "Iterations",
          "Log-Likelihood",
          "AIC",
          "RSS",
          "DF",
          "Residual SD",
          "R2",
          "Robust Scale",
          "Objective");

  private final Excerpt parameters;
  private final Excerpt diagnostics;
  private final Map<String, Integer> fitsByStatus = new LinkedHashMap<>();
  private final List<String> messages = new ArrayList<>();
  private int fits;
  private int unshownMessages;

  Report(Analysis analysis) {
    parameters = new Excerpt(analysis, Output.PARAMETERS, PARAMETER_COLUMNS);
    diagnostics = new Excerpt(analysis, Output.DIAGNOSTICS, DIAGNOSTIC_COLUMNS);
  }

  @Override
  public boolean wants(Output output) {
    return output == Output.PARAMETERS || output == Output.DIAGNOSTICS;
  }

  @Override
  public void rows(Output table, Table batch) {
    if (table == Output.PARAMETERS) {
      parameters.add(batch);
    } else if (table == Output.DIAGNOSTICS) {
      diagnostics.add(batch);
      for (int row = 0; row < batch.rowCount(); row++) {
        count(batch, row);
      }
    }
  }

  private void count(Table batch, int row) {
    String status = text(batch.column("Status"), row);
    fits++;
    fitsByStatus.merge(status, 1, Integer::sum);
    if (diagnostics.keys == 0) {
      messages.add(text(batch.column("Message"), row));
    } else if (!status.equals(Status.CONVERGED.label())) {
      if (messages.size() < MOST_MESSAGES) {
        String group = String.join(", ", diagnostics.group(batch, row));
        messages.add(group + " (" + status + "): " + text(batch.column("Message"), row));
      } else {
        unshownMessages++;
      }
    }
  }

  private static String text(Column column, int row) {
    return Objects.requireNonNullElse(column.text(row), "");
  }

  /** Whether a warning only repeats a message of the summary. */
  boolean covers(String warning) {
    return diagnostics.keys == 0 && messages.stream().anyMatch(warning::endsWith);
  }

  /** The summary, once all results have come. */
  String summary() {
    List<String> parts = new ArrayList<>();
    for (Excerpt excerpt : List.of(parameters, diagnostics)) {
      if (excerpt.shown.size() > 0) {
        parts.add(excerpt.shown.toString());
      }
    }
    if (diagnostics.keys > 0 && fits > 0) {
      parts.add(tally());
    }
    if (!messages.isEmpty()) {
      String more = unshownMessages > 0 ? "\n... and " + unshownMessages + " more." : "";
      parts.add(Terminal.printable(String.join("\n", messages)) + more);
    }
    return String.join("\n\n", parts);
  }

  private String tally() {
    List<String> counts = new ArrayList<>();
    fitsByStatus.forEach((status, count) -> counts.add(count + " " + status));
    String tally = fits + (fits == 1 ? " group: " : " groups: ") + String.join(", ", counts) + ".";
    return fits > MOST_GROUPS
        ? tally + " The first " + MOST_GROUPS + " are shown; the tables of --out hold all."
        : tally;
  }

  /** The main columns of a table, for its first groups. */
  private static final class Excerpt {
    final int keys;
    final TextTable shown;
    private final List<String> names = new ArrayList<>();
    private List<String> lastGroup = List.of();
    private int groups;

    Excerpt(Analysis analysis, Output table, Set<String> main) {
      keys = analysis.keyColumns(table).size();
      List<Boolean> numeric = new ArrayList<>();
      for (Field field : analysis.schema(table).fields()) {
        if (names.size() < keys || main.contains(field.name())) {
          numeric.add(names.size() >= keys && field.type().isNumeric());
          names.add(field.name());
        }
      }
      shown = new TextTable(names, numeric);
    }

    List<String> group(Table batch, int row) {
      return batch.columns().subList(0, keys).stream()
          .map(column -> Objects.requireNonNullElse(column.text(row), "(missing)"))
          .toList();
    }

    void add(Table batch) {
      for (int row = 0; row < batch.rowCount() && groups <= MOST_GROUPS; row++) {
        List<String> group = group(batch, row);
        boolean begins = !group.equals(lastGroup);
        lastGroup = group;
        if (begins && ++groups > MOST_GROUPS) {
          return;
        }
        List<String> cells = new ArrayList<>(begins ? group : Collections.nCopies(keys, ""));
        for (String name : names.subList(keys, names.size())) {
          cells.add(isObvious(batch, name, row) ? "" : cell(batch.column(name), row));
        }
        shown.add(cells);
      }
    }

    /** Whether a cell would only say the usual, or what its neighbour says. */
    private static boolean isObvious(Table batch, String name, int row) {
      return switch (name) {
        case "Kind" -> text(batch.column(name), row).equals("free");
        case "Objective" ->
            text(batch.column(name), row).equals(text(batch.column("Log-Likelihood"), row));
        default -> false;
      };
    }

    private static String cell(Column column, int row) {
      if (column.field().type() != Field.Type.NUMBER) {
        return text(column, row);
      }
      int digits =
          switch (column.name()) {
            case "P>|t|", "P>|z|" -> 2;
            case "t-value", "z-score", "Std. Err." -> 4;
            case "Log-Likelihood", "Objective", "AIC" -> 9;
            default -> 6;
          };
      return TextTable.number(column.numbers()[row], digits);
    }
  }
}
