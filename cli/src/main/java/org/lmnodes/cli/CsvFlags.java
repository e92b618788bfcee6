package org.lmnodes.cli;

import static org.lmnodes.cli.Option.valued;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.ValueType;
import org.lmnodes.cli.csv.CsvOptions;
import org.lmnodes.cli.csv.LineSet;

/** The flags that settle what a data file leaves open. */
final class CsvFlags {
  private CsvFlags() {}

  static void addTo(Usage usage) {
    usage.add(
        "The data file (each is found from the file unless it is given)",
        List.of(
            valued("--encoding", "NAME", "The encoding, such as UTF-8 or windows-1250."),
            valued("--separator", "CHAR", "What separates cells: a character, tab or space."),
            valued("--decimal", "WORD", "The decimal mark: point or comma."),
            valued("--header-line", "N", "The line that holds the column names."),
            valued("--skip", "LINES", "Lines that are not data, as in 2,40-42 or 40-, or none."),
            valued("--na", "TEXT", "A further way to write a missing value. It can be repeated."),
            Option.toggle("--fill", "Reads the cells that a short row lacks as missing.")));
  }

  static CsvOptions read(Arguments arguments) {
    return new CsvOptions(
        value(arguments, "--encoding", CsvFlags::encoding),
        value(arguments, "--separator", CsvFlags::separator),
        value(arguments, "--decimal", CsvFlags::decimal),
        value(arguments, "--header-line", new ValueType.Whole(1, Integer.MAX_VALUE)::parse),
        arguments.has("--na") ? Set.copyOf(arguments.all("--na")) : null,
        value(arguments, "--skip", LineSet::parse),
        arguments.has("--fill"));
  }

  private static <T> @Nullable T value(
      Arguments arguments, String flag, Function<String, T> parser) {
    String text = arguments.text(flag).orElse(null);
    try {
      return text == null ? null : parser.apply(text);
    } catch (InputException e) {
      throw new InputException(flag + ": " + e.getMessage(), e);
    }
  }

  private static Charset encoding(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException("expected a name such as windows-1250, not '" + name + "'.", e);
    }
  }

  private static char separator(String text) {
    return switch (text) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default -> {
        if (text.length() != 1 || "\"\r\n".contains(text)) {
          throw new InputException("expected one character, tab or space, not '" + text + "'.");
        }
        yield text.charAt(0);
      }
    };
  }

  private static char decimal(String text) {
    return switch (text) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default -> throw new InputException("expected point or comma, not '" + text + "'.");
    };
  }
}
