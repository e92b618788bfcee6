package org.lmnodes.testing;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The 35 problems of Moré, Garbow and Hillstrom, "Testing unconstrained optimization software"
 * (1981). Their sizes, starts, data and minima come from the {@link Reference} data.
 */
public final class Mgh {
  /** The number of problems. */
  public static final int COUNT = 35;

  private Mgh() {}

  /** All problems, in order. */
  public static List<SumOfSquares> all() {
    return IntStream.rangeClosed(1, COUNT).mapToObj(Mgh::problem).toList();
  }

  /** The problem of this number, from 1. */
  public static SumOfSquares problem(int number) {
    JsonObject entry = entry(number);
    double[] start = numbers(entry, "start");
    int rows = entry.has("m") ? entry.get("m").getAsInt() : start.length;
    return new SumOfSquares(
        number + " " + entry.get("name").getAsString(),
        functions(number, start.length, rows).residuals(number),
        start,
        entry.get("minimum").getAsDouble());
  }

  /** The published sum of squares at the start, by which a definition can be checked. */
  public static double valueAtStart(int number) {
    return entry(number).get("value_at_start").getAsDouble();
  }

  /** The function of this number, with its published data, at any size. */
  static MghFunctions functions(int number, int parameters, int rows) {
    JsonObject entry = entry(number);
    return new MghFunctions(parameters, rows, numbers(entry, "y"), numbers(entry, "u"));
  }

  private static JsonObject entry(int number) {
    return Reference.problems("mgh").get(number - 1);
  }

  private static double[] numbers(JsonObject entry, String key) {
    return entry.has(key)
        ? entry.getAsJsonArray(key).asList().stream().mapToDouble(e -> e.getAsDouble()).toArray()
        : new double[0];
  }
}
