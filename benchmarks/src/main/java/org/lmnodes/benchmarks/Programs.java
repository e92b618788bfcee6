package org.lmnodes.benchmarks;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.lmnodes.benchmarks.Contender.Unavailable;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

/** Runs the peers that are programs of their own, from the repository's root. */
public final class Programs {
  /** The folder of their sources. */
  public static final String PEERS = "benchmarks/peers/";

  private Programs() {}

  /**
   * Times a program that repeats its work and prints "seconds optimum" for each run.
   *
   * @see Timing
   */
  public static Timing selfTimed(List<String> command) throws IOException {
    List<String[]> runs = run(command).lines().map(line -> line.split(" ", -1)).toList();
    return Timing.of(
        runs.stream().map(run -> Double.valueOf(run[0])).toList(),
        Double.parseDouble(runs.get(0)[1]));
  }

  /** The standard output of a program that must succeed. Its numerical libraries get one thread. */
  public static String run(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.INHERIT);
    builder.environment().put("OMP_NUM_THREADS", "1");
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (exitStatus(process) != 0) {
      throw new IOException("Failed: " + String.join(" ", command));
    }
    return output;
  }

  /**
   * Checks that a command succeeds.
   *
   * @param debianPackage what to install if it does not
   */
  public static void require(String debianPackage, String... probe) throws Unavailable {
    if (!succeeds(probe)) {
      throw new Unavailable("install " + debianPackage);
    }
  }

  /** Whether a program exists and ends with status 0. */
  public static boolean succeeds(String... command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    try {
      return exitStatus(builder.redirectOutput(Redirect.DISCARD).start()) == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  /** Writes a table of numbers with every digit. */
  public static Path writeCsv(Table table, Path file) throws IOException {
    List<Column> columns = table.columns();
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println(columns.stream().map(Column::name).collect(Collectors.joining(",")));
      for (int row = 0; row < table.rowCount(); row++) {
        for (int c = 0; c < columns.size(); c++) {
          out.print(columns.get(c).text(row) + (c + 1 < columns.size() ? "," : "\n"));
        }
      }
    }
    return file;
  }

  private static int exitStatus(Process process) throws InterruptedIOException {
    try {
      return process.waitFor();
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
