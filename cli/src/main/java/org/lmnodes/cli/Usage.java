package org.lmnodes.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.ValueType;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The arguments that a command takes, from which picocli makes its parser and its help. */
final class Usage {
  private static final int HELP_WIDTH = 100;
  private static final int MOST_SUGGESTIONS = 3;

  private record Positional(String label, boolean required, String help) {}

  private final String name;
  private final String synopsis;
  private final String description;
  private final List<Positional> positionals = new ArrayList<>();
  private final Map<String, List<Option>> sections = new LinkedHashMap<>();

  Usage(String command, String synopsis, String description) {
    this.name = "lm " + command;
    this.synopsis = synopsis;
    this.description = description;
  }

  void addPositional(String label, boolean required, String help) {
    positionals.add(new Positional(label, required, help));
  }

  /** Adds options under a heading of the help, which may have some already. */
  void add(String heading, List<Option> options) {
    if (!options.isEmpty()) {
      sections.computeIfAbsent(heading, unused -> new ArrayList<>()).addAll(options);
    }
  }

  String help() {
    CommandSpec command = command();
    sections.forEach(
        (heading, options) -> {
          ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false);
          options.forEach(option -> group.addArg(spec(option)));
          group.heading("%n" + heading + "%n").order(command.argGroups().size());
          command.addArgGroup(group.build());
        });
    command
        .usageMessage()
        .customSynopsis(name + " " + synopsis)
        .description(description + "%n")
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(26);
    return new CommandLine(command).getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing();
  }

  /** Parses with only the options that are named: declaring all takes longer than a small fit. */
  Arguments parse(List<String> args) {
    List<String> named = args.stream().map(Usage::beforeValue).toList();
    CommandSpec command = command();
    options().stream()
        .filter(option -> named.contains(option.name()))
        .forEach(option -> command.addOption(spec(option)));
    try {
      new CommandLine(command).setExpandAtFiles(false).parseArgs(args.toArray(String[]::new));
    } catch (UnmatchedArgumentException e) {
      throw new InputException(unmatched(e.getUnmatched().get(0)) + seeHelp(), e);
    } catch (ParameterException e) {
      throw new InputException(e.getMessage() + "." + seeHelp(), e);
    }
    return values(command);
  }

  /** From the options themselves, as picocli's result leaves out those that have a consumer. */
  private static Arguments values(CommandSpec parsed) {
    Map<String, List<String>> options = new HashMap<>();
    for (OptionSpec option : parsed.options()) {
      Object value = option.getValue();
      if (value instanceof List<?> values) {
        options.put(option.longestName(), values.stream().map(String::valueOf).toList());
      } else if (Objects.equals(value, true)) {
        options.put(option.longestName(), List.of());
      }
    }
    List<String> positionals =
        parsed.positionalParameters().stream().flatMap(p -> p.stringValues().stream()).toList();
    return new Arguments(positionals, options);
  }

  private List<Option> options() {
    return sections.values().stream().flatMap(List::stream).toList();
  }

  private static String beforeValue(String arg) {
    return arg.split("=", 2)[0];
  }

  private String seeHelp() {
    return " See " + name + " --help.";
  }

  private String unmatched(String arg) {
    if (!arg.startsWith("-")) {
      return "The argument '" + arg + "' is one too many. Put quotes around text with spaces.";
    }
    String flag = beforeValue(arg);
    List<String> near =
        options().stream().map(Option::name).filter(known -> resemble(flag, known)).toList();
    boolean helps = !near.isEmpty() && near.size() <= MOST_SUGGESTIONS;
    String hint = helps ? " Did you mean " + String.join(" or ", near) + "?" : "";
    return "There is no option " + flag + "." + hint;
  }

  /** Whether one is the other cut short, or with its letters in another order. */
  private static boolean resemble(String typed, String known) {
    return known.startsWith(typed)
        || typed.startsWith(known)
        || Arrays.equals(typed.chars().sorted().toArray(), known.chars().sorted().toArray());
  }

  private CommandSpec command() {
    CommandSpec command = CommandSpec.create().name(name).interpolateVariables(false);
    command.parser().posixClusteredShortOptionsAllowed(false);
    for (Positional positional : positionals) {
      command.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(command.positionalParameters().size()))
              .arity(positional.required ? "1" : "0..1")
              .required(positional.required)
              .paramLabel(positional.label)
              .hideParamSyntax(true)
              .type(String.class)
              .description(positional.help)
              .build());
    }
    return command;
  }

  /** Values are collected as a list; whether there may be several is decided when they are read. */
  private static OptionSpec spec(Option option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.name()).description(option.help().replace("%", "%%"));
    if (option.kind() == Option.Kind.NOTHING) {
      return spec.arity("0").type(boolean.class).build();
    }
    spec.arity("1").paramLabel(option.label()).type(List.class).auxiliaryTypes(String.class);
    if (option.kind() == Option.Kind.TRUTH_VALUE) {
      spec.arity("0..1").parameterConsumer((rest, self, command) -> takeTruthValue(rest, self));
    }
    return spec.build();
  }

  /** A switch takes the next argument only if that is a truth value, and not the data file. */
  @SuppressWarnings("JdkObsolete") // The stack is picocli's.
  private static void takeTruthValue(Stack<String> rest, ArgSpec spec) {
    List<String> earlier = spec.getValue();
    List<String> values = earlier == null ? new ArrayList<>() : new ArrayList<>(earlier);
    values.add(!rest.isEmpty() && isTruthValue(rest.peek()) ? rest.pop() : "true");
    spec.setValue(values);
  }

  private static boolean isTruthValue(String text) {
    try {
      new ValueType.Flag().parse(text);
      return true;
    } catch (InputException other) {
      return false;
    }
  }
}
