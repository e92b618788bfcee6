package org.lmnodes.knime;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.knime.bridge.StoredSettings;

/** A node whose settings, and all checks of them, are the engine's. */
abstract class SettingsNodeModel extends NodeModel {
  private final Settings defaults;
  private Settings settings;

  SettingsNodeModel(PortType[] inputs, PortType[] outputs, Settings defaults) {
    super(inputs, outputs);
    this.defaults = defaults;
    this.settings = defaults;
  }

  /**
   * The specs of the outputs.
   *
   * @throws InputException if the settings do not suit these inputs
   */
  abstract PortObjectSpec[] outputSpecs(PortObjectSpec[] inputs);

  final Settings settings() {
    return settings;
  }

  final void warn(List<String> sentences) {
    if (!sentences.isEmpty()) {
      setWarningMessage(String.join("\n", sentences));
    }
  }

  @Override
  protected final PortObjectSpec[] configure(PortObjectSpec[] inputs)
      throws InvalidSettingsException {
    try {
      return outputSpecs(inputs);
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  @Override
  protected final void saveSettingsTo(NodeSettingsWO stored) {
    StoredSettings.save(settings, stored);
  }

  @Override
  protected final void validateSettings(NodeSettingsRO stored) throws InvalidSettingsException {
    StoredSettings.load(defaults, stored);
  }

  @Override
  protected final void loadValidatedSettingsFrom(NodeSettingsRO stored)
      throws InvalidSettingsException {
    settings = StoredSettings.load(defaults, stored);
  }
}
