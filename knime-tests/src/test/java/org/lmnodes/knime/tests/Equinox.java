package org.lmnodes.knime.tests;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Runs p2's own applications, in an Equinox made of the bundles that the pom lists. */
final class Equinox {
  static final Path HOME = Project.path("knime-tests/target/equinox");

  private static final Path FRAMEWORK = HOME.resolve("plugins/org.eclipse.osgi_3.18.400.jar");

  private Equinox() {}

  static Run run(Path folder, String application, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                HOME.resolve("plugins/org.eclipse.equinox.launcher.jar").toString(),
                "-configuration",
                configuration(folder).toString(),
                "-consoleLog",
                "-application",
                application));
    command.addAll(List.of(arguments));
    return Run.of(folder, command);
  }

  private static Path configuration(Path parent) throws IOException {
    Properties properties = new Properties();
    properties.setProperty(
        "osgi.bundles",
        Project.files(HOME, ".jar").stream()
            .filter(jar -> !jar.equals(FRAMEWORK))
            .map(jar -> "reference:file:" + jar + start(jar))
            .collect(joining(",")));
    properties.setProperty("eclipse.p2.data.area", "@config.dir/p2");
    Path folder = Files.createTempDirectory(parent, "configuration");
    try (OutputStream out = Files.newOutputStream(folder.resolve("config.ini"))) {
      properties.store(out, null);
    }
    return folder;
  }

  /** These bundles start the others as they are needed. */
  private static String start(Path jar) {
    return switch (jar.getFileName().toString()) {
      case "org.apache.felix.scr.jar", "org.eclipse.equinox.common.jar" -> "@2:start";
      case "org.eclipse.core.runtime.jar" -> "@4:start";
      default -> "";
    };
  }
}
