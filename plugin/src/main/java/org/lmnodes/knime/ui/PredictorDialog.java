package org.lmnodes.knime.ui;

import java.util.Optional;
import java.util.function.Function;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.lmnodes.InputException;
import org.lmnodes.analysis.ModelSpec;
import org.lmnodes.analysis.Predictor;
import org.lmnodes.analysis.settings.Section;
import org.lmnodes.knime.bridge.Cells;
import org.lmnodes.knime.bridge.StoredSettings;
import org.lmnodes.knime.ui.state.Appended;
import org.lmnodes.knime.ui.state.Draft;
import org.lmnodes.table.Schema;

/** The dialog of LM Predictor, which says what columns its settings would append. */
public final class PredictorDialog extends NodeDialogPane {
  private static final int MODEL_PORT = 0;
  private static final int DATA_PORT = 1;

  private final Function<PortObjectSpec, ModelSpec> modelOf;
  private final Draft draft = new Draft(Predictor.defaults());
  private final SettingsForm form = new SettingsForm(draft, Predictor.defaults().definitions());
  private Optional<ModelSpec> model = Optional.empty();
  private Schema columns = Schema.EMPTY;

  /**
   * Creates the dialog.
   *
   * @param modelOf reads the spec at the model's port
   */
  public PredictorDialog(Function<PortObjectSpec, ModelSpec> modelOf) {
    this.modelOf = modelOf;
    draft.onChange(
        () -> form.showFooter(model.map(m -> Appended.describe(m, draft.values(), columns))));
    addTab(Section.OUTPUT.title(), Layouts.sized(form, 880, 330), false);
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO stored, PortObjectSpec[] specs) {
    columns = specs[DATA_PORT] instanceof DataTableSpec data ? Cells.schema(data) : Schema.EMPTY;
    model = Optional.ofNullable(specs[MODEL_PORT]).map(modelOf);
    draft.load(StoredSettings.loadForEditing(Predictor.defaults(), stored));
    form.load(columns);
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO stored) throws InvalidSettingsException {
    try {
      StoredSettings.save(draft.finish(), stored);
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }
}
