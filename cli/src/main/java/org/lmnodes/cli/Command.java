package org.lmnodes.cli;

/** One of the commands. */
interface Command {
  Usage usage();

  Exit run(Arguments arguments, Terminal terminal);
}
