package org.lmnodes.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.Optional;
import org.lmnodes.analysis.Picture;

/** The three panels of a picture, each of which exists only if there is something to put in it. */
final class Panels {
  /** A log axis needs this ratio of largest to smallest value to have two labelled ticks. */
  private static final double LEAST_LOG_RANGE = 10;

  private static final double STEEP_DESCENT = 100;

  private Panels() {}

  /** The data with curve and band, or against the fitted values with the line of equality. */
  static Optional<Panel> fit(Picture picture, boolean failed) {
    Picture.Points points = picture.points();
    Picture.Curve curve = picture.curve();
    Picture.Axes axes = picture.axes();
    if (Extent.of(points.x(), curve.x()).isEmpty()) {
      return Optional.empty();
    }
    if (axes.againstFitted()) {
      LinearScale both = LinearScale.around(Extent.of(points.x(), points.y()), false);
      Panel panel = new Panel(axes.x(), both, axes.y(), both).guide(0, 1);
      return Optional.of(panel.dots(points.x(), points.y(), failed ? Style.FAILED : Style.INK));
    }
    Extent heights = Extent.of(points.y()).towards(Extent.of(curve.y()), 1);
    if (failed) { // Such a fit has a band only in patches, if at all.
      return Optional.of(
          new Panel(axes.x(), across(picture), axes.y(), LinearScale.around(heights, false))
              .dots(points.x(), points.y(), Style.INK)
              .line(curve.x(), curve.y(), Style.FAILED, Style.DASHED));
    }
    heights = heights.towards(Extent.of(curve.lower(), curve.upper()), 0.25);
    return Optional.of(
        new Panel(axes.x(), across(picture), axes.y(), LinearScale.around(heights, false))
            .band(curve.x(), curve.lower(), curve.upper(), Style.FIT)
            .dots(points.x(), points.y(), Style.INK)
            .line(curve.x(), curve.y(), Style.FIT, Style.LINE));
  }

  static Optional<Panel> residuals(Picture picture) {
    Picture.Points points = picture.points();
    double[] residuals = new double[points.y().length];
    Arrays.setAll(residuals, i -> points.y()[i] - points.fitted()[i]);
    Extent extent = Extent.of(residuals);
    if (extent.isEmpty()) {
      return Optional.empty();
    }
    double largest = Math.max(-extent.min(), extent.max());
    Scale symmetric = LinearScale.around(new Extent(-largest, largest), false);
    Panel panel = new Panel(picture.axes().x(), across(picture), "Residual", symmetric);
    return Optional.of(panel.guide(0.5, 0.5).dots(points.x(), residuals, Style.INK));
  }

  static Optional<Panel> trace(Picture picture, boolean failed) {
    Picture.Trace trace = picture.trace();
    Extent extent = Extent.of(trace.objective());
    if (extent.isEmpty()) {
      return Optional.empty();
    }
    Scale heights =
        extent.min() > 0 && extent.max() > STEEP_DESCENT * extent.min()
            ? LogScale.around(extent, false)
            : LinearScale.around(extent, false);
    Scale steps = LinearScale.around(Extent.of(trace.iteration(), new double[] {0, 1}), true);
    Color color = failed ? Style.FAILED : Style.FIT;
    return Optional.of(
        new Panel("Iteration", steps, trace.label(), heights)
            .line(trace.iteration(), trace.objective(), color, Style.LINE)
            .dots(trace.iteration(), trace.objective(), color));
  }

  /** The horizontal scale that the fit and its residuals share. */
  static Scale across(Picture picture) {
    double[] data = picture.points().x();
    double[] curve = picture.curve().x();
    Extent all = Extent.of(data, curve);
    Extent positive = Extent.above(0, data, curve);
    boolean log =
        picture.axes().logX()
            && all.min() >= 0
            && positive.max() >= LEAST_LOG_RANGE * positive.min();
    return log ? LogScale.around(positive, all.min() == 0) : LinearScale.around(all, false);
  }
}
