package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** Rows from the top down, as wide as their scroll pane, so that text in them wraps. */
class Page extends JPanel implements Scrollable {
  private static final int SCROLL_STEP = 16;

  private final JPanel rows = new JPanel(new GridBagLayout());

  Page() {
    super(new BorderLayout());
    rows.setOpaque(false);
    add(rows, BorderLayout.NORTH);
  }

  /** Adds a row, the last of whose parts takes the width that the others leave. */
  final void addRow(int gapBelow, Component... parts) {
    GridBagConstraints place = new GridBagConstraints();
    place.anchor = GridBagConstraints.FIRST_LINE_START;
    place.fill = GridBagConstraints.HORIZONTAL;
    for (int i = 0; i < parts.length; i++) {
      boolean last = i == parts.length - 1;
      place.gridwidth = last ? GridBagConstraints.REMAINDER : 1;
      place.weightx = last ? 1 : 0;
      place.insets = new Insets(0, 0, gapBelow, last ? 0 : 2 * Look.MARGIN);
      rows.add(parts[i], place);
    }
  }

  final void removeRows() {
    rows.removeAll();
    revalidate();
    repaint();
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return SCROLL_STEP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
