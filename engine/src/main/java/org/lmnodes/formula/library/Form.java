package org.lmnodes.formula.library;

import java.util.Arrays;
import java.util.Optional;

/** What is called like a function, but does not simply take the values of its arguments. */
public enum Form {
  IF(Signature.of("if", "condition", "yes", "no"), "yes where the condition holds, else no."),
  IFELSE(Signature.of("ifelse", "condition", "yes", "no"), "The same as if."),
  INTEGRAL(
      Signature.of("integral", "f", "lower", "upper", "panels").requiring(3),
      "The integral of a function f(s), by a 15-point Gauss-Kronrod rule on each panel."),
  BSPLINE(
      Signature.of("bspline", "x", "name", "knot1", "knot2").repeatingLast(),
      "A cubic B-spline; it brings name[1], name[2], …, two more than it has knots."),
  NSPLINE(
      Signature.of("nspline", "x", "name", "knot1", "knot2").repeatingLast(),
      "A natural cubic spline; it brings name[1], name[2], …, its values at the knots.");

  @SuppressWarnings("ImmutableEnumChecker") // A record of an immutable list.
  private final Signature signature;

  private final String help;

  Form(Signature signature, String help) {
    this.signature = signature;
    this.help = help;
  }

  /** The form of this name. */
  public static Optional<Form> named(String name) {
    return Arrays.stream(values()).filter(form -> form.signature.name().equals(name)).findFirst();
  }

  /** Its name and arguments. */
  public Signature signature() {
    return signature;
  }

  /** One line on what it gives. */
  public String help() {
    return help;
  }
}
