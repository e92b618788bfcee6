package org.lmnodes.knime.ui;

import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.knime.bridge.StoredSettings;

/** A text field for every setting. */
final class SettingsForm extends JPanel {
  private final Settings defaults;
  private final Map<Setting<?>, JTextArea> fields = new LinkedHashMap<>();

  SettingsForm(Settings defaults) {
    super(new GridLayout(0, 2, 4, 4));
    this.defaults = defaults;
    for (Setting<?> setting : defaults.definitions()) {
      add(new JLabel(setting.label()));
      add(fields.computeIfAbsent(setting, unused -> new JTextArea(1, 30)));
    }
  }

  void load(NodeSettingsRO stored) {
    Settings settings = StoredSettings.loadForEditing(defaults, stored);
    fields.forEach((setting, field) -> field.setText(settings.text(setting)));
  }

  void save(NodeSettingsWO stored) throws InvalidSettingsException {
    Settings settings = defaults;
    try {
      for (var field : fields.entrySet()) {
        settings = settings.with(field.getKey().key(), field.getValue().getText());
      }
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
    StoredSettings.save(settings, stored);
  }
}
