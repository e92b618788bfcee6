package org.lmnodes.knime.ui;

import java.awt.Color;
import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.UIManager;
import javax.swing.border.Border;
import org.lmnodes.knime.ui.state.Finding;

/** The colours, fonts and spacing of all dialogs and views. The colours are those of the plots. */
final class Look {
  static final Color INK = new Color(0x222222);
  static final Color MUTED = new Color(0x626262);
  static final Color RULE = new Color(0xd0d0d0);
  static final Color ACCENT = new Color(0x0072b2);
  static final Color GOOD = new Color(0x00845c);
  static final Color CAUTION = new Color(0xb87400);
  static final Color BAD = new Color(0xc43d00);
  static final Color BAD_GROUND = new Color(0xfde8df);
  static final Color OPEN_GROUND = new Color(0xfff6dc);

  static final int GAP = 6;
  static final int MARGIN = 10;

  private static final int LEAST_CODE_SIZE = 13;

  private Look() {}

  /** The platform's font for text. Its font for labels may be bold. */
  static Font text() {
    return UIManager.getFont("Label.font").deriveFont(Font.PLAIN);
  }

  static Font heading() {
    return text().deriveFont(Font.BOLD);
  }

  static Font code() {
    return new Font(Font.MONOSPACED, Font.PLAIN, Math.max(LEAST_CODE_SIZE, text().getSize()));
  }

  static Color of(Finding.Level level) {
    return switch (level) {
      case ERROR -> BAD;
      case QUESTION, WARNING -> CAUTION;
      case NOTE -> ACCENT;
      case FINE -> GOOD;
    };
  }

  static Border padding(int vertical, int horizontal) {
    return BorderFactory.createEmptyBorder(vertical, horizontal, vertical, horizontal);
  }

  static Border frame() {
    return BorderFactory.createLineBorder(RULE);
  }
}
