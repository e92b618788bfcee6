package org.lmnodes.knime.ui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.knime.ui.state.CurveChoice;
import org.lmnodes.knime.ui.state.LearnerState;

/** The built-in curves with their formulas, each tried on the user's own columns. */
final class CurvePicker extends JPanel {
  private final LearnerState state;
  private final JList<Catalog.Entry> curves =
      Widgets.list(
          new ItemRenderer<>(
              ItemRenderer.Cut.REMARK,
              c -> new ItemRenderer.Item(c.signature().name(), c.formula())));
  private final JComboBox<String> response = Widgets.choice(name -> name);
  private final JComboBox<String> x = Widgets.choice(name -> name);
  private final JComboBox<String> group = Widgets.choice(CurvePicker::groupTitle);
  private final Paragraph formula = new Paragraph();
  private final Paragraph help = new Paragraph();
  private final JButton insert;
  private final Runnable close;

  /**
   * Creates the picker.
   *
   * @param addTerm inserts a curve into the model that is there
   * @param close returns to the editor
   */
  CurvePicker(LearnerState state, Consumer<CurveChoice> addTerm, Runnable close) {
    super(new BorderLayout(0, Look.MARGIN));
    this.state = state;
    this.close = close;
    insert = Widgets.button("Add at the cursor", () -> finish(addTerm));
    curves.setName("curves");
    response.setName("curve response");
    x.setName("curve x");
    group.setName("curve group");
    Widgets.fill(curves, CurveChoice.curves());
    curves.setSelectedIndex(0);
    curves.addListSelectionListener(event -> refresh());
    Widgets.onActivation(curves, curve -> finish(state::useCurve));
    response.addActionListener(event -> refresh());
    x.addActionListener(event -> refresh());
    group.addActionListener(
        event -> {
          state.draft().enter(DataSettings.GROUP, Widgets.selected(group));
          refresh();
        });
    formula.setFont(Look.code());

    JPanel list =
        Layouts.column(Layouts.header("Built-in curves"), Layouts.scrolling(curves), details());
    add(
        Layouts.split(
            JSplitPane.HORIZONTAL_SPLIT,
            Layouts.sized(list, 665, 400),
            Layouts.sized(new PreviewPane(state.curvePreview()), 325, 400),
            0.3));
    add(
        Layouts.strip(
            Widgets.button("Use as the model", () -> finish(state::useCurve)),
            insert,
            Widgets.button("Back", () -> finish(choice -> {}))),
        BorderLayout.SOUTH);
  }

  private JComponent details() {
    Page page = new Page();
    page.setBorder(Look.padding(Look.GAP, 0));
    page.addRow(Look.GAP, formula);
    page.addRow(Look.MARGIN, help);
    JPanel columns = new JPanel(new GridLayout(1, 0, 2 * Look.MARGIN, 0));
    columns.add(Layouts.row(Widgets.label("Response"), response, null));
    columns.add(Layouts.row(Widgets.label("x"), x, null));
    columns.add(Layouts.row(Widgets.label("Group by"), group, null));
    return Layouts.column(null, Layouts.sized(page, 0, 96), columns);
  }

  private static String groupTitle(String stored) {
    return stored.isEmpty() ? "(none)" : String.join(", ", DataSettings.GROUP.parse(stored));
  }

  /** Offers the data's numeric columns, or else placeholders. */
  void load() {
    List<String> names = CurveChoice.candidates(state.columns());
    for (JComboBox<String> box : List.of(x, response)) {
      Widgets.fill(box, names);
      box.getModel().setSelectedItem(names.get(box.equals(x) ? 0 : 1));
    }
  }

  /** Prepares to be shown. */
  void open() {
    insert.setEnabled(!state.draft().values().get(ModelSettings.TEXT).isBlank());
    // Without its groups a plate of curves is a cloud, so they can be chosen here too.
    String grouped = state.draft().values().text(DataSettings.GROUP);
    Stream<String> single =
        state.columns().names().stream()
            .map(name -> DataSettings.GROUP.type().format(List.of(name)));
    Widgets.fill(group, Stream.concat(Stream.of("", grouped), single).distinct().toList());
    group.setSelectedItem(grouped);
    refresh();
    curves.requestFocusInWindow();
  }

  private Optional<CurveChoice> choice() {
    return Optional.ofNullable(curves.getSelectedValue())
        .map(curve -> new CurveChoice(curve, Widgets.selected(response), Widgets.selected(x)));
  }

  private void refresh() {
    if (isVisible()) {
      choice().ifPresent(this::show);
    }
  }

  private void show(CurveChoice choice) {
    Catalog.Entry curve = choice.curve();
    formula.show(curve.signature() + " =\n  " + curve.formula(), Look.INK);
    help.show(curve.help() + " It brings its parameters and finds their starts.", Look.MUTED);
    state.previewCurve(choice);
  }

  private void finish(Consumer<CurveChoice> action) {
    state.curvePreview().clear();
    close.run();
    choice().ifPresent(action);
  }
}
