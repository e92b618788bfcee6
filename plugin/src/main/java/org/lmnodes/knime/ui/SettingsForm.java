package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.knime.ui.state.Draft;
import org.lmnodes.knime.ui.state.Finding;
import org.lmnodes.knime.ui.state.Outline;
import org.lmnodes.table.Schema;

/**
 * A row for each of some settings: label, widget and help. A setting is indented below the one on
 * which it depends, and hidden while it does not apply. Below the rows stands one finding.
 */
final class SettingsForm extends JPanel {
  private static final int LABEL_WIDTH = 190;
  private static final int CONTROL_WIDTH = 230;
  private static final int INDENT = 14;

  /** Lowers a text's first line to that of the text in a field. */
  private static final int TEXT_OFFSET = 4;

  private record Row(Setting<?> setting, Control control, Paragraph help, List<JComponent> parts) {}

  private final Draft draft;
  private final List<Row> rows = new ArrayList<>();
  private final Page page = new Page();
  private final Message footer = new Message();
  private final Map<Setting<?>, String> shown = new HashMap<>();
  private Schema columns = Schema.EMPTY;

  /** Whether a widget and the draft are being made equal, in either direction. */
  private boolean copying;

  SettingsForm(Draft draft, List<Setting<?>> settings) {
    super(new BorderLayout());
    this.draft = draft;
    page.setBorder(Look.padding(2 * Look.MARGIN, 2 * Look.MARGIN));
    for (Outline.Line line : Outline.of(settings)) {
      Row row = row(line);
      rows.add(row);
      page.addRow(Look.MARGIN, row.parts().toArray(JComponent[]::new));
    }
    JScrollPane scrolling = Layouts.scrolling(page);
    scrolling.setBorder(Look.padding(0, 0));
    // However many rows there are, the dialog's size is that of its first tab.
    scrolling.setPreferredSize(new Dimension(0, 0));
    add(scrolling);
    footer.setName("footer");
    footer.setOpaque(true);
    footer.setBorder(Look.padding(Look.MARGIN, 2 * Look.MARGIN));
    footer.setVisible(false);
    add(footer, BorderLayout.SOUTH);
    draft.onChange(this::refresh);
  }

  private Row row(Outline.Line line) {
    Setting<?> setting = line.setting();
    Control control = Controls.of(setting, text -> enter(setting, text));
    JLabel label = Widgets.label(setting.label());
    label.setBorder(BorderFactory.createEmptyBorder(TEXT_OFFSET, line.depth() * INDENT, 0, 0));
    label.setLabelFor(control.component());
    widen(label, Math.max(LABEL_WIDTH, label.getPreferredSize().width));
    widen(control.component(), CONTROL_WIDTH);
    Paragraph help = new Paragraph();
    help.setBorder(BorderFactory.createEmptyBorder(TEXT_OFFSET, 0, 0, 0));
    return new Row(setting, control, help, List.of(label, control.component(), help));
  }

  private static void widen(JComponent component, int width) {
    Dimension size = new Dimension(width, component.getPreferredSize().height);
    component.setPreferredSize(size);
    component.setMinimumSize(size);
  }

  private void enter(Setting<?> setting, String text) {
    if (!copying) {
      copying = true;
      draft.enter(setting, text);
      copying = false;
    }
  }

  /** Adds a standing remark below the rows. */
  void addNote(String text) {
    Message note = new Message();
    note.show(Finding.of(Finding.Level.NOTE, text));
    note.setBorder(Look.padding(Look.MARGIN, 0));
    page.addRow(0, note);
  }

  /** Shows the draft's values, among these columns. */
  void load(Schema dataColumns) {
    columns = dataColumns;
    shown.clear();
    refresh();
  }

  /** Shows a finding below the rows, or none. */
  void showFooter(Optional<Finding> finding) {
    finding.ifPresent(footer::show);
    footer.setBackground(
        finding.filter(Finding::blocks).isPresent() ? Look.BAD_GROUND : Color.WHITE);
    footer.setVisible(finding.isPresent());
  }

  private void refresh() {
    for (Row row : rows) {
      follow(row);
      boolean applies = draft.values().applies(row.setting());
      row.parts().forEach(part -> part.setVisible(applies));
      Optional<String> problem = draft.problem(row.setting());
      row.help()
          .show(problem.orElse(row.control().help()), problem.isPresent() ? Look.BAD : Look.MUTED);
    }
  }

  /** Shows a value that was changed elsewhere. Text that is being typed is left as it is. */
  private void follow(Row row) {
    String text = draft.values().text(row.setting());
    if (!text.equals(shown.put(row.setting(), text)) && !copying) {
      copying = true;
      row.control().load().accept(text, columns);
      copying = false;
    }
  }
}
