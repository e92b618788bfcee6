package org.lmnodes.knime.ui;

import java.util.List;
import java.util.Optional;
import javax.swing.table.AbstractTableModel;
import org.lmnodes.knime.ui.state.Cell;
import org.lmnodes.knime.ui.state.ParameterSheet;
import org.lmnodes.knime.ui.state.PreviewState;

/** The parameter sheet as a table: the name, its cells, its value in the preview and a note. */
final class GridModel extends AbstractTableModel {
  private static final List<Cell> CELLS = List.of(Cell.values());

  static final int NAME = 0;
  static final int START = CELLS.indexOf(Cell.START) + 1;
  static final int VALUE = CELLS.size() + 1;
  static final int NOTE = VALUE + 1;

  private final ParameterSheet sheet;
  private final PreviewState preview;
  private List<String> names = List.of();

  GridModel(ParameterSheet sheet, PreviewState preview) {
    this.sheet = sheet;
    this.preview = preview;
  }

  /** The kind of cell in a column, unless the column is only shown. */
  static Optional<Cell> cell(int column) {
    return column == NAME || column >= VALUE
        ? Optional.empty()
        : Optional.of(CELLS.get(column - 1));
  }

  /** Whether the sheet's rows are no longer these. */
  boolean isStale() {
    return !names.equals(sheet.names());
  }

  void takeRows() {
    names = sheet.names();
    fireTableDataChanged();
  }

  String name(int row) {
    return names.get(row);
  }

  @Override
  public int getRowCount() {
    return names.size();
  }

  @Override
  public int getColumnCount() {
    return NOTE + 1;
  }

  @Override
  public String getColumnName(int column) {
    return cell(column)
        .map(Cell::title)
        .orElse(column == NAME ? "Parameter" : column == VALUE ? "In preview" : "Note");
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return cell(column).filter(Cell::isSwitch).isPresent() ? Boolean.class : String.class;
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return cell(column).isPresent();
  }

  @Override
  public Object getValueAt(int row, int column) {
    String name = name(row);
    Cell cell = cell(column).orElse(null);
    if (cell != null) {
      return cell.isSwitch() ? !sheet.text(name, cell).isEmpty() : sheet.text(name, cell);
    }
    return column == NAME ? name : column == VALUE ? preview.value(name) : sheet.role(name).note();
  }

  @Override
  public void setValueAt(Object value, int row, int column) {
    String text = value instanceof Boolean on ? (on ? Cell.ON : "") : value.toString();
    sheet.enter(name(row), cell(column).orElseThrow(), text);
  }
}
