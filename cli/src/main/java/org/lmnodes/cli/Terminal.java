package org.lmnodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Set;
import org.lmnodes.cli.csv.FileErrors;

/** The standard output, which gets results alone, and the standard error, which gets the rest. */
final class Terminal {
  /** The program that read the output, such as {@code head}, has had enough. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final OutputStream out;
  private final PrintStream err;
  private final Charset charset;
  private final Set<String> said = new HashSet<>();

  Terminal(OutputStream out, OutputStream err, Charset charset) {
    this.out = out;
    this.err = new PrintStream(err, true, charset);
    this.charset = charset;
  }

  /** The process's own streams: in the console's encoding for a person, else in UTF-8. */
  @SuppressWarnings("SystemConsoleNull") // It is null before Java 22.
  static Terminal standard() {
    Console console = System.console();
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        console == null ? UTF_8 : console.charset());
  }

  /** Whether a person reads the standard output as it comes, and the standard error with it. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isScreen() {
    return System.console() != null;
  }

  /** The standard output as bytes. Pass a failure to write to it to {@link #failure}. */
  OutputStream out() {
    return out;
  }

  /** What a failure to write to the standard output means. */
  static RuntimeException failure(IOException cause) {
    boolean closed = String.valueOf(cause.getMessage()).contains("pipe");
    return closed ? new ReaderGone() : FileErrors.writing("the standard output", cause);
  }

  /** Prints lines of results. */
  void print(String text) {
    try {
      out.write((text + "\n").getBytes(charset));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Tells of a guess or a choice that was made for the user. */
  void note(String message) {
    say("Note: ", message);
  }

  void warning(String message) {
    say("Warning: ", message);
  }

  void error(String message) {
    say("Error: ", message);
  }

  /** Reports a fault of the program, with the place that its maintainers need. */
  void fault(Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    error(
        "A fault in LM Nodes, not in your input: "
            + fault
            + (trace.length > 0 ? " in " + trace[0] : ""));
    trace(fault);
  }

  /** Prints where a failure arose, if the environment asks for that. */
  void trace(Throwable failure) {
    if (System.getenv("LM_TRACE") != null) {
      failure.printStackTrace(err);
    }
  }

  private void say(String kind, String message) {
    if (said.add(message)) {
      err.println(kind + printable(message));
    }
  }

  /** The text without the control characters by which a cell could command the terminal. */
  static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] != '\n' && Character.isISOControl(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }
}
