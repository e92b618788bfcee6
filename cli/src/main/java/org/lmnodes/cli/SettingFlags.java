package org.lmnodes.cli;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.analysis.settings.Section;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.cli.csv.Accents;
import org.lmnodes.cli.csv.Vocabulary;

/** One flag for each setting, named after its key. */
final class SettingFlags {
  private SettingFlags() {}

  /** The flags of one section's settings. */
  static List<Option> of(Settings defaults, Section section) {
    List<Option> options = new ArrayList<>();
    for (Setting<?> setting : defaults.definitions()) {
      if (setting.section() == section) {
        options.add(option(setting, defaults.text(setting)));
      }
    }
    return options;
  }

  /** The settings with the values of the flags that were given. */
  static Settings read(Settings defaults, Arguments arguments) {
    Settings settings = defaults;
    for (Setting<?> setting : defaults.definitions()) {
      String flag = flag(setting);
      if (arguments.has(flag)) {
        String joiner = joiner(setting.type());
        String text =
            joiner.isEmpty()
                ? arguments.text(flag).orElseThrow()
                : String.join(joiner, arguments.all(flag));
        settings = settings.with(setting.key(), Accents.compose(text));
      }
    }
    return settings;
  }

  /** The names in those settings that can refer to columns. */
  static Vocabulary vocabulary(Settings settings) {
    List<String> texts = new ArrayList<>();
    for (Setting<?> setting : settings.definitions()) {
      if (setting.type() instanceof ValueType.Text) {
        texts.add(settings.text(setting));
      } else if (setting.type() instanceof ValueType.Names names && names.ofColumns()) {
        texts.addAll(names.parse(settings.text(setting)));
      }
    }
    return new Vocabulary(texts);
  }

  private static String flag(Setting<?> setting) {
    return "--" + setting.key();
  }

  /** What joins the values of a repeated flag, or nothing if it cannot be repeated. */
  private static String joiner(ValueType<?> type) {
    if (type instanceof ValueType.Text text) {
      return text.content() == ValueType.Text.Content.STATEMENTS ? "\n" : "";
    }
    return type instanceof ValueType.Names || type instanceof ValueType.Assignments ? "," : "";
  }

  private static Option option(Setting<?> setting, String defaultText) {
    ValueType<?> type = setting.type();
    StringBuilder help = new StringBuilder(setting.help());
    if (type instanceof ValueType.Choice<?> choice) {
      help.append(" One of: ").append(String.join(", ", choice.options())).append('.');
    }
    if (!defaultText.isEmpty() && !defaultText.equals("false")) {
      help.append(" Default: ").append(defaultText).append('.');
    }
    setting
        .condition()
        .ifPresent(c -> help.append(" Applies if --").append(c.describe()).append('.'));
    Option.Kind kind = type instanceof ValueType.Flag ? Option.Kind.TRUTH_VALUE : Option.Kind.VALUE;
    return new Option(flag(setting), kind, label(type), help.toString());
  }

  private static String label(ValueType<?> type) {
    if (type instanceof ValueType.Text text) {
      return switch (text.content()) {
        case PLAIN, STATEMENTS -> "TEXT";
        case EXPRESSION -> "EXPR";
        case COLUMN -> "COL";
      };
    }
    if (type instanceof ValueType.Names names) {
      return names.ofColumns() ? "COL,..." : "NAME,...";
    }
    if (type instanceof ValueType.Assignments) {
      return "NAME=X,...";
    }
    if (type instanceof ValueType.Flag) {
      return "false";
    }
    if (type instanceof ValueType.Choice) {
      return "WORD";
    }
    return type instanceof ValueType.Whole ? "N" : "X";
  }
}
