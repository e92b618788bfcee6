package org.lmnodes.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lmnodes.InputException;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of one run as text, and the ways to declare them. */
record Arguments(ParseResult parsed) {
  /** A command whose help is taken literally. */
  static CommandSpec command(String name, String synopsis, String description) {
    CommandSpec spec = CommandSpec.create().name("lm " + name).interpolateVariables(false);
    spec.parser().posixClusteredShortOptionsAllowed(false);
    spec.usageMessage()
        .customSynopsis("lm " + name + " " + synopsis)
        .description(description + "%n");
    return spec;
  }

  static PositionalParamSpec positional(int index, String label, boolean required, String help) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(index))
        .arity(required ? "1" : "0..1")
        .required(required)
        .paramLabel(label)
        .hideParamSyntax(true)
        .type(String.class)
        .description(help)
        .build();
  }

  /** An option with a value. Whether it may be repeated is decided when it is read. */
  static OptionSpec option(String name, String label, String help) {
    return OptionSpec.builder(name)
        .arity("1")
        .paramLabel(label)
        .type(List.class)
        .auxiliaryTypes(String.class)
        .description(help.replace("%", "%%"))
        .build();
  }

  /** An option that is only given or not. */
  static OptionSpec toggle(String name, String help) {
    return OptionSpec.builder(name).arity("0").type(boolean.class).description(help).build();
  }

  /** Adds options under a heading of the help. */
  static void section(CommandSpec command, String heading, List<OptionSpec> options) {
    if (!options.isEmpty()) {
      ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false);
      options.forEach(group::addArg);
      group.heading("%n" + heading + "%n").order(command.argGroups().size());
      command.addArgGroup(group.build());
    }
  }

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
