package org.lmnodes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lmnodes.testing.Reference;
import org.opentest4j.TestAbortedException;

/** Runs the works and prints a Markdown table. It fails if contenders disagree on an optimum. */
public final class Benchmarks {
  /** The peers stop at a relative gain near 1e-8. */
  private static final double SAME_OPTIMUM = 1e-7;

  private static final Path SCRATCH = Path.of("benchmarks", "target", "scratch");

  private Benchmarks() {}

  public static void main(String[] names) throws IOException {
    if (List.of(names).equals(List.of("--list"))) {
      Works.ALL.forEach(work -> System.out.printf("%-20s %s%n", work.name(), work.description()));
      return;
    }
    List<Work> works =
        names.length == 0 ? Works.ALL : Arrays.stream(names).map(Works::named).toList();
    System.out.println("| Work | Contender | Time | First run | Ratio | Optimum |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    boolean agree = true;
    for (Work work : works) {
      if (work.needsReferenceData() && !hasReferenceData()) {
        System.out.printf("| %s | skipped: no reference data | | | | |%n", work.name());
      } else {
        agree &= measure(work);
      }
    }
    System.exit(agree ? 0 : 1);
  }

  private static boolean measure(Work work) throws IOException {
    Path scratch = Files.createDirectories(SCRATCH.resolve(work.name()));
    @Nullable Timing base = null;
    boolean agree = true;
    for (Contender contender : work.contenders()) {
      String cells;
      try {
        Timing timing = contender.measure(work, scratch);
        base = base == null ? timing : base;
        boolean same =
            Math.abs(timing.optimum() - base.optimum()) <= SAME_OPTIMUM * Math.abs(base.optimum());
        cells = cells(timing, base) + (same ? "" : " NOT THE SAME OPTIMUM");
        agree &= same;
      } catch (Contender.Unavailable e) {
        cells = "skipped: " + e.getMessage() + " | | |";
      }
      System.out.printf("| %s | %s | %s |%n", work.name(), contender.name(), cells);
    }
    return agree;
  }

  private static String cells(Timing timing, Timing base) {
    return String.format(
        Locale.ROOT,
        "%.3g s | %.3g s | %.2f | %.10g",
        timing.best(),
        timing.first(),
        timing.best() / base.best(),
        timing.optimum());
  }

  static boolean hasReferenceData() {
    try {
      return Files.exists(Reference.path("README.md"));
    } catch (TestAbortedException absent) {
      return false;
    }
  }
}
