package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultCellEditor;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.table.TableColumn;
import org.lmnodes.InputException;
import org.lmnodes.knime.ui.state.Cell;
import org.lmnodes.knime.ui.state.Outline;
import org.lmnodes.knime.ui.state.ParameterSheet;
import org.lmnodes.knime.ui.state.PreviewState;
import org.lmnodes.knime.ui.state.Role;

/** The table of parameters, with the means to declare and remove them by hand. */
final class ParameterGrid extends JPanel {
  /** Start and preview have room for -1.2345e-10, whose end matters most. */
  private static final int[] COLUMN_WIDTHS = {94, 94, 62, 62, 44, 54, 78, 62, 94, 136};

  private final ParameterSheet sheet;
  private final GridModel model;
  private final JTable table;
  private final JTextField newNames = new JTextField(12);
  private final JLabel refusal = Widgets.label("");
  private final JButton remove = Widgets.button("Remove", this::removeSelected);

  ParameterGrid(ParameterSheet sheet, PreviewState preview) {
    super(new BorderLayout(0, Look.GAP));
    this.sheet = sheet;
    model = new GridModel(sheet, preview);
    table = Widgets.plain(new JTable(model));
    table.setName("parameters");
    styleTable();
    table.setDefaultRenderer(String.class, new TextRenderer());
    table.setDefaultRenderer(Boolean.class, tinted(table.getDefaultRenderer(Boolean.class)));
    table.setDefaultEditor(String.class, new TextEditor(this::selectNextRow));
    table.getSelectionModel().addListSelectionListener(event -> enableRemove());

    newNames.setName("new parameters");
    newNames.setToolTipText("Declares parameters that the text does not show, as in: a, b=2");
    newNames.addActionListener(event -> addListed());
    Widgets.onEdit(newNames, () -> refuse(""));
    refusal.setForeground(Look.BAD);
    Box tools =
        Layouts.strip(
            Widgets.label("Another name"),
            newNames,
            Widgets.button("Add", this::addListed),
            remove);
    add(Layouts.row(Widgets.heading("Parameters"), refusal, tools), BorderLayout.NORTH);
    add(Layouts.scrolling(table));
    sheet.onChange(this::refresh);
    preview.onChange(table::repaint);
  }

  private void styleTable() {
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.setSurrendersFocusOnKeystroke(true);
    table.setRowHeight(Widgets.rowHeight(table));
    table.setGridColor(Look.RULE);
    table.setShowGrid(true);
    table.setAutoResizeMode(JTable.AUTO_RESIZE_SUBSEQUENT_COLUMNS);
    table.getTableHeader().setReorderingAllowed(false);
    TableCellRenderer heading = table.getTableHeader().getDefaultRenderer();
    for (int c = 0; c < model.getColumnCount(); c++) {
      String help = GridModel.cell(c).map(Cell::help).orElse(null);
      TableColumn column = table.getColumnModel().getColumn(c);
      int title = table.getFontMetrics(Look.text()).stringWidth(model.getColumnName(c));
      column.setMinWidth(c == GridModel.START ? COLUMN_WIDTHS[c] : title + Look.GAP + 2);
      column.setPreferredWidth(COLUMN_WIDTHS[c]);
      column.setHeaderRenderer(
          (owner, value, selected, focused, row, index) -> {
            Component shown =
                heading.getTableCellRendererComponent(owner, value, selected, focused, row, index);
            ((JComponent) shown).setToolTipText(help);
            return shown;
          });
    }
  }

  /** Takes the text of a cell that is still being edited. */
  void commit() {
    if (table.isEditing()) {
      table.getCellEditor().stopCellEditing();
    }
  }

  /** Drops whatever was being typed when the dialog was last closed. */
  void abandonEdit() {
    table.removeEditor();
    newNames.setText("");
  }

  private void refresh() {
    if (model.isStale()) {
      // A cell in editing belongs to a row that is about to move.
      commit();
      model.takeRows();
    }
    refuse("");
    enableRemove();
    table.repaint();
  }

