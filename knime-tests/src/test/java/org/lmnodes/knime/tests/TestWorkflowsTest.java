package org.lmnodes.knime.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What can be checked of the stored workflows without a KNIME. */
class TestWorkflowsTest {
  private static final Pattern FACTORY = Pattern.compile("key=\"factory\" .*?value=\"(.*?)\"");
  private static final Pattern MACHINE_PATH = Pattern.compile("file:|value=\"(/\\w+/|[A-Z]:\\\\)");

  static List<Path> workflows() throws IOException {
    Path all = Project.path("test-workflows");
    return Project.files(all, "workflow.knime").stream()
        .map(Path::getParent)
        .filter(workflow -> workflow.getParent().equals(all))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("workflows")
  void usesOnlyOurNodesAndThoseOfEveryKnime(Path workflow) throws IOException {
    assertThat(FACTORY.matcher(text(workflow)).results().map(found -> found.group(1)))
        .allMatch(factory -> factory.matches("org\\.(lmnodes\\.knime|knime\\.base)\\..*"))
        .anyMatch(factory -> factory.startsWith("org.lmnodes"));
  }

  @ParameterizedTest
  @MethodSource("workflows")
  void failsWhenAResultDiffers(Path workflow) throws IOException {
    assertThat(text(workflow)).contains("\"DIFFERENT_VALUES\"").doesNotContain("\"NEVER\"");
  }

  @ParameterizedTest
  @MethodSource("workflows")
  void holdsNoPathOfAMachine(Path workflow) throws IOException {
    assertThat(text(workflow).lines()).noneMatch(MACHINE_PATH.asPredicate());
  }

  private static String text(Path workflow) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : Project.files(workflow, "")) {
      text.append(Files.readString(file, ISO_8859_1));
    }
    return text.toString();
  }
}
