package org.lmnodes.plot;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/**
 * Shows a {@link Scale}. JFreeChart sees only positions from 0 to 1, since its own axes have no
 * break and lose their ticks at very small or very narrow ranges.
 */
final class ScaleAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final double LABEL_GAP = 10;
  private static final double LABEL_PITCH = 30;
  private static final int MOST_LABELS = 10;

  private final transient Scale scale;
  private final int mostLabels;

  /** An axis for a panel of this width or height, by which it chooses how many labels to show. */
  ScaleAxis(Scale scale, String label, double room) {
    super(label);
    this.scale = scale;
    this.mostLabels = (int) Math.max(3, Math.min(room / LABEL_PITCH - 1, MOST_LABELS));
    setRange(0, 1);
    setLabelFont(Style.LABEL);
    setLabelPaint(Style.INK);
    setTickLabelFont(Style.SMALL);
    setTickLabelPaint(Style.INK);
    setTickLabelInsets(new RectangleInsets(6, 7, 2, 7));
    setAxisLinePaint(Style.INK);
    setAxisLineStroke(Style.THIN);
    setTickMarkPaint(Style.INK);
    setTickMarkStroke(Style.THIN);
    setTickMarkOutsideLength(4);
    setMinorTickMarksVisible(true);
    setMinorTickMarkOutsideLength(2);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (Scale.Tick tick : horizontal ? across(g, area.getWidth()) : scale.ticks(mostLabels)) {
      TickType type = tick.major() ? TickType.MAJOR : TickType.MINOR;
      ticks.add(new NumberTick(type, tick.position(), tick.label(), anchor, anchor, 0));
    }
    return ticks;
  }

  /** The most ticks whose labels do not touch. */
  private List<Scale.Tick> across(Graphics2D g, double length) {
    FontMetrics font = g.getFontMetrics(Style.SMALL);
    for (int labels = mostLabels; ; labels--) {
      List<Scale.Tick> ticks =
          scale.ticks(labels).stream().map(tick -> clearOfZero(tick, font, length)).toList();
      if (labels == 2 || !crowded(ticks, font, length)) {
        return ticks;
      }
    }
  }

  /** A label that touches that of a zero dose gives way, so that the others need not thin out. */
  private Scale.Tick clearOfZero(Scale.Tick tick, FontMetrics font, double length) {
    double distance = (tick.position() - LogScale.ZERO) * length;
    boolean touches =
        distance > 0 && distance < font.stringWidth("0" + tick.label()) / 2.0 + LABEL_GAP;
    return hasBreak() && touches ? new Scale.Tick(tick.position(), tick.major(), "") : tick;
  }

  private boolean hasBreak() {
    return scale instanceof LogScale log && log.withZero();
  }

  private static boolean crowded(List<Scale.Tick> ticks, FontMetrics font, double length) {
    double free = Double.NEGATIVE_INFINITY;
    for (Scale.Tick tick : ticks) {
      if (!tick.label().isEmpty()) {
        double half = font.stringWidth(tick.label()) / 2.0;
        double middle = tick.position() * length;
        if (middle - half < free || middle + half > length + Panel.RIGHT_MARGIN) {
          return true;
        }
        free = middle + half + LABEL_GAP;
      }
    }
    return false;
  }

  @Override
  protected void drawAxisLine(Graphics2D g, double cursor, Rectangle2D area, RectangleEdge edge) {
    super.drawAxisLine(g, cursor, area, edge);
    if (hasBreak()) {
      double x = valueToJava2D(LogScale.BREAK, area, edge);
      g.setPaint(Color.WHITE);
      g.fill(new Rectangle2D.Double(x - 2, cursor - 2, 4, 4));
      g.setPaint(Style.INK);
      g.draw(new Line2D.Double(x - 4, cursor + 4, x, cursor - 4));
      g.draw(new Line2D.Double(x, cursor + 4, x + 4, cursor - 4));
    }
  }
}
