package org.lmnodes.analysis.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;

/**
 * The one definition of a setting. Its key is the command line's flag, the key in a node's settings
 * and the target of a flow variable, and so never changes.
 */
public final class Setting<T> {
  /** That another setting applies and has one of some values, given as text. */
  public record Condition(Setting<?> setting, List<String> values) {
    /** The condition in words, such as "loss is huber or cauchy". */
    public String describe() {
      return setting.key() + " is " + String.join(" or ", values);
    }
  }

  private final Section section;
  private final String key;
  private final String label;
  private final ValueType<T> type;
  private final T defaultValue;
  private final String help;
  private final @Nullable Condition condition;

  /**
   * Defines a setting.
   *
   * @param key in lower case with hyphens
   * @param label a few words for a dialog
   * @param help whole sentences of plain text
   */
  Setting(
      Section section, String key, String label, ValueType<T> type, T defaultValue, String help) {
    this.section = section;
    this.key = key;
    this.label = label;
    this.type = type;
    this.defaultValue = defaultValue;
    this.help = help;
    this.condition = null;
  }

  private Setting(Setting<T> base, Condition condition) {
    this.section = base.section;
    this.key = base.key;
    this.label = base.label;
    this.type = base.type;
    this.defaultValue = base.defaultValue;
    this.help = base.help;
    this.condition = condition;
  }

  /** This setting, applying only where another applies and has one of these values. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  final <V> Setting<T> when(Setting<V> other, V... values) {
    List<String> texts = Arrays.stream(values).map(other.type::format).collect(Collectors.toList());
    return new Setting<>(this, new Condition(other, List.copyOf(texts)));
  }

  /** Where the setting is shown. */
  public Section section() {
    return section;
  }

  /** The name by which programs know the setting. */
  public String key() {
    return key;
  }

  /** The name by which a dialog shows the setting. */
  public String label() {
    return label;
  }

  /** The values that it can take. */
  public ValueType<T> type() {
    return type;
  }

  /** Its value unless one is given. */
  public T defaultValue() {
    return defaultValue;
  }

  /** What it does. */
  public String help() {
    return help;
  }

  /** What must hold for the setting to have an effect, if anything. */
  public Optional<Condition> condition() {
    return Optional.ofNullable(condition);
  }

  /**
   * Reads a value.
   *
   * @throws InputException naming this setting, if the text is not a valid value
   */
  public T parse(String text) {
    try {
      return type.parse(text);
    } catch (InputException e) {
      throw invalid(String.valueOf(e.getMessage()), e);
    }
  }

  /** The error for a value of this setting that cannot be used. */
  public InputException invalid(String reason) {
    return new InputException(this + ": " + reason);
  }

  /** The error for a value of this setting that cannot be used, with the failure that showed it. */
  public InputException invalid(String reason, Throwable cause) {
    return new InputException(this + ": " + reason, cause);
  }

  /** The label and the key, by which users of a dialog and of flags each know it. */
  @Override
  public String toString() {
    return label + " (" + key + ")";
  }
}
