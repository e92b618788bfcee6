package org.lmnodes.knime.ui.state;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.analysis.settings.Setting;

/** The order and the words of a form. */
public final class Outline {
  /**
   * A setting's place in a form.
   *
   * @param depth how many settings above it decide whether it applies
   */
  public record Line(Setting<?> setting, int depth) {}

  private Outline() {}

  /** Settings in their order, except that each is followed by those that depend on it. */
  public static List<Line> of(List<Setting<?>> settings) {
    List<Line> lines = new ArrayList<>();
    for (Setting<?> setting : settings) {
      if (setting.condition().filter(c -> settings.contains(c.setting())).isEmpty()) {
        add(new Line(setting, 0), settings, lines);
      }
    }
    return lines;
  }

  private static void add(Line line, List<Setting<?>> settings, List<Line> lines) {
    lines.add(line);
    for (Setting<?> setting : settings) {
      if (setting.condition().filter(c -> c.setting().equals(line.setting())).isPresent()) {
        add(new Line(setting, line.depth() + 1), settings, lines);
      }
    }
  }

  /** A choice's stored word as it is shown: "where-curved" is "Where curved". */
  public static String title(String word) {
    // Stored words are ASCII, in which the name Moré reads as a comparative.
    return sentence(word.replace('-', ' ').replaceAll("\\bmore\\b", "Moré"));
  }

  /** A clause with a capital, to stand by itself. */
  public static String sentence(String clause) {
    return clause.isEmpty()
        ? clause
        : Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
  }
}
