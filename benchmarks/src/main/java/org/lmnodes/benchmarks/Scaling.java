package org.lmnodes.benchmarks;

import java.util.List;
import java.util.Locale;
import org.lmnodes.parallel.Workers;
import org.lmnodes.testing.Threads;

/**
 * How time scales with threads and with size. The two sides of a pair take turns in one virtual
 * machine and their mean times are compared, so that a host whose speed drifts treats both alike.
 * Fastest runs would not: a quiet spell is rarer on two cores at once, or for ten times as long.
 */
public final class Scaling {
  private static final long WARM_UP_NANOS = 12_000_000_000L;
  private static final long MEASURED_NANOS = 12_000_000_000L;

  /** A contender at work, with the time that it has taken so far. */
  private static final class Side {
    private final Job job;
    private final Workers workers;
    private long nanos;
    private int runs;

    Side(String work, int position) {
      JavaContender contender = (JavaContender) Works.named(work).contenders().get(position);
      job = contender.job().get();
      workers = Threads.of(contender.threads());
    }

    void run() {
      long start = System.nanoTime();
      if (Double.isNaN(job.run(workers))) {
        throw new IllegalStateException("A fit did not converge.");
      }
      nanos += System.nanoTime() - start;
      runs++;
    }

    void reset() {
      nanos = 0;
      runs = 0;
    }

    double seconds() {
      return nanos / 1e9 / runs;
    }
  }

  private Scaling() {}

  /** Compares the named works, or else all that have two threads or a tenfold twin. */
  public static void main(String[] names) {
    List<String> all = List.of("large", "many", "mixed-40", "differences", "large-10", "many-10");
    System.out.println("| Comparison | Mean times | Ratio |\n|---|--:|--:|");
    for (String name : names.length == 0 ? all : List.of(names)) {
      if (Works.named(name).needsReferenceData() && !Benchmarks.hasReferenceData()) {
        System.out.printf("| %s | skipped: no reference data | |%n", name);
      } else if (name.endsWith("-10")) {
        String base = name.substring(0, name.length() - "-10".length());
        compare(name + " against " + base, new Side(name, 0), new Side(base, 0));
      } else {
        compare(name + ", one thread against two", new Side(name, 0), new Side(name, 1));
      }
    }
  }

  private static void compare(String label, Side first, Side second) {
    alternate(first, second, WARM_UP_NANOS);
    alternate(first, second, MEASURED_NANOS);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3g s, %.3g s | %.2f |%n",
        label,
        first.seconds(),
        second.seconds(),
        first.seconds() / second.seconds());
  }

  /** Gives each turn to the side that has had less time. */
  private static void alternate(Side first, Side second, long nanos) {
    first.reset();
    second.reset();
    while (first.nanos + second.nanos < nanos) {
      (first.nanos <= second.nanos ? first : second).run();
    }
  }
}
