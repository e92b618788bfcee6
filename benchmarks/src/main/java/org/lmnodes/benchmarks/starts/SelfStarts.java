package org.lmnodes.benchmarks.starts;

import java.util.Map;
import java.util.TreeMap;
import org.lmnodes.formula.library.Curve;
import org.lmnodes.formula.library.Curves;
import org.lmnodes.testing.CurveTrials;
import org.lmnodes.testing.NistTrials;
import org.lmnodes.testing.Reference;

/** Prints the figures of docs/curves.md, and fails if a built-in curve stays below 99%. */
public final class SelfStarts {
  /** Far from the seeds of the tests, so that these data sets are not the ones worked on. */
  private static final int FIRST_SEED = 1_000_000;

  private static final int SETS = 1000;
  private static final int REQUIRED = 990;
  private static final int SPECTRA = 200;
  private static final int NIST_SEEDS = 20;

  private SelfStarts() {}

  public static void main(String[] arguments) {
    System.out.println("| Curve | Best fit, of 1,000 | of these `converged` | Typed out |");
    System.out.println("|---|--:|--:|--:|");
    boolean enough = true;
    for (Curve curve : Curves.all()) {
      CurveTrials.Tally builtIn = CurveTrials.builtIn(curve).run(FIRST_SEED, SETS);
      CurveTrials.Tally typed = CurveTrials.typedOut(curve).run(FIRST_SEED, SETS);
      System.out.printf(
          "| `%s` | %d | %d | %d |%n",
          curve.name(), builtIn.reached(), builtIn.converged(), typed.reached());
      enough &= builtIn.reached() >= REQUIRED;
    }
    for (int peaks = 2; peaks <= 4; peaks++) {
      int reached = CurveTrials.peaks(peaks).run(FIRST_SEED, SPECTRA).reached();
      System.out.printf("%d peaks on a baseline: %d of %d%n", peaks, reached, SPECTRA);
    }
    printNist();
    System.exit(enough ? 0 : 1);
  }

  private static void printNist() {
    Map<String, Integer> misses = new TreeMap<>();
    for (int seed = 1; seed <= NIST_SEEDS; seed++) {
      NistTrials.missed(seed).forEach(name -> misses.merge(name, 1, Integer::sum));
    }
    int runs = NIST_SEEDS * Reference.problems("nist").size();
    int solved = runs - misses.values().stream().mapToInt(Integer::intValue).sum();
    System.out.printf("NIST, %d seeds: %d of %d; missed: %s%n", NIST_SEEDS, solved, runs, misses);
  }
}
