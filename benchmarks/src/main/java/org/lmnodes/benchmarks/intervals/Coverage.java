package org.lmnodes.benchmarks.intervals;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.Output;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.lmnodes.testing.Analyses;
import org.lmnodes.testing.Threads;

/** Prints the share of simulated data sets whose 95% interval holds the true value. */
public final class Coverage {
  private interface Noise {
    double draw(double mean, SplittableRandom random);
  }

  private record Case(
      String name,
      Learner learner,
      String model,
      String loss,
      int rows,
      Map<String, Double> truth,
      DoubleUnaryOperator mean,
      Noise noise) {}

  private static final int DATA_SETS = 2000;
  private static final List<String> KINDS = List.of("wald", "profile", "bootstrap");

  private static final List<Case> CASES =
      List.of(
          saturation(
              "Michaelis-Menten", "squared", (mean, random) -> mean + 4 * random.nextGaussian()),
          saturation(
              "the same with outliers, `huber`",
              "huber",
              (mean, random) -> mean + (random.nextInt(10) == 0 ? 20 : 4) * random.nextGaussian()),
          new Case(
              "exponential times",
              Learner.MAXIMIZE,
              "y ~ exponential(exp(-a - b*x))",
              "",
              100,
              Map.of("a", 1.0, "b", 0.3),
              x -> Math.exp(1 + 0.3 * x),
              (mean, random) -> mean * random.nextExponential()));

  private Coverage() {}

  private static Case saturation(String name, String loss, Noise noise) {
    return new Case(
        name,
        Learner.FIT,
        "y ~ a*x/(b + x)",
        loss,
        30,
        Map.of("a", 100.0, "b", 1.0),
        x -> 100 * x / (1 + x),
        noise);
  }

  /** Runs the study. */
  public static void main(String[] args) {
    System.out.println(
        "| Model | Parameter | `" + String.join("` | `", KINDS) + "` |\n|---|---|---|---|---|");
    for (Case study : CASES) {
      Table data = simulate(study);
      List<Table> results = KINDS.stream().map(kind -> fit(study, data, kind)).toList();
      for (String parameter : List.of("a", "b")) {
        StringBuilder line = new StringBuilder("| " + study.name() + " | `" + parameter + "` |");
        double truth = study.truth().getOrDefault(parameter, Double.NaN);
        results.forEach(
            table ->
                line.append(
                    String.format(
                        Locale.ROOT, " %.1f%% |", percentCovered(table, parameter, truth))));
        System.out.println(line);
      }
    }
  }

  /** One group for each data set, with x in even steps up to 5. */
  private static Table simulate(Case study) {
    int rows = study.rows();
    SplittableRandom random = new SplittableRandom(1);
    Column x = Analyses.column("x", rows * DATA_SETS, i -> 5.0 * (i % rows + 1) / rows);
    return Table.of(
        Analyses.column("set", x.size(), i -> Math.floorDiv(i, rows)),
        x,
        Analyses.column(
            "y",
            x.size(),
            i -> study.noise().draw(study.mean().applyAsDouble(x.numbers()[i]), random)));
  }

  private static Table fit(Case study, Table data, String kind) {
    Settings settings =
        Analyses.with(
            study.learner().defaults(),
            "model",
            study.model(),
            "start",
            "a,b",
            "group",
            "set",
            "ci",
            kind,
            "resamples",
            "199");
    if (study.learner() == Learner.FIT) {
      settings = settings.with("loss", study.loss());
    }
    return Analysis.of(study.learner(), settings, data.schema())
        .run(data, Threads.of(Runtime.getRuntime().availableProcessors()))
        .table(Output.PARAMETERS);
  }

  /** A missing limit counts as a miss. */
  private static double percentCovered(Table parameters, String name, double truth) {
    Column names = parameters.column("Parameter");
    double[] lower = parameters.column("CI Lower").numbers();
    double[] upper = parameters.column("CI Upper").numbers();
    long covered =
        IntStream.range(0, names.size())
            .filter(
                row -> name.equals(names.text(row)) && lower[row] <= truth && truth <= upper[row])
            .count();
    return 100.0 * covered / DATA_SETS;
  }
}
