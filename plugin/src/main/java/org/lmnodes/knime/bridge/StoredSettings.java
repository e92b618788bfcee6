package org.lmnodes.knime.bridge;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;

/**
 * The form of the engine's settings in a workflow. Each is one entry under its own key, and so the
 * target of a flow variable: a boolean, an int, a double, or else the text that the command line
 * takes. A key that an older workflow lacks has its default.
 */
public final class StoredSettings {
  /** KNIME keeps a key with this ending out of the list of flow-variable targets. */
  private static final String VERSION_KEY = "format-version_Internals";

  /** To be raised when a key's meaning changes; a new key needs no new version. */
  private static final int VERSION = 1;

  private StoredSettings() {}

  /** Writes every setting, also those that do not apply at present. */
  public static void save(Settings settings, NodeSettingsWO stored) {
    stored.addInt(VERSION_KEY, VERSION);
    for (Setting<?> setting : settings.definitions()) {
      String text = settings.text(setting);
      if (setting.type() instanceof ValueType.Flag flag) {
        stored.addBoolean(setting.key(), flag.parse(text));
      } else if (setting.type() instanceof ValueType.Whole whole) {
        stored.addInt(setting.key(), whole.parse(text));
      } else if (setting.type() instanceof ValueType.Real real) {
        stored.addDouble(setting.key(), real.parse(text));
      } else {
        stored.addString(setting.key(), text);
      }
    }
  }

  /**
   * Reads the settings that {@code defaults} defines.
   *
   * @throws InvalidSettingsException naming the first that is not valid, as a flow variable can be
   */
  public static Settings load(Settings defaults, NodeSettingsRO stored)
      throws InvalidSettingsException {
    if (stored.containsKey(VERSION_KEY) && stored.getInt(VERSION_KEY) > VERSION) {
      throw new InvalidSettingsException(
          "These settings were saved by a newer release of LM Nodes. Update the extension.");
    }
    Settings settings = defaults;
    for (Setting<?> setting : defaults.definitions()) {
      settings = withStored(settings, setting, stored);
    }
    return settings;
  }

  /** As {@link #load}, with the default for a value that is not valid: a dialog must still open. */
  public static Settings loadForEditing(Settings defaults, NodeSettingsRO stored) {
    Settings settings = defaults;
    for (Setting<?> setting : defaults.definitions()) {
      try {
        settings = withStored(settings, setting, stored);
      } catch (InvalidSettingsException e) {
        // The node itself reports the value.
      }
    }
    return settings;
  }

  private static Settings withStored(Settings settings, Setting<?> setting, NodeSettingsRO stored)
      throws InvalidSettingsException {
    if (!stored.containsKey(setting.key())) {
      return settings;
    }
    try {
      return settings.with(setting.key(), text(setting, stored));
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  private static String text(Setting<?> setting, NodeSettingsRO stored)
      throws InvalidSettingsException {
    if (setting.type() instanceof ValueType.Flag) {
      return Boolean.toString(stored.getBoolean(setting.key()));
    }
    if (setting.type() instanceof ValueType.Whole) {
      return Integer.toString(stored.getInt(setting.key()));
    }
    if (setting.type() instanceof ValueType.Real) {
      return Double.toString(stored.getDouble(setting.key()));
    }
    String text = stored.getString(setting.key());
    return text == null ? "" : text;
  }
}
