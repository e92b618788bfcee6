package org.lmnodes.knime.ui;

import java.awt.Component;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.ListSelectionModel;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * Makes Swing's components in one style. Swing runs any text that begins with {@code <html>} as
 * markup, images from the network included, and a column may have such a name: so every label,
 * button and renderer of this package passes through {@link #plain}.
 */
final class Widgets {
  private Widgets() {}

  /** Has a component show its text as it is. This must come before the text is set. */
  static <C extends JComponent> C plain(C component) {
    component.putClientProperty("html.disable", true);
    component.setFont(Look.text());
    return component;
  }

  /** Text for a tool tip, which Swing makes by itself. The space keeps it from being markup. */
  static String tip(String text) {
    return " " + text + " ";
  }

  static JLabel label(String text) {
    JLabel label = plain(new JLabel());
    label.setText(text);
    return label;
  }

  static JLabel heading(String text) {
    JLabel label = label(text);
    label.setFont(Look.heading());
    return label;
  }

  static JButton button(String text, Runnable action) {
    JButton button = plain(new JButton());
    button.setText(text);
    button.setMargin(new Insets(2, 8, 2, 8));
    button.addActionListener(event -> action.run());
    return button;
  }

  /** A list whose size is known without measuring its items, of which there may be very many. */
  static <T> JList<T> list(ListCellRenderer<T> renderer) {
    JList<T> list = plain(new JList<>());
    list.setCellRenderer(renderer);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setFixedCellWidth(1);
    list.setFixedCellHeight(rowHeight(list));
    return list;
  }

  static int rowHeight(JComponent component) {
    return component.getFontMetrics(Look.text()).getHeight() + Look.GAP;
  }

  static <T> void fill(JList<T> list, List<T> items) {
    DefaultListModel<T> model = new DefaultListModel<>();
    model.addAll(items);
    list.setModel(model);
  }

  static <T> void fill(JComboBox<T> box, List<T> items) {
    DefaultComboBoxModel<T> model = new DefaultComboBoxModel<>();
    model.addAll(items);
    box.setModel(model);
  }

  /** Runs an action on a double click on a list's item, and on Enter. */
  static <T> void onActivation(JList<T> list, Consumer<T> action) {
    Runnable activate = () -> Optional.ofNullable(list.getSelectedValue()).ifPresent(action);
    bind(list, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), activate);
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2 && itemAt(list, event.getPoint()) >= 0) {
              activate.run();
            }
          }
        });
  }

  /** The index of the item under a point, or -1 in the empty space below the last. */
  static int itemAt(JList<?> list, Point point) {
    int index = list.locationToIndex(point);
    return index >= 0 && list.getCellBounds(index, index).contains(point) ? index : -1;
  }

  /** A drop-down list of texts, as wide as it is made and not as its longest item. */
  static JComboBox<String> choice(UnaryOperator<String> title) {
    JComboBox<String> box = plain(new JComboBox<>());
    box.setRenderer(
        new DefaultListCellRenderer() {
          @Override
          public Component getListCellRendererComponent(
              JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
            plain(this);
            String text = value == null ? " " : title.apply(value.toString());
            return super.getListCellRendererComponent(list, text, index, selected, focused);
          }
        });
    box.setPrototypeDisplayValue("m".repeat(10));
    box.setMaximumRowCount(16);
    return box;
  }

  static String selected(JComboBox<String> box) {
    return Objects.toString(box.getSelectedItem(), "");
  }

  static void onEdit(JTextComponent field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  static void bind(JComponent component, KeyStroke key, Runnable action) {
    component.registerKeyboardAction(event -> action.run(), key, JComponent.WHEN_FOCUSED);
  }

  /** Lets Tab leave a component that would otherwise keep it. */
  static void passTab(JComponent component) {
    component.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    component.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }
}
