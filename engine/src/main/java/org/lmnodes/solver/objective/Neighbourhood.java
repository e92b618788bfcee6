package org.lmnodes.solver.objective;

import static org.lmnodes.solver.objective.Vectors.EPSILON;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The function's values around a point, as a check on what the derivatives say there. Every
 * tolerance is a multiple of the rounding error of those values.
 */
final class Neighbourhood {
  /** Changes below this share of |f| count as none. */
  private static final double LEVEL = 1e-12;

  /** A rise this many times the level tolerance is clear. */
  static final double CLEAR = 100;

  /** How far a rise may be from the model's, over the rise that was aimed at. */
  private static final double MODEL_ERROR = 0.25;

  private static final int NOISE_SAMPLES = 8;

  private final Evaluator evaluator;
  private final Box box;
  private final Point point;
  private double noise;

  Neighbourhood(Evaluator evaluator, Box box, Point point, double knownNoise) {
    this.noise = knownNoise;
    this.evaluator = evaluator;
    this.box = box;
    this.point = point;
  }

  Point point() {
    return point;
  }

  Box box() {
    return box;
  }

  /** Raises the tolerances to the scatter of values that are a few roundings away. */
  void measureNoise() {
    SplittableRandom random = new SplittableRandom(1);
    double[] scatter = new double[NOISE_SAMPLES];
    for (int sample = 0; sample < scatter.length; sample++) {
      double[] x = point.x().clone();
      for (int j : box.unfixed()) {
        if (box.inward(j, point.x()) == 0) {
          x[j] *= 1 + 16 * EPSILON * random.nextDouble(-1, 1);
        }
      }
      x = box.clamp(x);
      double error = Math.abs(rise(x) - point.predictedRise(x));
      scatter[sample] = Double.isFinite(error) ? error : 0;
    }
    noise = Math.max(noise, Math.max(Vectors.maxAbs(scatter), lostGain()));
  }

  /**
   * The largest gain that one parameter promises but that vanishes in rounding, as in cosh(x) − 1.
   */
  private double lostGain() {
    double largest = 0;
    for (int j : box.unfixed()) {
      double[] x = point.x().clone();
      x[j] = box.bounds().clamp(j, x[j] - point.gradient()[j] / point.hessian()[j][j]);
      if (-point.predictedRise(x) > Math.max(largest, LEVEL * Math.abs(point.value()))
          && rise(x) == 0) {
        largest = -point.predictedRise(x);
      }
    }
    return largest;
  }

  /** Whether the measured noise is far more than the rounding of a well-made formula. */
  boolean isNoisy() {
    // Noise as large as the value itself only says that the value is 0.
    double share = noise / Math.abs(point.value());
    return share > CLEAR * LEVEL && share < 0.01;
  }

  /** f(x) less the value at the point; NaN where f is not finite. */
  double rise(double[] x) {
    return evaluator.value(x) - point.value();
  }

  /** The largest change of value near the point, along a direction, that counts as none. */
  double levelAlong(double[] direction) {
    double rounding = noise;
    for (int j = 0; j < direction.length; j++) {
      rounding += direction[j] == 0 ? 0 : point.resolution(j);
    }
    return Math.max(LEVEL * Math.abs(point.value()) + 30 * rounding, Double.MIN_NORMAL / EPSILON);
  }

  /** The same on the way to x, which may be far enough to add rounding errors of its own. */
  double levelAt(double[] x) {
    double[] step = Vectors.minus(x, point.x());
    double[] scaled = new double[x.length];
    Arrays.setAll(
        scaled, j -> point.hessian()[j][j] > 0 ? EPSILON * step[j] * point.stiffness(j) : 0);
    // Such errors come from parameters whose effects cancel, so one alone adds none.
    boolean several = Arrays.stream(step).filter(change -> change != 0).count() > 1;
    double rounding = several ? Vectors.norm(scaled) : 0;
    return levelAlong(step) + 30 * rounding * (rounding + Math.sqrt(Math.abs(point.value())));
  }

  /** Whether a Newton decrement is negligible beside the value, its noise or the parameters. */
  boolean isNegligible(double decrement) {
    double resolution = 0;
    for (int j = 0; j < point.size(); j++) {
      resolution += point.resolution(j);
    }
    return decrement
        <= 1e-9 * Math.abs(point.value()) + 100 * noise + 1e9 * resolution + Double.MIN_NORMAL;
  }

  /**
   * Whether the function rises as the model says, on both sides, along a direction. This is what
   * tells an optimum from the far end of an asymptote, where the Hessian is positive too.
   *
   * @param direction of such a length that each axis in it promises a rise of 1
   * @param leastRise the rise to aim at if that is more than a clear one
   */
  boolean followsModel(double[] direction, double leastRise) {
    double aim = Math.max(CLEAR * levelAlong(direction), leastRise);
    double t = Math.sqrt(aim);
    double[] opposite = Vectors.times(-1, direction);
    // The two sides are tried at different distances, since a kink can pass for a parabola at one.
    return agrees(direction, t) && agrees(opposite, 2 * t);
  }

  private boolean agrees(double[] direction, double t) {
    double[] x = box.advance(point.x(), Math.min(t, box.room(point.x(), direction)), direction);
    return Math.abs(rise(x) - point.predictedRise(x)) <= MODEL_ERROR * t * t;
  }
}
