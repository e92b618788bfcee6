package org.lmnodes.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The test workflows and the node tests in the KNIME at {@code -Dknime.home}, with both bundles.
 */
class RealKnimeIT {
  private static final int NODE_FAILED = 4;

  private static Path home;
  private static Path recompiled;

  @BeforeAll
  static void findKnime() throws IOException {
    String property = System.getProperty("knime.home", "");
    if (property.isBlank()) {
      String skipped =
          "SKIPPED: the test workflows, the node tests and the check of knime-api need a real"
              + " KNIME. Add -Dknime.home=DIR to run them.";
      System.out.println(skipped);
      abort(skipped);
    }
    home = Project.path("").resolve(property);
    recompiled = Bundles.compiledAgainst(home);
  }

  @TestFactory
  Stream<DynamicTest> workflowsPassWithTheShippedBundle() throws IOException {
    return workflows("shipped", Bundles.shipped());
  }

  @TestFactory
  Stream<DynamicTest> workflowsPassWithTheBundleCompiledAgainstKnime() throws IOException {
    return workflows("recompiled", recompiled);
  }

  @TestFactory
  Stream<DynamicTest> nodeTestsPassWithTheShippedBundle() throws Exception {
    return nodeTests("shipped", Bundles.shipped());
  }

  @TestFactory
  Stream<DynamicTest> nodeTestsPassWithTheBundleCompiledAgainstKnime() throws Exception {
    return nodeTests("recompiled", recompiled);
  }

  @Test
  void aWorkflowFailsOnAWrongExpectedValue() throws Exception {
    Path folder = Project.scratch("wrong-expectation");
    Path workflow =
        Project.copy(Project.path("test-workflows/dose-response"), folder.resolve("workflow"));
    // The first EC50, off by one in its last digit.
    for (Path settings : Project.files(workflow, "settings.xml")) {
      Files.writeString(settings, Files.readString(settings).replace("0.21015", "0.21016"));
    }
    Run run = new Knime(home, List.of(Bundles.shipped())).batch(folder, workflow);
    assertThat(run.expect(NODE_FAILED).output()).contains("There are differences in the values");
  }

  private static Stream<DynamicTest> workflows(String bundleName, Path bundle) throws IOException {
    Knime knime = new Knime(home, List.of(bundle));
    List<Path> workflows = TestWorkflowsTest.workflows();
    return workflows.stream()
        .map(
            workflow ->
                dynamicTest(
                    workflow.getFileName().toString(),
                    () -> {
                      Path folder = Project.scratch(bundleName + "/" + workflow.getFileName());
                      knime
                          .batch(folder, Project.copy(workflow, folder.resolve("workflow")))
                          .expect(0);
                    }));
  }

  private static Stream<DynamicTest> nodeTests(String bundleName, Path bundle) throws Exception {
    Path folder = Project.scratch(bundleName + "/node-tests");
    Path report = folder.resolve("outcomes.bin");
    new Knime(home, List.of(bundle, Project.path("knime-tests/target/test-classes")))
        .withScreen(
            folder,
            "org.lmnodes.knime.tests.run",
            List.of(
                "-ea",
                "-D" + Project.ROOT_PROPERTY + "=" + Project.path(""),
                "-D" + Outcome.REPORT_PROPERTY + "=" + report))
        .expect(0);
    List<Outcome> outcomes = Outcome.read(report);
    assertThat(outcomes).isNotEmpty();
    return outcomes.stream().map(outcome -> dynamicTest(outcome.test(), outcome::replay));
  }
}
