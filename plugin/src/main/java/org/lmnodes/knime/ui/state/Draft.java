package org.lmnodes.knime.ui.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;

/**
 * Settings while they are edited. Text that is no valid value is a problem of its setting, which
 * keeps its last valid value meanwhile. What the user does not touch stays exactly as it was.
 */
public final class Draft extends Observed {
  private final Map<Setting<?>, String> problems = new HashMap<>();
  private Settings values;

  /** A draft of these settings. */
  public Draft(Settings values) {
    this.values = values;
  }

  /** Begins anew from stored settings. */
  public void load(Settings stored) {
    values = stored;
    problems.clear();
    changed();
  }

  /** Takes what the user has typed or chosen for a setting. */
  public void enter(Setting<?> setting, String text) {
    try {
      values = values.with(setting.key(), text);
      problems.remove(setting);
    } catch (InputException e) {
      problems.put(setting, String.valueOf(e.getMessage()));
    }
    changed();
  }

  <T> void set(Setting<T> setting, T value) {
    enter(setting, setting.type().format(value));
  }

  /** Each setting's last valid value. */
  public Settings values() {
    return values;
  }

  /** What is wrong with a setting's text. One that does not apply is hidden, so nothing is. */
  public Optional<String> problem(Setting<?> setting) {
    return Optional.ofNullable(problems.get(setting)).filter(unused -> values.applies(setting));
  }

  /** The problems of all settings, in their order. */
  List<String> problems() {
    return values.definitions().stream().flatMap(setting -> problem(setting).stream()).toList();
  }

  /**
   * The settings to store.
   *
   * @throws InputException naming the first whose text is no valid value
   */
  public Settings finish() {
    List<String> found = problems();
    if (!found.isEmpty()) {
      throw new InputException(found.get(0));
    }
    return values;
  }
}
