package org.lmnodes.formula.library;

import java.util.List;

/**
 * How a function is called.
 *
 * @param required how many of the first arguments must be given
 * @param open whether the last argument may be repeated
 */
public record Signature(String name, List<String> arguments, int required, boolean open) {

  /** A signature all of whose arguments must be given. */
  public static Signature of(String name, String... arguments) {
    return new Signature(name, List.of(arguments), arguments.length, false);
  }

  /** This signature with only its first arguments required. */
  Signature requiring(int count) {
    return new Signature(name, arguments, count, open);
  }

  /** This signature with any number of further arguments. */
  Signature repeatingLast() {
    return new Signature(name, arguments, required, true);
  }

  @Override
  public String toString() {
    return name + "(" + String.join(", ", arguments) + (open ? ", …)" : ")");
  }
}
