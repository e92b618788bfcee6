package org.lmnodes.knime.ui;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.KeyStroke;
import org.lmnodes.table.Schema;

/**
 * Columns to tick. They keep the order of ticking, and one that the table has lost stays listed.
 */
final class ColumnChecklist {
  static final String ABSENT = "not in the table";

  private final Set<String> ticked = new LinkedHashSet<>();
  private final JCheckBox box = Widgets.plain(new JCheckBox());
  private final JList<String> list = Widgets.<String>list(this::render);
  private final Consumer<List<String>> changed;
  private Schema schema = Schema.EMPTY;

  ColumnChecklist(Consumer<List<String>> changed) {
    this.changed = changed;
    box.setBorder(Look.padding(0, Look.GAP));
    Widgets.bind(
        list, KeyStroke.getKeyStroke(KeyEvent.VK_SPACE, 0), () -> toggle(list.getSelectedIndex()));
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            toggle(Widgets.itemAt(list, event.getPoint()));
          }
        });
  }

  JComponent component() {
    return list;
  }

  void load(List<String> names, Schema columns) {
    schema = columns;
    ticked.clear();
    ticked.addAll(names);
    Widgets.fill(list, Stream.concat(names.stream(), columns.names().stream()).distinct().toList());
  }

  private void toggle(int index) {
    if (index >= 0) {
      String name = list.getModel().getElementAt(index);
      if (!ticked.remove(name)) {
        ticked.add(name);
      }
      list.repaint();
      changed.accept(List.copyOf(ticked));
    }
  }

  private Component render(
      JList<? extends String> owner, String name, int index, boolean selected, boolean focused) {
    boolean absent = schema.match(name).isEmpty();
    box.setText(absent ? name + " (" + ABSENT + ")" : name);
    box.setToolTipText(Widgets.tip(box.getText()));
    box.setSelected(ticked.contains(name));
    box.setBackground(focused ? owner.getSelectionBackground() : owner.getBackground());
    box.setForeground(focused ? owner.getSelectionForeground() : absent ? Look.BAD : Look.INK);
    return box;
  }
}