  private List<String> selectedEntries() {
    return IntStream.of(table.getSelectedRows())
        .filter(row -> row < model.getRowCount())
        .mapToObj(model::name)
        .filter(sheet::hasEntry)
        .toList();
  }

  private void selectNextRow() {
    commit();
    int next = Math.min(table.getSelectedRow() + 1, table.getRowCount() - 1);
    table.changeSelection(next, table.getSelectedColumn(), false, false);
  }

  private void enableRemove() {
    remove.setEnabled(!selectedEntries().isEmpty());
  }

  private void removeSelected() {
    commit();
    sheet.remove(selectedEntries());
  }

  private void addListed() {
    if (newNames.getText().isBlank()) {
      refuse("First type its name.");
      newNames.requestFocusInWindow();
      return;
    }
    try {
      sheet.declareListed(newNames.getText());
      newNames.setText("");
    } catch (InputException e) {
      refuse(Outline.sentence(String.valueOf(e.getMessage())));
    }
  }

  private void refuse(String reason) {
    refusal.setText(reason);
    refusal.setToolTipText(reason.isEmpty() ? null : Widgets.tip(reason));
  }

  private Color ground(int row, boolean selected) {
    Role role = sheet.role(model.name(row));
    if (selected) {
      return table.getSelectionBackground();
    }
    return role == Role.SUSPECT
        ? Look.BAD_GROUND
        : role == Role.OFFERED ? Look.OPEN_GROUND : table.getBackground();
  }

  private TableCellRenderer tinted(TableCellRenderer renderer) {
    return (owner, value, selected, focused, row, column) -> {
      Component shown =
          renderer.getTableCellRendererComponent(owner, value, selected, focused, row, column);
      shown.setBackground(ground(row, selected));
      return shown;
    };
  }

  /** Shows bad cells in red, what cannot be edited in grey, and an empty start as automatic. */
  private final class TextRenderer extends DefaultTableCellRenderer {
    TextRenderer() {
      Widgets.plain(this);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(owner, value, selected, focused, row, column);
      String name = model.name(row);

      Optional<String> problem = GridModel.cell(column).flatMap(c -> sheet.problem(name, c));
      boolean automatic = column == GridModel.START && getText().isEmpty();
      boolean muted = automatic || column >= GridModel.VALUE || sheet.role(name) == Role.UNUSED;
      setToolTipText(getText().isEmpty() ? null : Widgets.tip(problem.orElse(getText())));
      if (automatic && sheet.startsItself(name)) {
        setText("auto");
      }
      setHorizontalAlignment(column == GridModel.NAME || column == GridModel.NOTE ? LEFT : RIGHT);
      setBorder(BorderFactory.createCompoundBorder(getBorder(), Look.padding(0, 3)));
      setBackground(problem.isPresent() ? Look.BAD_GROUND : ground(row, selected));
      Color ink = selected ? owner.getSelectionForeground() : muted ? Look.MUTED : Look.INK;
      setForeground(problem.isPresent() ? Look.BAD : ink);
      return this;
    }
  }

  /** Edits as a spreadsheet does: typing replaces the cell's text, and Enter moves down. */
  private static final class TextEditor extends DefaultCellEditor {
    TextEditor(Runnable moveDown) {
      super(Widgets.plain(new JTextField()));
      JTextField field = (JTextField) editorComponent;
      field.setBorder(BorderFactory.createLineBorder(Look.ACCENT));
      field.setHorizontalAlignment(SwingConstants.RIGHT);
      field.addActionListener(event -> moveDown.run());
    }

    @Override
    public Component getTableCellEditorComponent(
        JTable owner, Object value, boolean selected, int row, int column) {
      JTextField field =
          (JTextField) super.getTableCellEditorComponent(owner, value, selected, row, column);
      field.selectAll();
      return field;
    }
  }
}
