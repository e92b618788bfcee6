package org.lmnodes.solver.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * Rescues an optimum whose Hessian is singular only by rounding, as with a timestamp for a
 * covariate.
 *
 * <p>A Hessian squares the likeness of two parameters' effects, and so loses a difference of 1e-8
 * altogether, where the gradient keeps half its digits. So each parameter that the others nearly
 * reproduce is replaced by the direction in which they cannot, which is what centring a covariate
 * does, and the curvature along that is taken from differences of the gradient.
 */
final class Centring {
  /** A parameter is weak if the others leave it less than this share of its curvature. */
  static final double WEAK = 1e-11;

  /** Below this share, even the gradient along the direction would be mostly rounding. */
  private static final double WEAKEST = 1e-26;

  /**
   * The rise, over |f|, at which the curvature is measured: far above the noise of cancellation.
   */
  private static final double RISE = 1e-3;

  /**
   * How far that curvature may differ a step to either side; on an asymptote it vanishes on one.
   */
  private static final double UNEVENNESS = 0.2;

  /** The optimum is near and well conditioned, or it is not rounding that hides it. */
  private static final int ITERATIONS = 25;

  /**
   * The direction that replaces a parameter's own, and a step along it that shows its curvature.
   */
  private record Weak(int parameter, double[] direction, double step) {}

  /** An optimum, with the RDM that the Hessian in the caller's parameters cannot give. */
  record Rescue(Verdict verdict, double rdm) {}

  private final Evaluator evaluator;
  private final Box box;
  private final Point origin;
  private final List<Weak> weak = new ArrayList<>();

  Centring(Evaluator evaluator, Box box, Point origin) {
    this.evaluator = evaluator;
    this.box = box;
    this.origin = origin;
  }

  /** The verified optimum near the origin, or null if rounding is not what hides one. */
  @Nullable Rescue rescue() {
    if (evaluator.hasOnlyValues() || !findWeakDirections()) {
      return null;
    }
    double[] z = origin.x();
    for (Weak each : weak) {
      z = Vectors.along(z, -origin.x()[each.parameter()], offset(each));
    }
    ObjectiveProblem centred =
        ObjectiveProblem.minimize(at -> evaluator.value(uncentre(at)), z)
            .withDerivatives(this::derivatives)
            .withBounds(box.bounds());
    Evaluator inner = new Evaluator(centred, Workers.SERIAL);
    Point start = inner.point(z, inner.value(z), box);
    if (start == null || Double.isNaN(start.value())) {
      return null;
    }
    ObjectiveOptions options = ObjectiveOptions.DEFAULT.withMaxIterations(ITERATIONS);
    Verdict found = new Search(inner, box, new Trail(start), options).run(start);
    Point end =
        found.status().converged()
            ? evaluator.point(uncentre(found.point().x()), found.point().value(), box)
            : null;
    if (end == null) {
      return null;
    }
    double[][] inverse = transposed(uncentre(found.inverseHessian()));
    return new Rescue(
        new Verdict(Cause.OPTIMUM, end, found.states(), uncentre(inverse)), found.spectrum().rdm());
  }

  /** Gram-Schmidt in the Hessian's own inner product, over the parameters that have no bounds. */
  private boolean findWeakDirections() {
    Bounds bounds = box.bounds();
    List<double[]> strong = new ArrayList<>();
    for (int j = 0; j < origin.size(); j++) {
      boolean open = Double.isInfinite(bounds.lower(j)) && Double.isInfinite(bounds.upper(j));
      if (!open || !(origin.hessian()[j][j] > 0)) {
        continue;
      }
      double[] direction = Vectors.unit(origin.size(), j);
      for (double[] earlier : strong) {
        direction = Vectors.along(direction, -product(earlier, direction), earlier);
      }
      double left = product(direction, direction);
      if (left > WEAK * origin.hessian()[j][j]) {
        strong.add(Vectors.times(1 / Math.sqrt(left), direction));
        continue;
      }
      double step = parabolicStep(direction, origin.hessian()[j][j]);
      if (Double.isNaN(step)) {
        return false;
      }
      weak.add(new Weak(j, direction, step));
    }
    return !weak.isEmpty();
  }

  private double product(double[] a, double[] b) {
    return Vectors.dot(a, Vectors.times(origin.hessian(), b));
  }

  /** A step over which the function bends clearly and as a parabola; NaN on any true ridge. */
  private double parabolicStep(double[] direction, double ownCurvature) {
    double wanted = RISE * Math.abs(origin.value());
    double step = Math.sqrt(wanted / ownCurvature / WEAK);
    for (double share = WEAK; share > WEAKEST && step > 0; share /= 16, step *= 4) {
      double bend = bend(direction, 0, step);
      if (!(bend < wanted)) {
        boolean even =
            Math.abs(bend(direction, step, step) / bend - 1) < UNEVENNESS
                && Math.abs(bend(direction, -step, step) / bend - 1) < UNEVENNESS;
        return even ? step : Double.NaN;
      }
    }
    return Double.NaN;
  }

  /** The second difference about a point on a line through the origin. */
  private double bend(double[] direction, double centre, double step) {
    return evaluator.value(Vectors.along(origin.x(), centre + step, direction))
        + evaluator.value(Vectors.along(origin.x(), centre - step, direction))
        - 2 * evaluator.value(Vectors.along(origin.x(), centre, direction));
  }

  private void derivatives(double[] z, double[] gradient, double[][] hessian) {
    double[] x = uncentre(z);
    Point point = pointAt(x);
    System.arraycopy(project(point.gradient()), 0, gradient, 0, x.length);
    double[][] half =
        transposed(Arrays.stream(point.hessian()).map(this::project).toArray(double[][]::new));
    Arrays.setAll(hessian, j -> project(half[j]));
    for (Weak each : weak) {
      double[] ahead = pointAt(Vectors.along(x, each.step(), each.direction())).gradient();
      double[] behind = pointAt(Vectors.along(x, -each.step(), each.direction())).gradient();
      double[] change = project(Vectors.minus(ahead, behind));
      for (Weak other : weak) {
        hessian[each.parameter()][other.parameter()] =
            change[other.parameter()] / (2 * each.step());
      }
    }
  }

  /** The derivatives at x; the value is not needed. */
  private Point pointAt(double[] x) {
    Point point = evaluator.point(x, origin.value(), box);
    return point != null ? point : Point.bare(x, Double.NaN);
  }

  /** How the other parameters move with a weak one. */
  private double[] offset(Weak each) {
    return Vectors.minus(each.direction(), Vectors.unit(origin.size(), each.parameter()));
  }

  /** x = Tz. */
  private double[] uncentre(double[] z) {
    double[] x = z;
    for (Weak each : weak) {
      x = Vectors.along(x, z[each.parameter()], offset(each));
    }
    return x;
  }

  private double[][] uncentre(double[][] rows) {
    return Arrays.stream(rows).map(this::uncentre).toArray(double[][]::new);
  }

  /** T'g: a gradient by the centred parameters. */
  private double[] project(double[] gradient) {
    double[] projected = gradient.clone();
    weak.forEach(each -> projected[each.parameter()] = Vectors.dot(each.direction(), gradient));
    return projected;
  }

  private static double[][] transposed(double[][] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToObj(k -> Arrays.stream(matrix).mapToDouble(row -> row[k]).toArray())
        .toArray(double[][]::new);
  }
}
