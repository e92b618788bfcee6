package org.lmnodes.cli;

import java.util.List;
import java.util.Objects;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Learner;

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

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option is a date or a database connection, whose classes take long to load.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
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
      terminal.trace(e);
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
    if (args.contains("--help") || args.contains("-h")) {
      terminal.print(command.usage().help());
      return Exit.SUCCESS;
    }
    for (String arg : args) {
      if (arg.indexOf('\uFFFD') >= 0) {
        throw new InputException(
            "The argument '"
                + arg
                + "' has letters that the system's locale cannot decode. Use a UTF-8 locale, or"
                + " --model-file for a model.");
      }
    }
    return command.run(command.usage().parse(args), terminal);
  }
}
