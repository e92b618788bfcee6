package org.lmnodes.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with all that it printed. */
public record Run(int exitCode, String output) {
  private static final int LONGEST_MINUTES = 15;

  /** Runs a command in a folder, where it leaves its output as a file. */
  public static Run of(Path folder, List<String> command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "output", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      if (!process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES)) {
        throw new AssertionError(command + " did not end; see " + log);
      }
      return new Run(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** Fails with the output unless the process ended so. */
  public Run expect(int expectedExitCode) {
    if (exitCode != expectedExitCode) {
      throw new AssertionError(
          "Exit code " + exitCode + " instead of " + expectedExitCode + ":\n" + output);
    }
    return this;
  }
}
