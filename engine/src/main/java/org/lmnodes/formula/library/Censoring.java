package org.lmnodes.formula.library;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways in which a response y can be known only in part. The first that applies counts. */
public enum Censoring {
  RIGHT("condition", "P(Y > y)", "Where the condition holds, the true value is above y."),
  LEFT("condition", "P(Y <= y)", "Where the condition holds, the true value is at most y."),
  INTERVAL(
      "upper",
      "P(y < Y <= upper)",
      "The true value is above y and at most upper; it is exact where the two are equal.");

  private final String argument;
  private final String formula;
  private final String help;

  Censoring(String argument, String formula, String help) {
    this.argument = argument;
    this.formula = formula;
    this.help = help;
  }

  /** The kind that a clause of this name gives. */
  public static Optional<Censoring> named(String name) {
    return Arrays.stream(values()).filter(c -> c.signature().name().equals(name)).findFirst();
  }

  /** The clause's name and argument. */
  public Signature signature() {
    return Signature.of(name().toLowerCase(Locale.ROOT) + "_censored", argument);
  }

  /** What a censored row contributes to the likelihood. */
  public String formula() {
    return formula;
  }

  /** One line on what it means. */
  public String help() {
    return help;
  }
}
