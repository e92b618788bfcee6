package org.lmnodes.plot;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** A pair of axes with layers of bands, lines and dots, each drawn over the ones before. */
final class Panel {
  /** The room right of the axes, into which the last tick label may reach. */
  static final double RIGHT_MARGIN = 20;

  /** Positions are cut to this, as Java 2D draws a line that ends very far away slowly or badly. */
  private static final double FAR = 20;

  /** The room left of the axis that most tick labels fit in, so that a grid lines up. */
  private static final double USUAL_MARGIN = 58;

  private final Scale x;
  private final Scale y;
  private final String xLabel;
  private final String yLabel;
  private final XYPlot plot = new XYPlot();
  private int layers;

  Panel(String xLabel, Scale x, String yLabel, Scale y) {
    this.x = x;
    this.y = y;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setInsets(new RectangleInsets(8, 4, 4, RIGHT_MARGIN));
  }

  /** Adds dots, which are smaller and fainter the more there are. */
  Panel dots(double[] xs, double[] ys, Color color) {
    double crowding = Math.sqrt(Math.max(1, xs.length / 100.0));
    double radius = Math.max(1.1, 2.7 / Math.sqrt(crowding));
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    renderer.setSeriesPaint(0, Style.translucent(color, Math.max(0.3, 0.8 / crowding)));
    renderer.setDrawOutlines(false);
    return add(positions(x, xs), positions(y, ys), renderer);
  }

  /** Adds a line. At a zero dose it is a short level stroke, not joined across the break. */
  Panel line(double[] xs, double[] ys, Color color, Stroke stroke) {
    return stroke(spread(xs), repeatAtZero(xs, ys), color, stroke);
  }

  /** Adds a faint line right across the panel, from one height at its left to one at its right. */
  Panel guide(double left, double right) {
    return stroke(new double[] {0, 1}, new double[] {left, right}, Style.MUTED, Style.THIN);
  }

  /** Adds a band, wherever both limits exist. */
  Panel band(double[] xs, double[] lower, double[] upper, Color color) {
    double[] at = spread(xs);
    double[] low = repeatAtZero(xs, lower);
    double[] high = repeatAtZero(xs, upper);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    int begin = 0;
    for (int end = 0; end <= at.length; end++) {
      if (end == at.length || Double.isNaN(at[end] + low[end] + high[end])) {
        if (end - begin > 1) {
          double[] outline = outline(at, low, high, begin, end);
          Color fill = Style.translucent(color, 0.18);
          renderer.addAnnotation(
              new XYPolygonAnnotation(outline, null, null, fill), Layer.BACKGROUND);
        }
        begin = end + 1;
      }
    }
    return add(new double[0], new double[0], renderer);
  }

  private static double[] outline(double[] at, double[] low, double[] high, int begin, int end) {
    double[] corners = new double[4 * (end - begin)];
    for (int i = begin; i < end; i++) {
      int along = 2 * (i - begin);
      int back = corners.length - 2 - along;
      corners[along] = at[i];
      corners[along + 1] = low[i];
      corners[back] = at[i];
      corners[back + 1] = high[i];
    }
    return corners;
  }

  private boolean beginsAtZeroDose(double[] xs) {
    return x instanceof LogScale log && log.withZero() && xs.length > 0 && xs[0] == 0;
  }

  /** The positions of rising values, with a zero dose as the two ends of a stroke and a gap. */
  private double[] spread(double[] xs) {
    double[] at = positions(x, xs);
    return beginsAtZeroDose(xs) ? replaceFirst(at, 0.01, 2 * LogScale.ZERO - 0.01) : at;
  }

  private double[] repeatAtZero(double[] xs, double[] ys) {
    double[] at = positions(y, ys);
    return beginsAtZeroDose(xs) ? replaceFirst(at, at[0], at[0]) : at;
  }

  private static double[] replaceFirst(double[] values, double first, double second) {
    double[] longer = Arrays.copyOf(new double[] {first, second, Double.NaN}, values.length + 2);
    System.arraycopy(values, 1, longer, 3, values.length - 1);
    return longer;
  }

  private static double[] positions(Scale scale, double[] values) {
    return Arrays.stream(values)
        .map(value -> Math.max(-FAR, Math.min(scale.position(value), FAR)))
        .toArray();
  }

  private Panel stroke(double[] xs, double[] ys, Color color, Stroke stroke) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, color);
    renderer.setSeriesStroke(0, stroke);
    return add(xs, ys, renderer);
  }

  private Panel add(double[] xs, double[] ys, XYLineAndShapeRenderer renderer) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("layer", new double[][] {xs, ys});
    plot.setDataset(layers, data);
    plot.setRenderer(layers++, renderer);
    return this;
  }

  /** The room that the upright axis needs for its labels. */
  double margin(Graphics2D g, Rectangle2D area) {
    ScaleAxis axis = axis(y, yLabel, g.getFontMetrics(Style.LABEL), area.getHeight());
    AxisSpace space = axis.reserveSpace(g, plot, area, RectangleEdge.LEFT, new AxisSpace());
    return Math.max(space.getLeft(), USUAL_MARGIN);
  }

  /** Draws the panel with at least this margin, by which it lines up with another. */
  void draw(Graphics2D g, Rectangle2D area, double leastMargin) {
    FontMetrics font = g.getFontMetrics(Style.LABEL);
    plot.setDomainAxis(axis(x, xLabel, font, area.getWidth()));
    plot.setRangeAxis(axis(y, yLabel, font, area.getHeight()));
    AxisSpace space = new AxisSpace();
    space.setLeft(Math.max(margin(g, area), leastMargin));
    plot.setFixedRangeAxisSpace(space);
    plot.draw(g, area.getBounds2D(), null, null, null);
  }

  private static ScaleAxis axis(Scale scale, String label, FontMetrics font, double room) {
    return new ScaleAxis(scale, Text.fit(label, font, room - USUAL_MARGIN), room);
  }
}
