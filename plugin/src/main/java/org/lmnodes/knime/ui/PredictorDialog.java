package org.lmnodes.knime.ui;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.lmnodes.analysis.Predictor;

/** The dialog of LM Predictor. */
public final class PredictorDialog extends NodeDialogPane {
  private final SettingsForm form;

  /** Creates the dialog. */
  public PredictorDialog() {
    form = new SettingsForm(Predictor.defaults());
    addTab("Options", form);
  }

  @Override
  protected void loadSettingsFrom(NodeSettingsRO stored, PortObjectSpec[] specs) {
    form.load(stored);
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO stored) throws InvalidSettingsException {
    form.save(stored);
  }
}
