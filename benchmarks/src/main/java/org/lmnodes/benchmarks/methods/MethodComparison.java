package org.lmnodes.benchmarks.methods;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmnodes.analysis.Results;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Mgh;
import org.lmnodes.testing.NielsenCase;
import org.lmnodes.testing.NistProblem;
import org.lmnodes.testing.RandomStarts;
import org.lmnodes.testing.Reference;
import org.lmnodes.testing.SumOfSquares;

/**
 * Prints the tables of docs/method-comparison.md. Every fit goes from model text to result tables,
 * and every figure is a count, so none depends on the machine's speed.
 */
public final class MethodComparison {
  private static final String JACOBIANS = "Jacobian Evaluations";
  private static final List<Method> FEW =
      List.of(Method.AUTOMATIC, Method.ONE_RUN, Method.PLAIN, Method.ACCELERATED);

  private MethodComparison() {}

  /** Runs the whole comparison. */
  public static void main(String[] args) {
    List<NistProblem> nist = NistProblem.all();
    header("Method", "Best fit, of 540", "Success rate", "Fit quality", "Jacobians a fit");
    Method.all().forEach(method -> hardStarts(method, nist));
    header(
        "Method",
        "Solved, of 54",
        "Mean digits",
        "Least digits",
        "Least in the errors",
        "Jacobians");
    Method.all().forEach(method -> certified(method, nist));
    header("Method", "Reach the fit", "Falsely converged", "Jacobians a fit");
    FEW.forEach(MethodComparison::randomStarts);
    header("Method", "Solved, of 35", "Missed", "Hobbs");
    FEW.forEach(MethodComparison::classics);
    header("Damping", "ε₁", "Evaluations", "Nielsen's", "His minima, of 30");
    nielsen("marquardt", 1e-6, 833);
    nielsen("nielsen", 1e-6, 719);
    nielsen("marquardt", 1e-12, 1166);
    nielsen("nielsen", 1e-12, 910);
    header("Wild function from a grid of 200", "At");
    wild();
  }

  /** The three measures of Transtrum and Sethna (2012), appendix B.1. */
  private static void hardStarts(Method method, List<NistProblem> problems) {
    int runs = 0;
    int best = 0;
    DoubleSummaryStatistics qualities = new DoubleSummaryStatistics();
    double weightedJacobians = 0;
    for (NistProblem problem : problems) {
      for (String start : problem.hardStarts()) {
        Results fit = problem.fit(start, method.options());
        runs++;
        best += problem.isBestFit(fit) ? 1 : 0;
        if (fit.status().converged()) {
          double quality =
              problem.isBestFit(fit) ? 1 : Math.exp(1 - fit.diagnostic("RSS") / problem.rss());
          qualities.accept(quality);
          weightedJacobians += quality * fit.diagnostic(JACOBIANS);
        }
      }
    }
    row(
        method.name(),
        best,
        format("%.1f%%", 100.0 * qualities.getCount() / runs),
        format("%.3f", qualities.getAverage()),
        format("%.0f", weightedJacobians / qualities.getSum()));
  }

  private static void certified(Method method, List<NistProblem> problems) {
    DoubleSummaryStatistics digits = new DoubleSummaryStatistics();
    DoubleSummaryStatistics errorDigits = new DoubleSummaryStatistics();
    double jacobians = 0;
    for (NistProblem problem : problems) {
      for (String start : problem.starts()) {
        Results fit = problem.fit(start, method.options());
        jacobians += fit.diagnostic(JACOBIANS);
        if (fit.status().converged() && problem.digits(fit) >= 4) {
          digits.accept(problem.digits(fit));
          if (!problem.hasRoundingResiduals()) {
            errorDigits.accept(problem.standardErrorDigits(fit));
          }
        }
      }
    }
    row(
        method.name(),
        digits.getCount(),
        format("%.1f", digits.getAverage()),
        format("%.1f", digits.getMin()),
        format("%.1f", errorDigits.getMin()),
        format("%,.0f", jacobians));
  }

  private static void randomStarts(Method method) {
    RandomStarts result = RandomStarts.run(100, 100, method.options());
    row(
        method.name(),
        format("%.2f%%", 100.0 * result.reached() / result.runs()),
        result.falselyConverged(),
        result.jacobians() / result.runs());
  }

  private static void classics(Method method) {
    List<String> missed =
        Mgh.all().stream()
            .filter(
                problem -> !problem.isReachedBy(problem.fit(method.options()).diagnostic("RSS")))
            .map(SumOfSquares::toString)
            .toList();
    Table weeds = Reference.table("fit/Hobbs.csv");
    Results hobbs =
        Analyses.fit(weeds, "y ~ b1/(1 + b2*exp(-b3*t))", "b1=1,b2=1,b3=1", method.options());
    row(
        method.name(),
        Mgh.COUNT - missed.size(),
        String.join("; ", missed),
        format("%s, RSS %.5g", hobbs.status().label(), hobbs.diagnostic("RSS")));
  }

  private static void nielsen(String damping, double gradientLimit, int published) {
    int evaluations = 0;
    int minima = 0;
    for (NielsenCase example : NielsenCase.all()) {
      Results fit = example.fit(damping, gradientLimit);
      evaluations += NielsenCase.evaluations(fit);
      minima += example.isReachedBy(fit) ? 1 : 0;
    }
    // At the crude limit some runs end early, as his do.
    row(
        damping,
        format("%.0e", gradientLimit),
        evaluations,
        published,
        gradientLimit < 1e-6 ? minima : "");
  }

  private static void wild() {
    Results fit =
        Analyses.maximize(
            Table.EMPTY,
            "minimize 10*sin(0.3*x)*sin(1.3*x^2) + 0.00001*x^4 + 0.2*x + 80",
            "x=0",
            "lower x=-50 upper x=50 starts 200 grid true".split(" ", -1));
    row(format("%.4f", fit.diagnostic("Objective")), format("%.4f", fit.estimate("x")));
  }

  private static void header(String... names) {
    System.out.println();
    row((Object[]) names);
    System.out.println("|---".repeat(names.length) + "|");
  }

  private static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
