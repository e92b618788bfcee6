package org.lmnodes.benchmarks.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import org.lmnodes.analysis.Learner;
import org.lmnodes.benchmarks.Job;
import org.lmnodes.table.Column;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Table;

/**
 * Simulated curves of equal length, one after the other, with a common start.
 *
 * @param shape what the peers call the model
 * @param model its text, with the parameters b1, b2, ...
 */
record CurveData(String shape, String model, double[] start, double[] x, double[] y, int groups) {
  static final String LOGISTIC = "logistic";

  private static final int PEAKS = 33;

  /** NIST's Gauss1 near its certified values, from its first start. */
  static CurveData large(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = new double[rows];
    Arrays.setAll(x, i -> 1 + 249.0 * i / (rows - 1));
    DoubleUnaryOperator curve =
        t -> 98.8 * Math.exp(-0.0105 * t) + peak(t, 100.5, 67.5, 23.1) + peak(t, 72, 179, 18.4);
    return new CurveData(
        "decay_and_peaks",
        "y ~ b1*exp(-b2*x)" + peakText(3) + peakText(6),
        new double[] {97, 0.009, 100, 65, 20, 70, 178, 16.5},
        x,
        Arrays.stream(x).map(t -> curve.applyAsDouble(t) + 2.5 * random.nextGaussian()).toArray(),
        1);
  }

  /** A level and 33 overlapping peaks, from a start with equal peaks at equal distances. */
  static CurveData wide(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = new double[rows];
    double[] y = new double[rows];
    Arrays.setAll(x, i -> 1000.0 * i / rows);
    Arrays.setAll(y, i -> 5 + random.nextGaussian());
    StringBuilder model = new StringBuilder("y ~ b1");
    double[] start = new double[1 + 3 * PEAKS];
    start[0] = 4;
    for (int k = 0; k < PEAKS; k++) {
      double height = random.nextDouble(40, 100);
      double centre = 20 + 30 * k + random.nextDouble(-3, 3);
      double width = random.nextDouble(7, 11);
      Arrays.setAll(y, i -> y[i] + peak(x[i], height, centre, width));
      System.arraycopy(new double[] {70, 20 + 30 * k, 9}, 0, start, 1 + 3 * k, 3);
      model.append(peakText(2 + 3 * k));
    }
    return new CurveData("level_and_peaks", model.toString(), start, x, y, 1);
  }

  /**
   * Dose-response curves at twelve doses over four decades. Their EC50s span a factor of 10 and
   * their slopes run from 0.7 to 2; the noise is 3% of their height.
   */
  static CurveData many(int groups, int replicates) {
    SplittableRandom random = new SplittableRandom(1);
    int rows = 12 * replicates;
    double[] x = new double[groups * rows];
    double[] y = new double[x.length];
    for (int g = 0; g < groups; g++) {
      double bottom = random.nextDouble(0, 10);
      double span = random.nextDouble(90, 110) - bottom;
      double ec50 = Math.pow(10, random.nextDouble(-0.5, 0.5));
      double hill = random.nextDouble(0.7, 2);
      for (int i = 0; i < rows; i++) {
        int level = i / replicates;
        double dose = Math.pow(10, -2 + 4.0 * level / 11);
        x[g * rows + i] = dose;
        y[g * rows + i] =
            bottom + span / (1 + Math.pow(ec50 / dose, hill)) + 3 * random.nextGaussian();
      }
    }
    String model = "y ~ b1 + (b2 - b1)/(1 + (b3/x)^b4)";
    return new CurveData(LOGISTIC, model, new double[] {0, 100, 1, 1}, x, y, groups);
  }

  int rowsPerGroup() {
    return x.length / groups;
  }

  /** The columns x and y, and g where there are several groups. */
  Table table() {
    List<Column> columns =
        new ArrayList<>(List.of(Column.ofNumbers("x", x), Column.ofNumbers("y", y)));
    if (groups > 1) {
      Labels.Builder labels = new Labels.Builder();
      for (int row = 0; row < x.length; row++) {
        labels.add("curve " + row / rowsPerGroup());
      }
      columns.add(Column.ofText("g", labels.build()));
    }
    return Table.of(columns);
  }

  /** The start as the setting spells it. */
  String startText() {
    StringJoiner text = new StringJoiner(",");
    for (int j = 0; j < start.length; j++) {
      text.add("b" + (j + 1) + "=" + start[j]);
    }
    return text.toString();
  }

  /** A fit of each group with the default settings. */
  Job job() {
    return Job.analysis(Learner.FIT, table(), model, startText(), "group", groups > 1 ? "g" : "");
  }

  private static double peak(double x, double height, double centre, double width) {
    return height * Math.exp(-(x - centre) * (x - centre) / (width * width));
  }

  private static String peakText(int first) {
    return " + b%d*exp(-(x - b%d)^2/b%d^2)".formatted(first, first + 1, first + 2);
  }
}
