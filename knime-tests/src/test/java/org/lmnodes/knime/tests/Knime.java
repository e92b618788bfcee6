package org.lmnodes.knime.tests;

import static java.nio.file.StandardOpenOption.APPEND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A real KNIME with some bundles added. Each run has a configuration and a workspace of its own, so
 * the installation is not changed; it sends no usage statistics and, where Linux allows, has no
 * network.
 */
record Knime(Path home, List<Path> bundles) {
  private static final String BUNDLES_INFO = "org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** Runs the batch application on a workflow, which it does not save. */
  Run batch(Path folder, Path workflow) throws IOException, InterruptedException {
    return run(
        folder,
        List.of(),
        List.of(
            "org.knime.product.KNIME_BATCH_APPLICATION",
            "-nosave",
            "-failonloaderror",
            "-workflowDir=" + workflow),
        List.of());
  }

  /** Runs an application that opens windows, on a virtual screen if there is one to be had. */
  Run withScreen(Path folder, String application, List<String> jvmOptions)
      throws IOException, InterruptedException {
    return run(folder, ifItWorks(folder, "xvfb-run", "-a"), List.of(application), jvmOptions);
  }

  private Run run(
      Path folder, List<String> wrapper, List<String> application, List<String> jvmOptions)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(ifItWorks(folder, "unshare", "--net", "--map-root-user"));
    command.addAll(List.of(launcher().toString(), "-nosplash", "-consoleLog"));
    command.addAll(List.of("--launcher.suppressErrors", "--launcher.appendVmargs"));
    command.addAll(List.of("-configuration", configuration(folder).toString()));
    command.addAll(List.of("-data", workspace(folder).toString(), "-application"));
    command.addAll(application);
    command.addAll(List.of("-vmargs", "-Dknime.globaltimer.disable=true"));
    command.addAll(jvmOptions);
    return Run.of(folder, command);
  }

  private Path launcher() {
    return Stream.of("knime", "knime.exe", "../MacOS/knime")
        .map(home::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no KNIME launcher in " + home));
  }

  /** The words that wrap a command, or none if this system cannot run them. */
  private static List<String> ifItWorks(Path folder, String... wrapper)
      throws InterruptedException {
    try {
      List<String> trial = Stream.concat(Stream.of(wrapper), Stream.of("true")).toList();
      return Run.of(folder, trial).exitCode() == 0 ? List.of(wrapper) : List.of();
    } catch (IOException notInstalled) {
      return List.of();
    }
  }

  private Path configuration(Path parent) throws IOException {
    Path own = parent.resolve("configuration");
    Files.createDirectories(own.resolve(BUNDLES_INFO).getParent());
    Path settings = Files.copy(home.resolve("configuration/config.ini"), own.resolve("config.ini"));
    Files.writeString(settings, "\nosgi.configuration.cascaded=false\n", APPEND);
    List<String> lines = Files.readAllLines(home.resolve("configuration").resolve(BUNDLES_INFO));
    lines.removeIf(line -> line.startsWith("org.lmnodes."));
    for (Path bundle : bundles) {
      var headers = manifest(bundle).getMainAttributes();
      String name = headers.getValue("Bundle-SymbolicName").replaceFirst(";.*", "");
      String version = headers.getValue("Bundle-Version");
      lines.add(String.join(",", name, version, bundle.toFile().toURI().toString(), "4", "false"));
    }
    Files.write(own.resolve(BUNDLES_INFO), lines);
    return own;
  }

  private static Manifest manifest(Path bundle) throws IOException {
    if (Files.isDirectory(bundle)) {
      try (var in = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
        return new Manifest(in);
      }
    }
    try (JarFile jar = new JarFile(bundle.toFile())) {
      return jar.getManifest();
    }
  }

  private static Path workspace(Path parent) throws IOException {
    Path workspace = parent.resolve("workspace");
    Path preferences = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
    Files.write(
        Files.createDirectories(preferences).resolve("org.knime.workbench.core.prefs"),
        List.of(
            "eclipse.preferences.version=1",
            "knime.askedToSendStatistics=true",
            "knime.sendAnonymousStatistics=false"));
    return workspace;
  }
}
