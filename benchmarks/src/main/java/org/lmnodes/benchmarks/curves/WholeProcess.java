package org.lmnodes.benchmarks.curves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lmnodes.benchmarks.Contender;
import org.lmnodes.benchmarks.Programs;
import org.lmnodes.benchmarks.Timing;
import org.lmnodes.benchmarks.Work;

/** A fit of a CSV file, timed from the start of the process to its end. */
record WholeProcess(boolean isOurs, Supplier<CurveData> source) implements Contender {
  private static final int RUNS = 20;

  @Override
  public String name() {
    return isOurs ? "./lm fit" : "SciPy script";
  }

  @Override
  public Timing measure(Work work, Path scratch) throws IOException, Unavailable {
    CurveData data = source.get();
    Path file = Programs.writeCsv(data.table(), scratch.resolve("data.csv"));
    Path out = scratch.resolve("out");
    List<String> command =
        isOurs ? lm(data, file, out) : NativePeer.withArguments(NativePeer.python(), data, file);
    List<Double> seconds = new ArrayList<>();
    String printed = "";
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      printed = Programs.run(command);
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    String rss = isOurs ? rssIn(out) : printed.substring(printed.indexOf(' '));
    return Timing.of(seconds, Double.parseDouble(rss));
  }

  /** The command, after a call that builds the command line if it is not up to date. */
  private static List<String> lm(CurveData data, Path file, Path out) throws IOException {
    Programs.run(List.of("./lm", "--help"));
    return List.of(
        "./lm",
        "fit",
        file.toString(),
        "--model",
        data.model(),
        "--start",
        data.startText(),
        "--out",
        out.toString());
  }

  /** Counts the columns from the right, because the message may hold commas. */
  private static String rssIn(Path out) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("diagnostics.csv"));
    List<String> header = List.of(lines.get(0).split(",", -1));
    String[] cells = lines.get(1).split(",", -1);
    return cells[cells.length - header.size() + header.indexOf("RSS")];
  }
}
