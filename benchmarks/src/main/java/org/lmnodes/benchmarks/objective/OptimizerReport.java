package org.lmnodes.benchmarks.objective;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.objective.ObjectiveResult;
import org.lmnodes.solver.objective.ObjectiveSolver;
import org.lmnodes.solver.objective.QuadraticSolver.Case;
import org.lmnodes.solver.objective.QuadraticSolver.Solution;
import org.lmnodes.testing.FinschiProblems;
import org.lmnodes.testing.Mgh;
import org.lmnodes.testing.Objectives;
import org.lmnodes.testing.Objectives.Way;
import org.lmnodes.testing.SumOfSquares;

/** Prints the tables of docs/likelihood.md. They hold counts, so the machine does not matter. */
public final class OptimizerReport {
  /** The trigonometric problem, for which any of its local minima counts. */
  private static final int LOCAL_MINIMA = 26;

  private OptimizerReport() {}

  public static void main(String[] none) {
    System.out.println("| Problem | Dimension | Normal case | Hard case | Largest violation |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (boolean ball : new boolean[] {true, false}) {
      for (int size : new int[] {2, 8, 32, 100, 200}) {
        printFactorisations(ball, size);
      }
    }
    System.out.println();
    System.out.println(
        "| Way | Minimum reached | Median Hessians | Missed | Reached, not converged |");
    System.out.println("|---|--:|--:|---|---|");
    for (Way way : Way.values()) {
      printMinima(way);
    }
  }

  private static void printFactorisations(boolean ball, int size) {
    SplittableRandom random = new SplittableRandom(size);
    IntSummaryStatistics normal = new IntSummaryStatistics();
    IntSummaryStatistics hard = new IntSummaryStatistics();
    double violation = 0;
    for (int set = 0; set < (size < 100 ? 200 : 10); set++) {
      for (FinschiProblems.Problem problem : FinschiProblems.set(size, ball, random)) {
        Solution solution = problem.solve();
        violation = Math.max(violation, problem.violation(solution));
        if (solution.kind() != Case.INTERIOR) {
          (solution.kind() == Case.HARD ? hard : normal).accept(solution.factorizations());
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.1f | %.1f | %.0e |%n",
        ball ? "ball" : "sphere",
        size,
        normal.getAverage(),
        hard.getAverage(),
        violation);
  }

  private static void printMinima(Way way) {
    List<Integer> missed = new ArrayList<>();
    List<String> unconverged = new ArrayList<>();
    List<Long> hessians = new ArrayList<>();
    for (int number = 1; number <= Mgh.COUNT; number++) {
      SumOfSquares problem = Mgh.problem(number);
      ObjectiveResult result =
          ObjectiveSolver.solve(
              Objectives.minimize(way, problem.objective(), problem.start()),
              way.options(),
              Workers.SERIAL);
      hessians.add(result.effort().jacobianEvaluations());
      boolean converged = result.status().converged();
      if (!problem.isReachedBy(result.value()) && !(number == LOCAL_MINIMA && converged)) {
        missed.add(number);
      } else if (!converged) {
        unconverged.add(number + " " + result.status().label());
      }
    }
    hessians.sort(null);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %s | %s |%n",
        way,
        Mgh.COUNT - missed.size(),
        hessians.get(Mgh.COUNT / 2),
        missed,
        String.join(", ", unconverged));
  }
}
