package org.lmnodes.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import org.lmnodes.parallel.Workers;
import org.lmnodes.testing.Threads;

/**
 * How time scales with threads and with size. The sides of a comparison take turns in one virtual
 * machine, so that a host whose speed drifts treats all alike.
 */
public final class Scaling {
  /** Until the JIT compiler has come to rest, it takes its time from the second thread. */
  private static final long WARM_UP_NANOS = 40_000_000_000L;

  private static final long MEASURED_NANOS = 30_000_000_000L;

  /** Something that is timed again and again. */
  private static final class Side {
    private final Runnable work;
    private LongSummaryStatistics nanos = new LongSummaryStatistics();

    Side(Runnable work) {
      this.work = work;
    }

    void run() {
      long start = System.nanoTime();
      work.run();
      nanos.accept(System.nanoTime() - start);
    }

    long total() {
      return nanos.getSum();
    }

    double fastest() {
      return nanos.getMin() / 1e9;
    }

    double mean() {
      return nanos.getAverage() / 1e9;
    }
  }

  private Scaling() {}

  /** Compares the named works, or else all that have two threads or a tenfold twin. */
  public static void main(String[] names) {
    List<String> all = List.of("large", "many", "mixed-40", "differences", "large-10", "many-10");
    System.out.println("| Comparison | Fastest runs | Ratio | Mean times | Ratio |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (String name : names.length == 0 ? all : List.of(names)) {
      if (Works.named(name).needsReferenceData() && !Benchmarks.hasReferenceData()) {
        System.out.printf("| %s | skipped: no reference data | | | |%n", name);
      } else if (name.endsWith("-10")) {
        compareSizes(name, name.substring(0, name.length() - "-10".length()));
      } else {
        compareThreads(name);
      }
    }
  }

  private static void compareSizes(String tenfold, String base) {
    Side large = new Side(on(job(tenfold), Workers.SERIAL));
    Side small = new Side(on(job(base), Workers.SERIAL));
    measure(large, small);
    print(tenfold + " against " + base, large, small, 1);
  }

  /** Two runs side by side share nothing, and so show what the machine's second core is worth. */
  private static void compareThreads(String work) {
    Job job = job(work);
    Runnable alone = on(job, Workers.SERIAL);
    Workers two = Threads.of(2);
    Side oneThread = new Side(alone);
    Side twoThreads = new Side(on(job, two));
    Side sideBySide = new Side(() -> two.forEach(2, (index, worker) -> alone.run()));
    measure(oneThread, twoThreads, sideBySide);
    print(work + ", one thread against two", oneThread, twoThreads, 1);
    print(work + ", two runs in turn against side by side", oneThread, sideBySide, 2);
  }

  private static Job job(String work) {
    return ((JavaContender) Works.named(work).contenders().get(0)).job().get();
  }

  private static Runnable on(Job job, Workers workers) {
    return () -> {
      if (Double.isNaN(job.run(workers))) {
        throw new IllegalStateException("A fit did not converge.");
      }
    };
  }

  private static void measure(Side... sides) {
    alternate(sides, WARM_UP_NANOS);
    alternate(sides, MEASURED_NANOS);
  }

  /** Gives each turn to the side that has had least time. */
  private static void alternate(Side[] sides, long nanos) {
    for (Side side : sides) {
      side.nanos = new LongSummaryStatistics();
    }
    while (Arrays.stream(sides).mapToLong(Side::total).sum() < nanos) {
      Arrays.stream(sides).min(Comparator.comparingLong(Side::total)).orElseThrow().run();
    }
  }

  /** Prints so many runs of the first side against one of the second. */
  private static void print(String label, Side first, Side second, int runs) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s |%n",
        label,
        ratio(runs * first.fastest(), second.fastest()),
        ratio(runs * first.mean(), second.mean()));
  }

  private static String ratio(double first, double second) {
    return String.format(Locale.ROOT, "%.3g s, %.3g s | %.2f", first, second, first / second);
  }
}
