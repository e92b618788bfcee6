package org.lmnodes.model.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.solver.Bounds;

/**
 * A proposal in the making: which parameters are still open, and what the parts of the formula that
 * have none are worth at a few random rows.
 */
final class Assignment {
  private static final BitSet NO_INPUTS = new BitSet();

  private final Plan plan;
  private final Evaluator parts;
  private final Points points;
  private final Bounds bounds;
  private final SplittableRandom random;
  private final int[] probes = new int[Workspace.PROBE_ROWS];
  private final BitSet open = new BitSet();
  private double[] values = new double[0];
  private boolean loaded;
  private boolean evaluated;

  Assignment(Workspace workspace, Points points, Bounds bounds, SplittableRandom random) {
    this.plan = workspace.plan;
    this.parts = workspace.parts;
    this.points = points;
    this.bounds = bounds;
    this.random = random;
  }

  /** Starts from a copy of the base, in which these parameters and the linear ones are open. */
  void begin(double[] base, BitSet parameters) {
    values = base.clone();
    open.clear();
    open.or(parameters);
    for (int j : plan.linear) {
      open.set(j);
    }
    loaded = false;
    evaluated = false;
  }

  double[] values() {
    return values;
  }

  int rows() {
    return points.size();
  }

  boolean isOpen(Expr part) {
    return part.dependsOnAny(open, NO_INPUTS);
  }

  boolean hasOpenNonlinear() {
    return plan.hasNonlinear(open);
  }

  /** Gives a parameter this value or, if its bounds forbid that, one that they allow. */
  void set(int j, double value) {
    if (open.get(j)) {
      values[j] = bounds.contains(j, value) ? value : inside(j, value);
      open.clear(j);
      evaluated = false;
    }
  }

  private double inside(int j, double value) {
    double lower = bounds.lower(j);
    double upper = bounds.upper(j);
    if (bounds.contains(j, -value)) {
      return -value;
    }
    if (Double.isFinite(upper - lower)) {
      return lower + (upper - lower) * random.nextDouble();
    }
    double bound = bounds.clamp(j, value);
    double distance = Math.abs(bound - value) * random.nextDouble();
    return bounds.clamp(j, bound == lower ? bound + distance : bound - distance);
  }

  /** The value of a part without open parameters at a random row; finite and not 0, or NaN. */
  double someValue(Expr part) {
    if (points.size() == 0) {
      return Double.NaN;
    }
    evaluate();
    double[] block = parts.output(plan.partIndex(part));
    int first = random.nextInt(probes.length);
    for (int k = 0; k < probes.length; k++) {
      double value = block[(first + k) % probes.length];
      if (value != 0 && Double.isFinite(value)) {
        return value;
      }
    }
    return Double.NaN;
  }

  double someResponse() {
    return points.size() == 0 ? Double.NaN : points.response()[random.nextInt(points.size())];
  }

  private void evaluate() {
    if (!loaded) {
      Arrays.setAll(probes, k -> random.nextInt(points.size()));
      parts.gather(points.columns(), probes, 0, probes.length);
      loaded = true;
    }
    if (!evaluated) {
      parts.setParameters(values);
      parts.evaluate(probes.length);
      evaluated = true;
    }
  }
}
