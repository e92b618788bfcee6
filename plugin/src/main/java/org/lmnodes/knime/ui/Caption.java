package org.lmnodes.knime.ui;

import java.awt.Dimension;
import javax.swing.JScrollPane;

/**
 * The room for a message below a figure. It has two lines at least, so that the figure stays still
 * for most messages, and it scrolls before it would crowd the figure out.
 */
final class Caption extends JScrollPane {
  private static final int LEAST_LINES = 2;
  private static final int MOST_LINES = 6;

  private final Page page = new Page();

  Caption(Message message) {
    super(VERTICAL_SCROLLBAR_AS_NEEDED, HORIZONTAL_SCROLLBAR_NEVER);
    page.addRow(0, message);
    setViewportView(page);
    setBorder(Look.padding(0, 0));
  }

  @Override
  public Dimension getPreferredSize() {
    int line = getFontMetrics(Look.text()).getHeight();
    int wanted = page.getPreferredSize().height;
    return new Dimension(0, Math.max(LEAST_LINES * line, Math.min(wanted, MOST_LINES * line)));
  }

  /** Unlike other scroll panes, this one changes its size with its content. */
  @Override
  public boolean isValidateRoot() {
    return false;
  }
}
