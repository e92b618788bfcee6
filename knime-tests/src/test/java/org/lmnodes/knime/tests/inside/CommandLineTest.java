package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lmnodes.knime.tests.inside.FlowNode.COVARIANCE;
import static org.lmnodes.knime.tests.inside.FlowNode.DIAGNOSTICS;
import static org.lmnodes.knime.tests.inside.FlowNode.PARAMETERS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lmnodes.knime.tests.Project;
import org.lmnodes.knime.tests.Run;

/** The nodes against the packaged command line, to the last bit. */
class CommandLineTest extends FlowFixture {
  @TempDir Path folder;

  @Test
  void fitGivesTheCommandLinesNumbers() throws Exception {
    compare(
        flow.fit(Rows.example("dose-response.csv", 1)),
        "fit",
        "dose-response.csv",
        Map.of("model", "response ~ logistic4(dose)", "group", "compound", "ci", "profile"));
  }

  @Test
  void maximizeGivesTheCommandLinesNumbers() throws Exception {
    compare(
        flow.maximize(Rows.example("counts.csv", 2)),
        "maximize",
        "counts.csv",
        Map.of(
            "model",
            "random u by site; count ~ poisson(exp(a + b*cover + c*(habitat == \"meadow\") + u))",
            "start",
            "a,b,c"));
  }

  private void compare(FlowNode node, String command, String data, Map<String, String> settings)
      throws Exception {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add("-jar");
    words.add(
        Project.files(Project.path("cli/target/package"), "lmnodes-cli.jar").get(0).toString());
    words.addAll(List.of(command, Project.path("examples/" + data).toString(), "--out", "out"));
    settings.forEach((key, value) -> words.addAll(List.of("--" + key, value)));
    Run.of(folder, words).expect(0);
    settings.forEach(node::set);
    node.execute();
    for (String column : List.of("Estimate", "Std. Err.", "CI Lower", "CI Upper")) {
      assertThat(node.numbers(PARAMETERS, column))
          .containsExactly(numbers("parameters.csv", column));
    }
    assertThat(node.numbers(COVARIANCE, "Covariance"))
        .containsExactly(numbers("covariance.csv", "Covariance"));
    assertThat(node.numbers(DIAGNOSTICS, "AIC")).containsExactly(numbers("diagnostics.csv", "AIC"));
  }

  private double[] numbers(String file, String column) throws IOException {
    String commaOutsideQuotes = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("out").resolve(file)).stream()
            .map(line -> List.of(line.split(commaOutsideQuotes, -1)))
            .toList();
    int index = rows.get(0).indexOf(column);
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.get(index))).toArray();
  }
}
