package org.lmnodes.analysis;

import org.lmnodes.solver.Status;

/**
 * All that is needed to draw one group's fit. Any of its parts may be empty: a plain objective has
 * only a trace, and a fit that never began has only points.
 *
 * @param group the group in words, such as "plate = A, well = 7"; empty without group columns
 */
public record Picture(
    String group,
    Status status,
    String message,
    Axes axes,
    Points points,
    Curve curve,
    Trace trace) {

  /**
   * The axes of the main panel.
   *
   * @param againstFitted whether x is the fitted value, as it is unless there is just one predictor
   * @param logX whether x is a dose, best shown on a log axis; it may still be 0 for some points
   */
  public record Axes(String x, String y, boolean againstFitted, boolean logX) {}

  /**
   * The observations, thinned if there are many. A residual is {@code y - fitted}; {@code fitted}
   * is NaN where there is no fit.
   *
   * @param total how many there are before thinning
   */
  public record Points(double[] x, double[] y, double[] fitted, int total) {
    /** No observations. */
    public static final Points NONE = new Points(new double[0], new double[0], new double[0], 0);
  }

  /**
   * The fitted curve at rising x, and its confidence band, which is NaN where there is none.
   *
   * @param level the band's level, as a fraction
   */
  public record Curve(double[] x, double[] y, double[] lower, double[] upper, double level) {
    /** No curve. */
    public static final Curve NONE =
        new Curve(new double[0], new double[0], new double[0], new double[0], Double.NaN);
  }

  /**
   * The objective at the start and after each accepted step.
   *
   * @param label what the objective is, such as "RSS" or "Log-likelihood"
   */
  public record Trace(String label, double[] iteration, double[] objective) {}
}
