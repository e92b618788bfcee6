package org.lmnodes.knime.ui;

import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.JTextArea;
import javax.swing.border.EmptyBorder;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.BadLocationException;

/** A text area's margin with its lines' numbers, which tell a new line from a wrapped one. */
final class LineNumbers extends EmptyBorder {
  private static final int WIDTH = 31;
  private static final Color INK = new Color(0x909090);

  LineNumbers() {
    super(Look.GAP, WIDTH, Look.GAP, Look.GAP);
  }

  @Override
  public void paintBorder(Component owner, Graphics g, int x, int y, int width, int height) {
    JTextArea area = (JTextArea) owner;
    Rectangle visible = area.getVisibleRect();
    FontMetrics metrics = area.getFontMetrics(area.getFont());
    g.setFont(area.getFont());
    g.setColor(INK);
    try {
      int first = area.getLineOfOffset(area.viewToModel2D(visible.getLocation()));
      int last = area.getLineOfOffset(area.viewToModel2D(new Point(0, (int) visible.getMaxY())));
      for (int line = first; line <= last; line++) {
        String number = Integer.toString(line + 1);
        float top = (float) area.modelToView2D(area.getLineStartOffset(line)).getY();
        float start = WIDTH - Look.GAP - metrics.stringWidth(number);
        BasicGraphicsUtils.drawString(
            area, (Graphics2D) g, number, start, top + metrics.getAscent());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("A text area has named a place outside its text", e);
    }
  }
}
