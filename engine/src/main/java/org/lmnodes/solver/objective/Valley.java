package org.lmnodes.solver.objective;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Follows a curved valley, which any straight line leaves, by its profile: one parameter is moved
 * and held while the others are optimised.
 */
final class Valley {
  private static final int ITERATIONS = 30;
  private static final int DOUBLINGS = 40;

  /** A parameter that following has enlarged this much is running away, unless it comes to rest. */
  private static final double RUNAWAY = 30;

  /** A point on the floor of the valley. */
  record Floor(double[] x, double value) {}

  private final Evaluator evaluator;
  private final Box box;

  /** Each parameter's magnitude where a valley was first followed; NaN until then. */
  private final double[] entry;

  Valley(Evaluator evaluator, Box box) {
    this.evaluator = evaluator;
    this.box = box;
    this.entry = new double[box.bounds().size()];
    Arrays.fill(entry, Double.NaN);
  }

  /** The lowest point with the pivot as in the guesses, found from the best of them. */
  @Nullable Floor floor(int pivot, double[]... guesses) {
    Floor best = null;
    for (double[] guess : guesses) {
      double[] x = box.clamp(guess);
      double value = evaluator.value(x);
      if (best == null ? !Double.isNaN(value) : value < best.value()) {
        best = new Floor(x, value);
      }
    }
    if (best == null) {
      return null;
    }
    Box held = box.fix(pivot, best.x()[pivot]);
    Point start = evaluator.point(best.x(), best.value(), held);
    if (start == null) {
      return best;
    }
    Trail aside = new Trail(start);
    Point end = new TrustRegionDescent(evaluator, held, aside, start, true).run(ITERATIONS).point();
    return new Floor(end.x(), end.value());
  }

  /** Goes on from one point through a lower one, in doubling strides, while the floor falls. */
  Floor follow(int pivot, double[] from, Floor through) {
    double[] previous = from;
    Floor best = through;
    for (int doubling = 0; doubling < DOUBLINGS; doubling++) {
      double[] stride = Vectors.minus(best.x(), previous);
      double[] straight = Vectors.along(best.x(), 2, stride);
      double[] level = best.x().clone();
      level[pivot] = straight[pivot];
      Floor next = floor(pivot, straight, byPowers(pivot, previous, best.x(), straight), level);
      if (next == null || !(next.value() < best.value() - 1e-12 * Math.abs(best.value()))) {
        break;
      }
      previous = best.x();
      best = next;
    }
    Arrays.setAll(
        entry,
        j -> entry[j] > 0 ? entry[j] : Math.max(Math.abs(from[j]), Math.abs(through.x()[j])));
    return best;
  }

  /** The straight guess, but with shrinking parameters as powers of the pivot, as in ab = 1. */
  private static double[] byPowers(int pivot, double[] previous, double[] last, double[] straight) {
    double exponent =
        StrictMath.log(straight[pivot] / last[pivot])
            / StrictMath.log(last[pivot] / previous[pivot]);
    double[] guess = straight.clone();
    for (int j = 0; j < guess.length; j++) {
      double ratio = last[j] / previous[j];
      if (j != pivot && ratio > 0 && ratio < 1 && Double.isFinite(exponent)) {
        guess[j] = last[j] * StrictMath.pow(ratio, exponent);
      }
    }
    return guess;
  }

  /** The parameters that have become much larger at a point than where the valley began. */
  BitSet runaways(Point point) {
    BitSet found = new BitSet();
    for (int j = 0; j < entry.length; j++) {
      found.set(j, Math.abs(point.x()[j]) > RUNAWAY * entry[j]);
    }
    return found;
  }
}
