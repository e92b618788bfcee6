package org.lmnodes.knime.ui;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;

/** Plain text that wraps at whatever width it is given, and asks for the height that this takes. */
final class Paragraph extends JTextArea {
  private static final int LEAST_WIDTH = 120;
  private static final int FIRST_WIDTH = 400;

  Paragraph() {
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setLineWrap(true);
    setWrapStyleWord(true);
    setFont(Look.text());
    setBorder(Look.padding(0, 0));
    // A caret that followed the text would scroll the page to this paragraph.
    DefaultCaret caret = new DefaultCaret();
    caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    setCaret(caret);
    setSize(FIRST_WIDTH, 1);
  }

  void show(String text, Color color) {
    setForeground(color);
    if (!text.equals(getText())) {
      setText(text);
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(LEAST_WIDTH, super.getPreferredSize().height);
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean rewraps = width != getWidth();
    super.setBounds(x, y, width, height);
    if (rewraps) {
      // The layout in progress has used the height for the old width.
      SwingUtilities.invokeLater(this::revalidate);
    }
  }
}
