package org.lmnodes.knime.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The benchmark of the nodes in a real KNIME, which {@code benchmarks/run --knime DIR} starts. */
public final class NodeTimes {
  private NodeTimes() {}

  /** Takes KNIME's folder, and then any options for its virtual machine. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Knime knime =
        new Knime(
            Path.of(arguments[0]),
            List.of(Bundles.shipped(), Project.path("knime-tests/target/test-classes")));
    List<String> options = List.of(arguments).subList(1, arguments.length);
    Run run = knime.withScreen(Project.scratch("times"), "org.lmnodes.knime.tests.time", options);
    System.out.println("| Node | Warm | First |\n|---|--:|--:|");
    run.expect(0).output().lines().filter(row -> row.startsWith("|")).forEach(System.out::println);
  }
}
