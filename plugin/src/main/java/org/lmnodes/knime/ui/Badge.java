package org.lmnodes.knime.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import javax.swing.Icon;
import org.lmnodes.knime.ui.state.Finding;
import org.lmnodes.solver.Status;

/** The round sign of a level, which differs from the others by its mark as well as its colour. */
record Badge(Finding.Level level) implements Icon {
  private static final int SIZE = 14;

  static Badge of(Status status) {
    return new Badge(status.converged() ? Finding.Level.FINE : Finding.Level.ERROR);
  }

  @Override
  public void paintIcon(Component component, Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create(x, y, SIZE, SIZE);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Look.of(level));
    g.fillOval(0, 0, SIZE, SIZE);
    g.setColor(Color.WHITE);
    g.setStroke(new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (double[] line : mark()) {
      g.draw(new Line2D.Double(line[0], line[1], line[2], line[3]));
    }
    g.dispose();
  }

  /** The strokes of a cross, an exclamation mark, an i or a tick. */
  private double[][] mark() {
    return switch (level) {
      case ERROR -> new double[][] {{4.5, 4.5, 9.5, 9.5}, {9.5, 4.5, 4.5, 9.5}};
      case QUESTION, WARNING -> new double[][] {{7, 3.5, 7, 7.5}, {7, 10.4, 7, 10.5}};
      case NOTE -> new double[][] {{7, 3.5, 7, 3.6}, {7, 6.5, 7, 10.5}};
      case FINE -> new double[][] {{4, 7.3, 6.2, 9.5}, {6.2, 9.5, 10, 4.8}};
    };
  }

  @Override
  public int getIconWidth() {
    return SIZE;
  }

  @Override
  public int getIconHeight() {
    return SIZE;
  }
}
