package org.lmnodes.model;

import java.util.Arrays;
import java.util.List;
import org.lmnodes.solver.Bounds;

/**
 * What the user says about a model's parameters, in the model's order and as they are reported.
 *
 * @param start each start, within its bounds, or NaN where none is given; a fixed parameter's is
 *     its value
 * @param bounds the user's own bounds and fixed values, without a parameter's natural domain
 */
public record ParameterSpace(double[] start, Bounds bounds, List<Prior> priors) {
  /** A Gaussian prior on the parameter of this index. */
  public record Prior(int parameter, double mean, double sd) {}

  /** No starts, bounds or priors for this many parameters. */
  public static ParameterSpace open(int size) {
    double[] start = new double[size];
    Arrays.fill(start, Double.NaN);
    return new ParameterSpace(start, Bounds.none(size), List.of());
  }

  /** The number of parameters, fixed ones included. */
  public int size() {
    return start.length;
  }

  /** This space started from other values, each moved into its bounds. NaN stays "no start". */
  public ParameterSpace from(double[] values) {
    double[] inside = new double[values.length];
    for (int j = 0; j < inside.length; j++) {
      inside[j] = bounds.isFixed(j) ? bounds.lower(j) : bounds.clamp(j, values[j]);
    }
    return new ParameterSpace(inside, bounds, priors);
  }

  /** This space with every parameter that has a start held there. */
  public ParameterSpace holdingStarts() {
    Bounds held = bounds;
    for (int j = 0; j < start.length; j++) {
      held = Double.isNaN(start[j]) ? held : held.fix(j, start[j]);
    }
    return new ParameterSpace(start, held, priors);
  }

  /** This space with parameter j held at a value. */
  public ParameterSpace fix(int j, double value) {
    return new ParameterSpace(start, bounds.fix(j, value), priors).from(start);
  }
}
