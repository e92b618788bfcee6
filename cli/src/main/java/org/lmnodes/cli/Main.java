package org.lmnodes.cli;

import java.util.List;
import java.util.Objects;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns whatever goes wrong into one message and an exit status. */
public final class Main {
  private static final String USAGE =
      """
      Nonlinear least squares and maximum likelihood, from a formula and a CSV file.

      Usage:
        lm fit DATA.csv --model 'rate ~ Vm*conc/(K+conc)' --start Vm,K [--out DIR]
        lm maximize [DATA.csv] --model 'count ~ poisson(exp(a + b*x))' --start a,b
        lm predict DIR NEW.csv
        lm COMMAND --help
        lm --version

      Exit status: 0, all fits converged; 3, results were written but some fit did
      not converge; 2, unusable input.""";

  private static final int HELP_WIDTH = 100;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Terminal.standard(), args).code);
  }

  static Exit run(Terminal terminal, String... args) {
    try {
      return dispatch(terminal, List.of(args));
    } catch (Terminal.ReaderGone e) {
      return Exit.SUCCESS;
    } catch (InputException e) {
      terminal.error(String.valueOf(e.getMessage()));
      return Exit.UNUSABLE_INPUT;
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.error(
          "The data and the model need more than the "
              + megabytes
              + " MB of memory that Java may use. Allow more, as with JAVA_OPTS=-Xmx"
              + (4 * megabytes / 1024 + 1)
              + "g, or fit a part of the data.");
      return Exit.UNUSABLE_INPUT;
    } catch (RuntimeException | Error e) {
      terminal.fault(e);
      return Exit.FAULT;
    }
  }

  private static Exit dispatch(Terminal terminal, List<String> args) {
    if (args.isEmpty()) {
      terminal.error("A command is needed.\n\n" + USAGE);
      return Exit.UNUSABLE_INPUT;
    }
    String name = args.get(0);
    List<String> rest = args.subList(1, args.size());
    return switch (name) {
      case "fit" -> execute(new LearnCommand(Learner.FIT), terminal, rest);
      case "maximize" -> execute(new LearnCommand(Learner.MAXIMIZE), terminal, rest);
      case "predict" -> execute(new PredictCommand(), terminal, rest);
      case "--version", "-V" -> {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.print("LM Nodes " + Objects.requireNonNullElse(version, "(not packaged)"));
        yield Exit.SUCCESS;
      }
      case "--help", "-h", "help" -> {
        if (!rest.isEmpty()) {
          yield dispatch(terminal, List.of(rest.get(0), "--help"));
        }
        terminal.print(USAGE);
        yield Exit.SUCCESS;
      }
      default ->
          throw new InputException(
              "There is no command '" + name + "'. The commands are fit, maximize and predict.");
    };
  }

  private static Exit execute(Command command, Terminal terminal, List<String> args) {
    CommandSpec spec = command.describe();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    CommandLine parser = new CommandLine(spec).setExpandAtFiles(false);
    ParseResult parsed = parse(parser, args);
    if (!parsed.isUsageHelpRequested()) {
      return command.run(new Arguments(parsed), terminal);
    }
    spec.usageMessage().sortOptions(false).width(HELP_WIDTH).longOptionsMaxWidth(26);
    terminal.print(parser.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
    return Exit.SUCCESS;
  }

  private static ParseResult parse(CommandLine parser, List<String> args) {
    for (String arg : args) {
      if (arg.indexOf('\uFFFD') >= 0) {
        throw new InputException(
            "The argument '"
                + arg
                + "' has letters that the system's locale cannot decode. Use a UTF-8 locale, or"
                + " --model-file for a model.");
      }
    }
    String help = " See " + parser.getCommandName() + " --help.";
    try {
      return parser.parseArgs(args.toArray(String[]::new));
    } catch (UnmatchedArgumentException e) {
      throw new InputException(unmatched(e) + help, e);
    } catch (ParameterException e) {
      throw new InputException(e.getMessage() + "." + help, e);
    }
  }

  private static String unmatched(UnmatchedArgumentException e) {
    String first = e.getUnmatched().get(0);
    if (!first.startsWith("-")) {
      return "The argument '" + first + "' is one too many. Put quotes around text with spaces.";
    }
    List<String> near = e.getSuggestions();
    String hint = near.isEmpty() ? "" : " Some that begin alike: " + String.join(", ", near) + ".";
    return "There is no option " + first.split("=", 2)[0] + "." + hint;
  }
}
