package org.lmnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A scratch folder that looks like the repository's root, with the packaged launcher as ./lm. */
record Shell(Path folder) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** How a script ended. */
  record Result(int status, String out, String err) {}

  static Shell in(Path folder) throws IOException {
    Files.createDirectories(folder);
    Path lm = Files.writeString(folder.resolve("lm"), "#!/bin/sh\nexec \"$LAUNCHER\" \"$@\"\n");
    Files.setPosixFilePermissions(lm, PosixFilePermissions.fromString("rwx------"));
    try (Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, folder.resolve(ROOT.relativize(example)));
      }
    }
    return new Shell(folder);
  }

  /** Runs a script, which stops at the first command that fails. */
  Result run(String script) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    Files.writeString(folder.resolve(".script"), script);
    ProcessBuilder builder = new ProcessBuilder("sh", "-e", ".script").directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("LAUNCHER", ROOT + "/cli/target/package/lmnodes-cli/bin/lm");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("ends: %s", script).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
