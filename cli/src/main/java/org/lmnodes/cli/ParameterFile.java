package org.lmnodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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

  private ParameterFile() {}

  static Table read(Path path, Settings settings, Terminal terminal) {
    List<String> groups = settings.get(DataSettings.GROUP);
    List<String> names = new ArrayList<>(groups);
    names.add("Parameter");
    names.addAll(VALUES);
    CsvFile file = new CsvFile(path, CsvOptions.EVERY_ROW, new Vocabulary(names), terminal::note);
    List<Field> fields = new ArrayList<>();
    for (String name : file.schema().names()) {
      boolean numeric = VALUES.stream().anyMatch(name::equalsIgnoreCase) && !groups.contains(name);
      fields.add(new Field(name, numeric ? Field.Type.NUMBER : Field.Type.TEXT));
    }
    return file.read(fields, Set.of());
  }
}
