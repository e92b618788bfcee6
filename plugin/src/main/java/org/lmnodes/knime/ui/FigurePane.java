package org.lmnodes.knime.ui;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.lmnodes.plot.Figure;

/** A figure at the size of the room that it has, or else blank. */
final class FigurePane extends JComponent {
  private @Nullable Figure figure;

  void show(@Nullable Figure shown) {
    figure = shown;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    if (figure != null) {
      figure.draw((Graphics2D) graphics, getWidth(), getHeight());
    }
  }
}
