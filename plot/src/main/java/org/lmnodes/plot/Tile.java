package org.lmnodes.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lmnodes.analysis.Picture;

/** One group's part of a figure: a heading, and below it the panels. */
record Tile(Picture picture, Kind kind) {
  /** How much of a picture is shown. */
  enum Kind {
    /** The fit, its residuals and its trace, and the message of a failure. */
    WHOLE,
    /** The same without the message, which a view shows by itself. */
    VIEW,
    /** The fit alone. */
    FIT,
    /** The curve at the start values, which has no status. */
    START;

    boolean hasAllPanels() {
      return this == WHOLE || this == VIEW;
    }
  }

  private static final double MARGIN = 10;

  /** From this ratio of width to height on, the panels stand in a row. */
  private static final double WIDE = 2.6;

  private boolean failed() {
    return kind != Kind.START && !picture.status().converged();
  }

  void draw(Graphics2D g, Rectangle2D area) {
    List<Panel> panels = panels();
    double top = drawHeading(g, area, panels.isEmpty());
    Rectangle2D rest =
        new Rectangle2D.Double(area.getX(), top, area.getWidth(), area.getMaxY() - top);
    if (panels.size() == 3 && area.getWidth() < WIDE * area.getHeight()) {
      drawWithSideStack(g, panels, rest);
    } else {
      drawInRow(g, panels, rest);
    }
  }

  private static void drawWithSideStack(Graphics2D g, List<Panel> panels, Rectangle2D area) {
    Rectangle2D upper = part(area, 0.6, 1, 0, 0.5);
    Rectangle2D lower = part(area, 0.6, 1, 0.5, 1);
    panels.get(0).draw(g, part(area, 0, 0.6, 0, 1), 0);
    panels.get(1).draw(g, upper, panels.get(2).margin(g, lower));
    panels.get(2).draw(g, lower, panels.get(1).margin(g, upper));
  }

  private static void drawInRow(Graphics2D g, List<Panel> panels, Rectangle2D area) {
    double[] edges = {0, 1.4, 2.4, 3.3};
    double total = edges[panels.size()];
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).draw(g, part(area, edges[i] / total, edges[i + 1] / total, 0, 1), 0);
    }
  }

  /** The part of an area between these fractions of its width and of its height. */
  private static Rectangle2D part(
      Rectangle2D area, double left, double right, double top, double bottom) {
    return new Rectangle2D.Double(
        area.getX() + left * area.getWidth(),
        area.getY() + top * area.getHeight(),
        (right - left) * area.getWidth(),
        (bottom - top) * area.getHeight());
  }

  private List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    Optional<Panel> fit = Panels.fit(picture, failed());
    fit.ifPresent(panels::add);
    if (kind.hasAllPanels()) {
      Panels.residuals(picture).ifPresent(panels::add);
    }
    if (kind.hasAllPanels() || (kind == Kind.FIT && fit.isEmpty())) {
      Panels.trace(picture, failed()).ifPresent(panels::add);
    }
    return panels;
  }

  /** Draws the group, the status and what else needs saying, and returns where that ends. */
  private double drawHeading(Graphics2D g, Rectangle2D area, boolean alone) {
    double x = area.getX() + MARGIN;
    double y = area.getY() + MARGIN / 2;
    double width = area.getWidth() - 2 * MARGIN;
    Color ink = failed() ? Style.FAILED : Style.INK;
    y = write(g, picture.group(), Style.TITLE, ink, x, y, width, 1);
    if (failed()) {
      String status = picture.status().label();
      boolean room = kind == Kind.WHOLE || (alone && kind == Kind.FIT);
      String text = room ? status + ": " + picture.message() : status;
      return write(g, text, Style.SMALL, ink, x, y, width, alone ? 8 : 3);
    }
    String notes = alone ? "There is nothing to draw for this model." : notes();
    return write(g, notes, Style.SMALL, Style.MUTED, x, y, width, 1);
  }

  private String notes() {
    List<String> notes = new ArrayList<>();
    if (kind.hasAllPanels()) {
      notes.add(picture.status().label());
      if (!Extent.of(picture.curve().lower()).isEmpty()) {
        BigDecimal percent = BigDecimal.valueOf(picture.curve().level()).scaleByPowerOfTen(2);
        notes.add(Text.plain(percent.stripTrailingZeros()) + "% confidence band");
      }
    }
    Picture.Points points = picture.points();
    if (points.total() > points.x().length) {
      notes.add(
          String.format(Locale.ROOT, "%,d of %,d rows shown", points.x().length, points.total()));
    }
    return String.join(" · ", notes);
  }

  private static double write(
      Graphics2D g, String text, Font font, Color ink, double x, double y, double width, int most) {
    g.setFont(font);
    g.setPaint(ink);
    FontMetrics metrics = g.getFontMetrics();
    double top = y;
    for (String line : Text.wrap(text, metrics, width, most)) {
      g.drawString(line, (float) x, (float) top + metrics.getAscent());
      top += metrics.getHeight() + 1;
    }
    return top;
  }
}
