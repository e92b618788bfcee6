package org.lmnodes.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lmnodes.InputException;
import picocli.CommandLine.ParseResult;

/** The arguments of one run, as text. */
record Arguments(ParseResult parsed) {
  boolean has(String name) {
    return parsed.hasMatchedOption(name);
  }

  /** The values of an option that may be repeated. */
  List<String> all(String name) {
    return parsed.matchedOptionValue(name, List.of());
  }

  /** The value of an option that may not. */
  Optional<String> text(String name) {
    List<String> values = all(name);
    if (values.size() > 1) {
      throw new InputException(name + " is given more than once.");
    }
    return values.stream().findFirst();
  }

  Optional<Path> path(String name) {
    return text(name).map(Arguments::toPath);
  }

  Optional<Path> path(int position) {
    return parsed.hasMatchedPositional(position)
        ? Optional.of(toPath(parsed.matchedPositionalValue(position, "")))
        : Optional.empty();
  }

  private static Path toPath(String text) {
    if (text.isEmpty()) {
      throw new InputException("A file name is empty.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' is not a file name: " + e.getReason() + ".", e);
    }
  }
}
