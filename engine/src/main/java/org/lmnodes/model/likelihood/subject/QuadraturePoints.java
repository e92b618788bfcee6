package org.lmnodes.model.likelihood.subject;

import java.util.OptionalInt;
import org.lmnodes.InputException;

/**
 * How many quadrature points each effect gets. A subject's nodes are that to the effects' power.
 */
final class QuadraturePoints {
  private static final int MAX_NODES = 100_000;

  /** The most nodes, and points on one axis, to which a default is raised. */
  private static final int MAX_AUTOMATIC_NODES = 2500;

  private static final int MAX_AUTOMATIC_POINTS = 100;

  /** For 1, 2, ... effects: at most some hundred nodes. More effects get Laplace's one. */
  private static final int[] DEFAULTS = {25, 15, 7, 5, 3, 3};

  private QuadraturePoints() {}

  /**
   * The points to use.
   *
   * @param wanted the user's, or 0
   * @param exact whether there is a closed form, which is what any number of points would give
   * @throws InputException if the user's are of no use or too many
   */
  static int choose(int wanted, int effects, boolean exact) {
    if (wanted > 0 && effects == 0) {
      throw new InputException("Quadrature points have an effect only with random effects.");
    }
    if (exact) {
      return 1;
    }
    if (Math.pow(wanted, effects) > MAX_NODES) {
      throw new InputException(
          wanted
              + " quadrature points for each of "
              + effects
              + " random effects make more than 100,000 nodes for each subject. Use at most "
              + (int) (Math.pow(MAX_NODES, 1.0 / effects) + 1e-9)
              + ".");
    }
    return wanted > 0 ? wanted : effects <= DEFAULTS.length ? DEFAULTS[effects - 1] : 1;
  }

  /** A cheap number that leads close to the maximum. */
  static int coarse(int points, int effects) {
    return Math.min(points, effects <= 3 ? 3 : 1);
  }

  /** Whether a fit with so many points may be run without being asked for. */
  static boolean isAffordable(int points, int effects) {
    return points <= MAX_AUTOMATIC_POINTS && Math.pow(points, effects) <= MAX_AUTOMATIC_NODES;
  }

  /** A larger number to check the accuracy with, if that is affordable. */
  static OptionalInt finer(int points, int effects) {
    int finer = points + Math.max(2, points / 2);
    return Math.pow(finer, effects) <= MAX_NODES / 5 ? OptionalInt.of(finer) : OptionalInt.empty();
  }
}
