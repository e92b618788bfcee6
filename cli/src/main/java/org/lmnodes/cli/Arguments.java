package org.lmnodes.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lmnodes.InputException;

/**
 * The arguments of one run, as text.
 *
 * @param options the values of each option that was given, in order
 */
record Arguments(List<String> positionals, Map<String, List<String>> options) {
  boolean has(String name) {
    return options.containsKey(name);
  }

  /** The values of an option that may be repeated. */
  List<String> all(String name) {
    return options.getOrDefault(name, List.of());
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
    return positionals.stream().skip(position).findFirst().map(Arguments::toPath);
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
