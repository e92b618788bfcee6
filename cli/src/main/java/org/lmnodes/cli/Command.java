package org.lmnodes.cli;

import picocli.CommandLine.Model.CommandSpec;

/** One of the commands. */
interface Command {
  /** Its arguments and help. They are built without annotations, which are slow to start. */
  CommandSpec describe();

  Exit run(Arguments arguments, Terminal terminal);
}
