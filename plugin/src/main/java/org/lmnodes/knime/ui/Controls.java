package org.lmnodes.knime.ui;

import java.awt.Insets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JRadioButton;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.text.JTextComponent;
import org.lmnodes.analysis.settings.RunSettings;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.knime.ui.state.Outline;
import org.lmnodes.table.Schema;

/** Picks a setting's widget by the type of its values, so that a new setting needs no code here. */
final class Controls {
  private static final int STATEMENTS_HEIGHT = 120;
  private static final int COLUMNS_HEIGHT = 132;

  private final Setting<?> setting;
  private final Consumer<String> enter;

  private Controls(Setting<?> setting, Consumer<String> enter) {
    this.setting = setting;
    this.enter = enter;
  }

  /** The widget of a setting, which passes every edit to {@code enter}. */
  static Control of(Setting<?> setting, Consumer<String> enter) {
    return new Controls(setting, enter).pick();
  }

  private Control pick() {
    ValueType<?> type = setting.type();
    if (setting.equals(RunSettings.THREADS) && type instanceof ValueType.Whole range) {
      return threads(range);
    } else if (type instanceof ValueType.Flag) {
      return flag();
    } else if (type instanceof ValueType.Choice<?> choice) {
      return choice(choice.options());
    } else if (type instanceof ValueType.Names names && names.ofColumns()) {
      return columns(names);
    } else if (type instanceof ValueType.Text text) {
      return switch (text.content()) {
        case PLAIN -> line();
        case EXPRESSION -> expression();
        case STATEMENTS -> statements();
        case COLUMN -> column();
      };
    }
    return line();
  }

  private Control control(JComponent shown, JComponent input, BiConsumer<String, Schema> load) {
    input.setName(setting.key());
    input.getAccessibleContext().setAccessibleName(setting.label());
    return new Control(shown, setting.help(), load);
  }

  private Control line() {
    JTextField field = Widgets.plain(new JTextField());
    field.setMargin(new Insets(2, 3, 2, 3));
    Widgets.onEdit(field, () -> enter.accept(field.getText()));
    return control(field, field, (text, schema) -> field.setText(text));
  }

  private Control flag() {
    JCheckBox box = new JCheckBox();
    box.setBorder(Look.padding(Look.GAP - 1, 0));
    box.addItemListener(event -> enter.accept(Boolean.toString(box.isSelected())));
    return control(box, box, (text, schema) -> box.setSelected(Boolean.parseBoolean(text)));
  }

  private Control choice(List<String> options) {
    JComboBox<String> box = Widgets.choice(Outline::title);
    Widgets.fill(box, options);
    box.addActionListener(event -> enter.accept(Widgets.selected(box)));
    return control(box, box, (text, schema) -> box.setSelectedItem(text));
  }

  /** A column that the table has lost stays chosen until the user chooses another. */
  private Control column() {
    Set<String> absent = new HashSet<>();
    JComboBox<String> box =
        Widgets.choice(
            name ->
                name.isEmpty()
                    ? "(none)"
                    : absent.contains(name) ? name + " (" + ColumnChecklist.ABSENT + ")" : name);
    box.addActionListener(event -> enter.accept(Widgets.selected(box)));
    return control(
        box,
        box,
        (text, schema) -> {
          absent.clear();
          if (schema.match(text).isEmpty()) {
            absent.add(text);
          }
          Stream<String> names =
              Stream.of(List.of(""), schema.names(), List.of(text)).flatMap(List::stream);
          Widgets.fill(box, names.distinct().toList());
          box.setSelectedItem(text);
        });
  }

  private Control columns(ValueType.Names type) {
    ColumnChecklist list = new ColumnChecklist(names -> enter.accept(type.format(names)));
    return control(
        Layouts.sized(Layouts.scrolling(list.component()), 0, COLUMNS_HEIGHT),
        list.component(),
        (text, schema) -> list.load(type.parse(text), schema));
  }

  /** Free text, with the numeric columns on offer as the language spells them. */
  private Control expression() {
    JComboBox<String> box = Widgets.choice(text -> text);
    box.setEditable(true);
    JTextComponent field = (JTextComponent) box.getEditor().getEditorComponent();
    // Stored text may have line breaks, and KNIME has the box set its own text before it saves.
    field.getDocument().putProperty("filterNewlines", false);
    Widgets.onEdit(field, () -> enter.accept(field.getText()));
    return control(
        box,
        field,
        (text, schema) -> {
          Widgets.fill(
              box,
              schema.fields().stream()
                  .filter(column -> column.type().isNumeric())
                  .map(column -> Spelling.column(column.name()))
                  .toList());
          box.setSelectedItem(text);
          field.setText(text);
        });
  }

  private Control statements() {
    CodeArea area = new CodeArea("");
    Widgets.onEdit(area, () -> enter.accept(area.getText()));
    return control(
        Layouts.sized(Layouts.scrolling(area), 0, STATEMENTS_HEIGHT),
        area,
        (text, schema) -> area.load(text));
  }

  /** The stored 0, for no limit of the node's own, is a choice here and not a number to know. */
  private Control threads(ValueType.Whole range) {
    JRadioButton all = Widgets.plain(new JRadioButton("As many as KNIME allows"));
    JRadioButton some = Widgets.plain(new JRadioButton("This number:"));
    JSpinner count = Widgets.plain(new JSpinner(new SpinnerNumberModel(1, 1, range.max(), 1)));
    all.setBorder(Look.padding(Look.GAP - 2, 0));
    some.setBorder(all.getBorder());
    ButtonGroup either = new ButtonGroup();
    either.add(all);
    either.add(some);
    Runnable report =
        () -> {
          count.setEnabled(some.isSelected());
          enter.accept(some.isSelected() ? count.getValue().toString() : "0");
        };
    some.addItemListener(event -> report.run());
    count.addChangeListener(event -> report.run());
    count.setName(setting.key());
    return new Control(
        Layouts.column(all, Layouts.row(some, count, null), null),
        "KNIME's limit, set in its preferences, holds for all running nodes together, and this"
            + " node keeps to it either way. Results are the same to the last bit with any number.",
        (text, schema) -> {
          int limit = range.parse(text);
          count.setValue(Math.max(1, limit));
          count.setEnabled(limit > 0);
          (limit > 0 ? some : all).setSelected(true);
        });
  }
}
