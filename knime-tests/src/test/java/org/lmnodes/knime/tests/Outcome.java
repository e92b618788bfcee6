package org.lmnodes.knime.tests;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult.Status;

/** How a test ended inside KNIME, to be reported by the build outside. */
public record Outcome(String test, Status status, String detail) implements Serializable {
  /** The system property that names the file to which the outcomes go. */
  public static final String REPORT_PROPERTY = "test.report";

  /** Writes outcomes for {@link #read}. */
  public static void write(List<Outcome> outcomes, Path file) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(outcomes.toArray(Outcome[]::new));
    }
  }

  static List<Outcome> read(Path file) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return List.of((Outcome[]) in.readObject());
    }
  }

  /** Ends the calling test as the original one ended. */
  void replay() {
    if (status == Status.FAILED) {
      throw new AssertionError(test + "\n" + detail);
    }
    if (status == Status.ABORTED) {
      System.out.println("SKIPPED: " + test + ": " + detail.lines().findFirst().orElse(""));
      abort(detail);
    }
  }
}
