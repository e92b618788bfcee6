package org.lmnodes.knime.ui;

import java.awt.CardLayout;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.knime.ui.state.Cell;
import org.lmnodes.knime.ui.state.LearnerState;
import org.lmnodes.knime.ui.state.PreviewState;

/** A learner's first tab: lists, editor, preview and grid, or in their place the curve picker. */
final class ModelTab extends JPanel {
  /** The settings that this tab edits, which no form needs to show. */
  static final List<Setting<?>> SETTINGS =
      Stream.concat(Stream.of(ModelSettings.TEXT), Stream.of(Cell.values()).map(Cell::setting))
          .toList();

  private static final String EDITOR = "editor";
  private static final String PICKER = "picker";

  private final LearnerState state;
  private final CardLayout cards = new CardLayout();
  private final ModelEditor editor;
  private final Palette palette;
  private final ParameterGrid grid;
  private final CurvePicker picker;

  ModelTab(LearnerState state) {
    this.state = state;
    editor = new ModelEditor(state, this::pickCurve);
    palette = new Palette(state.learner(), editor::insert);
    grid = new ParameterGrid(state.sheet(), state.preview());
    picker = new CurvePicker(state, editor::insert, () -> cards.show(this, EDITOR));
    JSplitPane upper = Layouts.split(JSplitPane.HORIZONTAL_SPLIT, editor, preview(), 0.5);
    JSplitPane work =
        Layouts.split(JSplitPane.VERTICAL_SPLIT, upper, Layouts.sized(grid, 790, 190), 0.65);
    setLayout(cards);
    setBorder(Look.padding(Look.MARGIN, Look.MARGIN));
    add(Layouts.split(JSplitPane.HORIZONTAL_SPLIT, palette, work, 0), EDITOR);
    add(picker, PICKER);
  }

  private JPanel preview() {
    PreviewState preview = state.preview();
    JButton fit = Widgets.button("Try fit", this::tryFit);
    JButton cancel = Widgets.button("Stop", preview::cancel);
    JButton use = Widgets.button("Use these values as starts", state::usePreviewAsStarts);
    preview.onChange(
        () -> {
          fit.setEnabled(preview.canFit());
          cancel.setEnabled(preview.isBusy());
          use.setEnabled(preview.hasValues() && !preview.isBusy());
        });
    JPanel picture = Layouts.sized(new PreviewPane(preview), 360, 320);
    return Layouts.column(null, picture, Layouts.strip(fit, cancel, use));
  }

  private void tryFit() {
    grid.commit();
    state.tryFit();
  }

  private void pickCurve() {
    cards.show(this, PICKER);
    picker.open();
  }

  /** Shows what the state has just been opened with. */
  void load() {
    cards.show(this, EDITOR);
    editor.load();
    palette.load(state.columns());
    picker.load();
  }

  ParameterGrid grid() {
    return grid;
  }
}
