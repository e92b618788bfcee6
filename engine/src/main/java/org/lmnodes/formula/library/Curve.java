package org.lmnodes.formula.library;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A built-in curve of x.
 *
 * @param formula the curve in the model language, as the user is shown it
 * @param evaluation the same function in the form that is computed, with its limits filled in
 * @param positive the parameters for which the curve has no meaning unless they are positive
 * @param guesses candidate parameter values for a scatter. They fix only the curve's shape: NaN
 *     stands for a parameter that enters linearly, which the caller solves for.
 * @param canonical maps parameter values to the conventional ones that give the same curve
 */
public record Curve(
    String name,
    List<String> parameters,
    String formula,
    String evaluation,
    String help,
    List<String> positive,
    Function<Scatter, List<double[]>> guesses,
    UnaryOperator<double[]> canonical) {

  /** The name of the argument that every curve takes first. */
  public static final String VARIABLE = "x";

  static Curve of(
      String name,
      String parameters,
      String formula,
      String help,
      Function<Scatter, List<double[]>> guesses) {
    List<String> names = List.of(parameters.split(", "));
    return new Curve(name, names, formula, formula, help, List.of(), guesses, values -> values);
  }

  Curve evaluatedAs(String text) {
    return new Curve(name, parameters, formula, text, help, positive, guesses, canonical);
  }

  Curve withPositive(String... names) {
    return new Curve(
        name, parameters, formula, evaluation, help, List.of(names), guesses, canonical);
  }

  Curve withCanonical(UnaryOperator<double[]> form) {
    return new Curve(name, parameters, formula, evaluation, help, positive, guesses, form);
  }

  /** Only x must be given; the curve brings the parameters that are left out. */
  public Signature signature() {
    List<String> arguments = Stream.concat(Stream.of(VARIABLE), parameters.stream()).toList();
    return new Signature(name, arguments, 1, false);
  }
}
