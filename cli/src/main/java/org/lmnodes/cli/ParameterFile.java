package org.lmnodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.cli.csv.CsvFile;
import org.lmnodes.cli.csv.CsvOptions;
import org.lmnodes.cli.csv.Vocabulary;
import org.lmnodes.table.Field;
import org.lmnodes.table.Table;

/** The file of {@code --parameters}. Its values may have decimal commas; the rest stays text. */
final class ParameterFile {
  private static final List<String> VALUES = List.of("Start", "Estimate", "Lower", "Upper");

  /** Those by which a table is known to be a result that is fed back. */
  private static final List<String> RESULT_COLUMNS = List.of("CI Lower", "CI Upper");

  private ParameterFile() {}

  static Table read(Path path, Settings settings, Terminal terminal) {
    List<String> groups = settings.get(DataSettings.GROUP);
    List<String> names = new ArrayList<>(groups);
    names.add("Parameter");
    names.addAll(VALUES);
    CsvFile file = new CsvFile(path, CsvOptions.EVERY_ROW, new Vocabulary(names), terminal::note);
    List<Field> fields = new ArrayList<>();
    for (String name : file.schema().names()) {
      boolean numeric =
          VALUES.stream().anyMatch(name::equalsIgnoreCase)
              && groups.stream().noneMatch(name::equalsIgnoreCase);
      fields.add(new Field(name, numeric ? Field.Type.NUMBER : Field.Type.TEXT));
    }
    return file.read(fields, Set.of());
  }

  /** Names the columns that mean nothing, since a bound under "Min" would else be lost unseen. */
  static void noteUnread(Table parameters, Analysis analysis, Terminal terminal) {
    List<String> unread = new ArrayList<>(parameters.schema().names());
    unread.removeAll(analysis.parameterColumns(parameters.schema()));
    if (!unread.isEmpty() && !unread.containsAll(RESULT_COLUMNS)) {
      terminal.note(
          "Of the parameter table, these columns are not read: "
              + String.join(", ", unread)
              + ". Its values go under Start, Lower, Upper, Fixed and Shared.");
    }
  }
}
