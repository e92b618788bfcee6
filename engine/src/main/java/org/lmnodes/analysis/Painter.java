package org.lmnodes.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Inputs;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Model;
import org.lmnodes.inference.Fit;
import org.lmnodes.inference.Pivot;
import org.lmnodes.inference.Response;
import org.lmnodes.inference.RowFunction;
import org.lmnodes.inference.Uncertain;
import org.lmnodes.model.Estimate;
import org.lmnodes.solver.Step;
import org.lmnodes.table.Rows;

/** Makes the picture of a group's fit, from the model's first response. */
final class Painter {
  /** More points than this only blacken a plot. */
  static final int MAX_POINTS = 5000;

  private static final int CURVE_POINTS = 241;

  /**
   * Values that span this ratio, and mostly lie in the lowest part of it, are a dilution series.
   */
  private static final double DILUTION_SPAN = 200;

  private static final double DILUTION_MEDIAN = 0.05;

  private record Plotted(Response response, RowFunction observed, RowFunction mean) {}

  private final Dataset dataset;
  private final Model model;
  private final Pivot pivot;
  private final int maxPoints;
  private final double[][] columns;
  private final Optional<Plotted> plotted;

  Painter(Dataset dataset, Pivot pivot, int maxPoints) {
    this.dataset = dataset;
    this.model = dataset.problem().model();
    this.pivot = pivot;
    this.maxPoints = maxPoints;
    this.columns = Inputs.read(model.inputs(), dataset.table());
    int parameters = model.parameters().size();
    this.plotted =
        Response.of(model).stream()
            .findFirst()
            .map(
                r ->
                    new Plotted(
                        r,
                        RowFunction.of(r.observed()),
                        RowFunction.withVariance(r.mean(), parameters)));
  }

  Picture paint(Rows group, Fit fit) {
    if (plotted.isEmpty()) {
      return picture(
          group,
          fit,
          new Picture.Axes("", "", true, false),
          Picture.Points.NONE,
          Picture.Curve.NONE);
    }
    Plotted parts = plotted.get();
    int[] read =
        IntStream.concat(parts.observed().inputs().stream(), parts.mean().inputs().stream())
            .toArray();
    Rows complete = group.filter(row -> isFinite(read, row));
    Rows shown = complete.thin(maxPoints);
    Uncertain parameters = fit.parameters();
    double[] y = parts.observed().at(parameters, columns, shown).values();
    double[] fitted = parts.mean().at(parameters, columns, shown).values();
    if (!fit.estimate().hasValues()) {
      Arrays.fill(fitted, Double.NaN);
    }
    OptionalInt predictor = onlyPredictor(parts.mean(), complete);
    if (predictor.isEmpty()) {
      Picture.Axes axes = new Picture.Axes("Fitted", parts.response().label(), true, false);
      return picture(
          group,
          fit,
          axes,
          new Picture.Points(fitted, y, fitted, complete.size()),
          Picture.Curve.NONE);
    }
    int input = predictor.getAsInt();
    double[] x = shown.gather(columns[input]).clone();
    String name = ((Input.FromColumn) model.inputs().get(input)).column();
    Picture.Axes axes = new Picture.Axes(name, parts.response().label(), false, isDose(input, x));
    Picture.Curve curve =
        fit.estimate().hasValues()
            ? curve(parts.mean(), parameters, input, grid(x, axes.logX()), shown.get(0))
            : Picture.Curve.NONE;
    return picture(group, fit, axes, new Picture.Points(x, y, fitted, complete.size()), curve);
  }

  private boolean isFinite(int[] inputs, int row) {
    for (int input : inputs) {
      if (!Double.isFinite(columns[input][row])) {
        return false;
      }
    }
    return true;
  }

  /** The numeric input that alone varies within the group, as time does beside a subject's dose. */
  private OptionalInt onlyPredictor(RowFunction mean, Rows rows) {
    int[] varying =
        mean.inputs().stream()
            .filter(
                i ->
                    IntStream.range(1, rows.size())
                        .anyMatch(k -> columns[i][rows.get(k)] != columns[i][rows.get(0)]))
            .toArray();
    boolean single = varying.length == 1 && model.inputs().get(varying[0]) instanceof Input.Numeric;
    return single ? OptionalInt.of(varying[0]) : OptionalInt.empty();
  }

  private boolean isDose(int input, double[] x) {
    double[] positive = Arrays.stream(x).filter(value -> value > 0).sorted().distinct().toArray();
    if (positive.length < 2 || Arrays.stream(x).anyMatch(value -> value < 0)) {
      return false;
    }
    double largest = positive[positive.length - 1];
    return model.curves().stream()
            .anyMatch(
                call ->
                    call.curve().positive().contains("ec50")
                        && call.x().equals(model.graph().input(input)))
        || (largest >= DILUTION_SPAN * positive[0]
            && positive[positive.length / 2] <= DILUTION_MEDIAN * largest);
  }

  /** Even steps across the data. A log axis with a zero dose has that too, and one more decade. */
  private static double[] grid(double[] x, boolean log) {
    double least = Arrays.stream(x).filter(value -> !log || value > 0).min().orElseThrow();
    double greatest = Arrays.stream(x).max().orElseThrow();
    boolean zero = log && Arrays.stream(x).anyMatch(value -> value == 0);
    double from = log ? Math.log(zero ? least / 10 : least) : least;
    double to = log ? Math.log(greatest) : greatest;
    DoubleStream steps =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(k -> from + (to - from) * k / (CURVE_POINTS - 1));
    return DoubleStream.concat(
            zero ? DoubleStream.of(0) : DoubleStream.empty(), log ? steps.map(Math::exp) : steps)
        .toArray();
  }

  private Picture.Curve curve(
      RowFunction mean, Uncertain parameters, int input, double[] grid, int anyRow) {
    double[][] along = new double[columns.length][grid.length];
    for (int i = 0; i < along.length; i++) {
      Arrays.fill(along[i], columns[i][anyRow]);
    }
    along[input] = grid;
    RowFunction.Values values = mean.at(parameters, along, Rows.range(0, grid.length));
    double critical = pivot.critical(parameters.degreesOfFreedom());
    return new Picture.Curve(
        grid, values.values(), values.limits(-critical), values.limits(critical), pivot.level());
  }

  private Picture picture(
      Rows group, Fit fit, Picture.Axes axes, Picture.Points points, Picture.Curve curve) {
    Estimate estimate = fit.estimate();
    List<Step> steps =
        estimate.search().trace().stream()
            .filter(step -> step.accepted() || step.iteration() == 0)
            .toList();
    double sign = dataset.problem().sign();
    String label =
        dataset.problem().learner() == Learner.FIT
            ? "RSS"
            : model instanceof Likelihood ? "Log-likelihood" : "Objective";
    Picture.Trace trace =
        new Picture.Trace(
            label,
            steps.stream().mapToDouble(Step::iteration).toArray(),
            steps.stream().mapToDouble(step -> sign * step.objective()).toArray());
    return new Picture(
        dataset.describe(group), estimate.status(), estimate.message(), axes, points, curve, trace);
  }
}
