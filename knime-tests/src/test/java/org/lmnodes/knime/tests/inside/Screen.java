package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;
import org.knime.core.node.workflow.NodeContext;

/** The widgets of an open dialog or view, found by name or text and used on the event thread. */
record Screen(Component root) {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final int POLL_MILLIS = 20;

  static <T> T onEventThread(Callable<T> action) {
    FutureTask<T> task = new FutureTask<>(action);
    EventQueue.invokeLater(task);
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause().getMessage(), e.getCause());
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static void act(Runnable action) {
    onEventThread(Executors.callable(action));
  }

  /** Runs an action as KNIME runs those of a node's dialog and view. */
  static <T> T forNode(FlowNode node, Callable<T> action) {
    return onEventThread(
        () -> {
          NodeContext.pushContext(node.container());
          try {
            return action.call();
          } finally {
            NodeContext.removeLastContext();
          }
        });
  }

  /** Waits for what background work brings about. */
  static void await(String what, Callable<Boolean> condition) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!onEventThread(condition)) {
      assertThat(Instant.now()).as("the wait for " + what).isBefore(deadline);
      Thread.sleep(POLL_MILLIS);
    }
  }

  <C> Stream<C> all(Class<C> type) {
    return tree(root).filter(type::isInstance).map(type::cast);
  }

  private static Stream<Component> tree(Component component) {
    Component[] children = component instanceof Container c ? c.getComponents() : new Component[0];
    return Stream.concat(Stream.of(component), Stream.of(children).flatMap(Screen::tree));
  }

  <C extends Component> C find(Class<C> type, String name) {
    return all(type)
        .filter(component -> name.equals(component.getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + type.getSimpleName() + " " + name));
  }

  AbstractButton button(String text) {
    return all(AbstractButton.class)
        .filter(button -> text.equals(button.getText()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no button " + text));
  }

  void click(String text) {
    act(() -> button(text).doClick(0));
  }

  void type(String name, String text) {
    act(() -> find(JTextComponent.class, name).setText(text));
  }

  void choose(String name, String item) {
    act(() -> find(JComboBox.class, name).setSelectedItem(item));
  }

  void select(String name, int index) {
    act(() -> find(JList.class, name).setSelectedIndex(index));
  }

  /** Selects a list's item and does what a key does there. */
  void press(String name, int index, int key) {
    select(name, index);
    act(
        () ->
            find(JList.class, name)
                .getActionForKeyStroke(KeyStroke.getKeyStroke(key, 0))
                .actionPerformed(new ActionEvent(root, ActionEvent.ACTION_PERFORMED, "")));
  }

  /** All text within a named part; to be called on the event thread. */
  String text(String name) {
    return new Screen(find(Component.class, name))
        .all(JTextComponent.class)
        .map(JTextComponent::getText)
        .collect(Collectors.joining("\n"));
  }

  String read(String name) {
    return onEventThread(() -> text(name));
  }

  /** Waits until a named part holds some text. */
  void await(String name, String part) throws InterruptedException {
    try {
      await(name, () -> text(name).contains(part));
    } catch (AssertionError e) {
      assertThat(read(name)).as(name).contains(part);
    }
  }

  /** The texts that Swing runs as markup: of labels, buttons, cells of all kinds and tool tips. */
  List<String> markup() {
    return onEventThread(
        () -> {
          List<String> found = new ArrayList<>();
          Consumer<Component> check = c -> tree(c).flatMap(Screen::markup).forEach(found::add);
          check.accept(root);
          all(JList.class).forEach(list -> render((JList<?>) list, check));
          all(JComboBox.class).forEach(box -> render((JComboBox<?>) box, check));
          all(JTable.class).forEach(table -> render(table, check));
          return found;
        });
  }

  private static Stream<String> markup(Component component) {
    if (!(component instanceof JComponent shown)) {
      return Stream.empty();
    }
    boolean html = shown.getClientProperty(BasicHTML.propertyKey) != null;
    return Stream.concat(
        html ? Stream.of(shown.toString()) : Stream.empty(),
        Stream.ofNullable(shown.getToolTipText()).filter(BasicHTML::isHTMLString));
  }

  private static <T> void render(JComboBox<T> box, Consumer<Component> check) {
    JList<T> list = new JList<>(box.getModel());
    list.setCellRenderer(box.getRenderer());
    render(list, check);
  }

  private static <T> void render(JList<T> list, Consumer<Component> check) {
    for (int i = 0; i < list.getModel().getSize(); i++) {
      T item = list.getModel().getElementAt(i);
      check.accept(list.getCellRenderer().getListCellRendererComponent(list, item, i, true, true));
    }
  }

  private static void render(JTable table, Consumer<Component> check) {
    for (int row = 0; row < table.getRowCount(); row++) {
      for (int column = 0; column < table.getColumnCount(); column++) {
        check.accept(table.prepareRenderer(table.getCellRenderer(row, column), row, column));
      }
    }
  }
}
