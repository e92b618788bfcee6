package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;

/**
 * Stored workflows and scripts depend on the names in {@code contract.txt}. A new setting, choice
 * or column adds a line there; no line may ever be changed or removed.
 */
class ContractTest {
  @Test
  void settingsAndColumnsAreThoseOfTheContract() throws IOException {
    try (InputStream file = getClass().getResourceAsStream("contract.txt")) {
      List<String> contract =
          new String(file.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      assertThat(names()).containsExactlyInAnyOrderElementsOf(contract);
    }
  }

  private static List<String> names() {
    List<String> lines = new ArrayList<>();
    Table data = Table.of(Analyses.column("y", 0, i -> i));
    for (Learner learner : Learner.values()) {
      addSettings(lines, learner.name(), learner.defaults());
      Analysis analysis =
          Analyses.of(learner, data, learner == Learner.FIT ? "y ~ a" : "y ~ poisson(a)", "a");
      for (Output table : Output.TABLES) {
        analysis
            .schema(table)
            .fields()
            .forEach(
                field ->
                    lines.add(learner + " " + table + " " + field.type() + " " + field.name()));
      }
    }
    addSettings(lines, "PREDICT", Predictor.defaults());
    return lines;
  }

  private static void addSettings(List<String> lines, String owner, Settings defaults) {
    for (Setting<?> setting : defaults.definitions()) {
      String prefix = owner + " --" + setting.key();
      if (setting.type() instanceof ValueType.Choice<?> choice) {
        choice.options().forEach(option -> lines.add(prefix + " " + option));
      } else {
        lines.add(prefix + " " + setting.type().getClass().getSimpleName());
      }
    }
  }
}
