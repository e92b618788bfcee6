package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.lmnodes.knime.ui.state.Finding;

/** A finding's words beside the sign of its level. */
final class Message extends JPanel {
  private final JLabel badge = Widgets.label("");
  private final Paragraph words = new Paragraph();
  private final JPanel body = new JPanel(new BorderLayout(0, 2));

  Message() {
    super(new BorderLayout(Look.GAP, 0));
    setOpaque(false);
    badge.setVerticalAlignment(SwingConstants.TOP);
    add(badge, BorderLayout.WEST);
    body.setOpaque(false);
    body.add(words, BorderLayout.NORTH);
    add(body);
  }

  /** Puts buttons below the words. */
  void offer(List<JButton> buttons) {
    body.add(Layouts.strip(buttons.toArray(JButton[]::new)), BorderLayout.WEST);
  }

  void show(Finding finding) {
    badge.setIcon(new Badge(finding.level()));
    words.show(finding.message(), finding.level() == Finding.Level.ERROR ? Look.BAD : Look.INK);
  }
}
