package org.lmnodes.analysis.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;

/** Immutable, valid values for the settings of one learner or of the predictor. */
public final class Settings {
  private final List<Setting<?>> definitions;
  private final Map<Setting<?>, String> given;

  private Settings(List<Setting<?>> definitions, Map<Setting<?>, String> given) {
    this.definitions = definitions;
    this.given = given;
  }

  /** The defaults of these settings. */
  public static Settings defaults(List<Setting<?>> definitions) {
    return new Settings(List.copyOf(definitions), Map.of());
  }

  /** The settings that exist here, in the order in which they are shown. */
  public List<Setting<?>> definitions() {
    return definitions;
  }

  /** The value in effect: the default if none was given or if the setting does not apply. */
  public <T> T get(Setting<T> setting) {
    String text = given.get(setting);
    return text == null || !applies(setting) ? setting.defaultValue() : setting.parse(text);
  }

  /** The value as text for storing and showing, whether or not the setting applies. */
  public <T> String text(Setting<T> setting) {
    String text = given.get(setting);
    return text == null ? setting.type().format(setting.defaultValue()) : text;
  }

  /** Whether the setting has an effect, given the others. */
  public boolean applies(Setting<?> setting) {
    return setting.condition().map(this::holds).orElse(true);
  }

  private boolean holds(Setting.Condition condition) {
    return applies(condition.setting()) && condition.values().contains(text(condition.setting()));
  }

  /**
   * These settings with another value for one.
   *
   * @throws InputException if the value is out of range or the setting does not exist here
   */
  public <T> Settings with(Setting<T> setting, T value) {
    return withText(setting, setting.type().format(value));
  }

  /** As {@link #with(Setting, Object)}, by key and text. */
  public Settings with(String key, String text) {
    for (Setting<?> setting : definitions) {
      if (setting.key().equals(key)) {
        return withText(setting, text);
      }
    }
    throw new InputException("There is no setting '" + key + "'.");
  }

  private <T> Settings withText(Setting<T> setting, String text) {
    if (!definitions.contains(setting)) {
      throw setting.invalid("there is no such setting here.");
    }
    Map<Setting<?>, String> changed = new LinkedHashMap<>(given);
    changed.put(setting, setting.type().format(setting.parse(text)));
    return new Settings(definitions, changed);
  }

  /**
   * These settings with what was given made to apply. Where a given setting depends on another that
   * was not given, and only one value of that makes it apply, that value is taken: naming a damping
   * rule implies the custom method. This suits flags; a dialog keeps unused values instead.
   *
   * @throws InputException if a given setting would still have no effect
   */
  public Settings requireEffect() {
    Settings implied = this;
    for (Setting<?> setting : given.keySet()) {
      implied = implied.imply(setting, setting);
    }
    return implied;
  }

  private Settings imply(Setting<?> wanted, Setting<?> link) {
    Setting.Condition condition = link.condition().orElse(null);
    if (condition == null) {
      return this;
    }
    Setting<?> other = condition.setting();
    if (condition.values().contains(text(other))) {
      return imply(wanted, other);
    }
    if (given.containsKey(other) || condition.values().size() > 1) {
      throw wanted.invalid("this has an effect only when " + condition.describe() + ".");
    }
    return withText(other, condition.values().get(0)).imply(wanted, other);
  }

  /** Every setting's value as text, by key and in order. */
  public Map<String, String> toMap() {
    Map<String, String> texts = new LinkedHashMap<>();
    definitions.forEach(setting -> texts.put(setting.key(), text(setting)));
    return texts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && toMap().equals(settings.toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }
}
