package org.lmnodes.solver.objective;

import java.util.Arrays;
import java.util.BitSet;

/** Says which parameters a direction from a point concerns, and how far is far along it. */
record Directions(Neighbourhood around, Trail trail) {
  /** A parameter takes part in a direction if it has this share of the largest effect. */
  private static final double SHARE = 1e-3;

  /**
   * The parameters that a direction moves with some effect, or that have no effect left to have.
   */
  BitSet participants(double[] direction) {
    double[] effect = effect(direction);
    double largest = Vectors.maxAbs(effect);
    BitSet moved = new BitSet();
    for (int j = 0; j < effect.length; j++) {
      moved.set(j, direction[j] != 0 && (effect[j] >= SHARE * largest || hasLostCurvature(j)));
    }
    return moved;
  }

  /** The participant with the largest effect. */
  int pivot(double[] direction) {
    double[] effect = effect(direction);
    return participants(direction).stream()
        .reduce((a, b) -> effect[b] > effect[a] ? b : a)
        .orElseThrow();
  }

  /** The multiple of a direction that moves each participant by at least its size. */
  double reach(double[] direction) {
    return participants(direction).stream()
        .mapToDouble(j -> trail.size(j) / Math.abs(direction[j]))
        .max()
        .orElse(1);
  }

  private boolean hasLostCurvature(int j) {
    double rise = around.point().stiffness(j) * trail.size(j);
    return rise * rise <= around.levelAlong(Vectors.unit(around.point().size(), j));
  }

  private double[] effect(double[] direction) {
    double[] effect = new double[direction.length];
    Arrays.setAll(effect, j -> Math.abs(direction[j]) * around.point().stiffness(j));
    return effect;
  }
}
