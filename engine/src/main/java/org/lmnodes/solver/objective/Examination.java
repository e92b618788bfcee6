package org.lmnodes.solver.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.objective.Spectrum.Axis;
import org.lmnodes.solver.objective.Walk.Shape;

/**
 * Decides what kind of point a descent has settled at.
 *
 * <p>A small gradient and a positive definite Hessian are not proof: both also hold far out on an
 * asymptote, as under separation, and beside a point of inflection. So the function itself must
 * rise as they predict, which costs two values. If it does not, each suspect direction is walked to
 * see whether the function falls, rises or stays level on either side.
 */
final class Examination {

  /** What an examination comes to. */
  sealed interface Outcome {}

  /** The point is what it is. */
  record Judged(Verdict verdict) implements Outcome {}

  /** There is a lower point to go on from. */
  record Lower(double[] x) implements Outcome {}

  /** A point on a bound is as good, and is the one to examine. */
  record OnBound(double[] x) implements Outcome {}

  /** A direction along which the function rises, but not as the Hessian says. */
  private record Steep(double[] direction, double distance, boolean plateau) {}

  private final Point point;
  private final Box box;
  private final Trail trail;
  private final Valley valley;
  private final Neighbourhood around;
  private final Directions directions;
  private final int[] inside;

  private final BitSet flat = new BitSet();
  private final BitSet running = new BitSet();
  private final BitSet broken = new BitSet();
  private final List<Steep> steep = new ArrayList<>();
  private @Nullable Outcome escape;

  Examination(Evaluator evaluator, Box box, Trail trail, Valley valley, Point point) {
    this.point = point;
    this.box = box;
    this.trail = trail;
    this.valley = valley;
    this.around = new Neighbourhood(evaluator, box, point, trail.vanished());
    this.directions = new Directions(around, trail);
    this.inside = Arrays.stream(box.unfixed()).filter(j -> box.inward(j, point.x()) == 0).toArray();
  }

  Outcome run() {
    double[] snapped = snapToBounds();
    if (snapped != null) {
      return new OnBound(snapped);
    }
    Verdict optimum = plainOptimum(false);
    return optimum != null ? new Judged(optimum) : explore();
  }

  /**
   * The verdict if the point is an optimum beyond doubt.
   *
   * @param roughly whether the caller's own thresholds have found the point stationary
   */
  @Nullable Verdict plainOptimum(boolean roughly) {
    Spectrum spectrum = new Spectrum(point, inside);
    if (!spectrum.isDefinite() || looselyHeld().length > 0) {
      return null;
    }
    double decrement = spectrum.decrement(spectrum.axes());
    boolean verified =
        (roughly || around.isNegligible(decrement))
            && around.followsModel(spectrum.probe(), (roughly ? 10 : 1000) * decrement);
    return verified
        ? Verdict.of(Cause.OPTIMUM, point, box).withInverse(spectrum.inverse(spectrum.axes()))
        : null;
  }

  /** The point with a parameter on its bound, if it is there to within rounding of the value. */
  private double @Nullable [] snapToBounds() {
    for (int j : inside) {
      for (double end : new double[] {box.bounds().lower(j), box.bounds().upper(j)}) {
        if (Double.isFinite(end) && point.hessian()[j][j] > 0) {
          double[] x = point.x().clone();
          x[j] = end;
          double level = around.levelAt(x);
          if (point.predictedRise(x) <= level && around.rise(x) <= level) {
            return x;
          }
        }
      }
    }
    return null;
  }

  /** The parameters on a bound that the gradient does not clearly hold there. */
  private int[] looselyHeld() {
    return Arrays.stream(box.unfixed())
        .filter(j -> box.inward(j, point.x()) != 0)
        .filter(
            j -> {
              double push = box.inward(j, point.x()) * point.gradient()[j];
              double clear = Neighbourhood.CLEAR * around.levelAlong(unit(j));
              return !(push > Math.sqrt(clear) * point.stiffness(j)
                  && push * trail.size(j) > clear);
            })
        .toArray();
  }

  private Outcome explore() {
    around.measureNoise();
    // Single parameters come first: scaling to a unit diagonal hides one whose curvature is gone.
    int[] odd = Arrays.stream(inside).filter(j -> !isRegular(axisOf(j))).toArray();
    int[] even = Arrays.stream(inside).filter(j -> Arrays.binarySearch(odd, j) < 0).toArray();
    Spectrum spectrum = new Spectrum(point, even);
    List<Axis> regular = new ArrayList<>();
    List<Axis> suspect = new ArrayList<>();
    for (Axis axis : spectrum.axes()) {
      (isRegular(axis) ? regular : suspect).add(axis);
    }
    double[][] inverse = spectrum.inverse(regular);

    Arrays.stream(odd).forEach(j -> walkBothWays(unit(j)));
    suspect.forEach(axis -> walkBothWays(axis.direction()));
    for (int j : looselyHeld()) {
      walkBothWays(Vectors.minus(unit(j), Vectors.times(inverse, point.hessian()[j])));
    }
    if (odd.length + suspect.size() > 1) {
      walkOnward(odd, suspect);
    }
    steep.forEach(this::profile);
    steep.stream()
        .filter(Steep::plateau)
        .forEach(candidate -> flat.or(directions.participants(candidate.direction())));
    if (escape != null) {
      return escape;
    }
    return new Judged(conclude(around.isNegligible(spectrum.decrement(regular)), inverse));
  }

  private Axis axisOf(int j) {
    double curvature = point.hessian()[j][j];
    return new Axis(unit(j), curvature, curvature > 0 && Double.isFinite(1 / curvature));
  }

  private boolean isRegular(Axis axis) {
    double slope = Vectors.dot(point.gradient(), axis.direction());
    return axis.definite()
        && around.followsModel(axis.unitRise(), 1000 * (slope / axis.curvature()) * slope);
  }

  private void walkBothWays(double[] direction) {
    double[] opposite = Vectors.times(-1, direction);
    Walk ahead = walk(direction);
    Walk behind = walk(opposite);
    if (escape != null) {
      return;
    }
    if (ahead.shape() == Shape.BREAKS || behind.shape() == Shape.BREAKS) {
      // From a bound the function may rise as it likes.
      if (ahead.shape() != Shape.BLOCKED && behind.shape() != Shape.BLOCKED) {
        broken.or(directions.participants(direction));
      }
    } else if (!ahead.isLevel() && !behind.isLevel()) {
      List<Shape> shapes = List.of(ahead.shape(), behind.shape());
      boolean plateau = shapes.contains(Shape.CLIMBS) && !shapes.contains(Shape.BLOCKED);
      steep.add(new Steep(direction, Math.max(ahead.distance(), behind.distance()), plateau));
    } else if (endsPlateau(opposite, behind)) {
      levelsOff(direction, ahead);
    } else if (endsPlateau(direction, ahead)) {
      levelsOff(opposite, behind);
    } else {
      lookBack(direction);
    }
  }

  /**
   * Whether a rise is the slope that leads to an asymptote. One that lies beyond both the start and
   * 0 is more likely a ridge on which rounding errors grow.
   */
  private boolean endsPlateau(double[] direction, Walk walk) {
    int pivot = directions.pivot(direction);
    double x = point.x()[pivot];
    double known = Math.max(Math.abs(x), Math.abs(x - trail.start()[pivot]));
    boolean alone = directions.participants(direction).cardinality() == 1;
    return walk.isRising() && (alone || walk.distance() * Math.abs(direction[pivot]) <= known);
  }

  /**
   * A direction that seems level both ways is not, if the run came down a slope that ends in it.
   */
  private void lookBack(double[] direction) {
    int pivot = directions.pivot(direction);
    double[] back =
        Vectors.times((trail.start()[pivot] - point.x()[pivot]) / direction[pivot], direction);
    double[] x = box.advance(point.x(), Math.min(1, box.room(point.x(), back)), back);
    if (directions.participants(direction).cardinality() == 1) {
      x[pivot] = trail.start()[pivot];
    }
    boolean grown = Math.abs(point.x()[pivot]) > Math.abs(x[pivot]);
    if (grown && around.rise(x) > Neighbourhood.CLEAR * around.levelAt(x)) {
      levelsOff(Vectors.times(-1, back), new Walk(Shape.LEVEL, 0));
    }
    flat.or(directions.participants(direction));
  }

  private Walk walk(double[] direction) {
    if (escape != null) {
      return new Walk(Shape.BLOCKED, 0);
    }
    Walk walk = Walk.along(around, direction, directions.reach(direction));
    if (walk.shape() == Shape.FALLS) {
      escape = new Lower(box.advance(point.x(), walk.distance(), direction));
    }
    return walk;
  }

  /** Notes a direction that is level ahead and rises behind. */
  private void levelsOff(double[] direction, Walk ahead) {
    if (ahead.shape() == Shape.LEVEL_TO_BOUND) {
      escape = new OnBound(box.advance(point.x(), ahead.distance(), direction));
      return;
    }
    BitSet moved = directions.participants(direction);
    int[] growing = moved.stream().filter(j -> direction[j] * point.x()[j] > 0).toArray();
    flat.or(moved);
    (growing.length > 0 ? IntStream.of(growing) : moved.stream()).forEach(running::set);
  }

  /**
   * Walks on the way the run was going, as far as that lies in the suspect directions. Several of
   * those may hide a narrow cone of level ones, as under complete separation.
   */
  private void walkOnward(int[] odd, List<Axis> suspect) {
    double[] origin = new double[point.size()];
    for (double[] from : List.of(trail.start(), origin, trail.before(3))) {
      double[] way = Vectors.minus(point.x(), from);
      double[] direction = new double[way.length];
      for (int j : odd) {
        direction[j] = flat.get(j) && !running.get(j) ? 0 : way[j];
      }
      Arrays.setAll(way, j -> way[j] * Math.abs(point.hessian()[j][j]));
      for (Axis axis : suspect) {
        direction = Vectors.along(direction, Vectors.dot(way, axis.direction()), axis.direction());
      }
      if (Vectors.maxAbs(direction) > 0 && Vectors.isFinite(direction)) {
        Walk ahead = walk(direction);
        if (ahead.isLevel() && walk(Vectors.times(-1, direction)).isRising()) {
          levelsOff(direction, ahead);
          return;
        }
      }
    }
  }

  /** Looks whether a direction that rises is the tangent of a curved valley that does not. */
  private void profile(Steep candidate) {
    double[] direction = candidate.direction();
    if (escape != null || box.unfixed().length == 1) {
      return;
    }
    if (!flat.isEmpty() || !broken.isEmpty()) {
      // The verdict is settled, and profiles are costly.
      flat.or(directions.participants(direction));
      return;
    }
    int pivot = directions.pivot(direction);
    double stride = 1 / Math.abs(direction[pivot]) / 4;
    double near = Math.max(2 * candidate.distance(), Math.abs(point.x()[pivot]) * stride);
    profile(pivot, Vectors.times(near, direction));
    profile(pivot, Vectors.times(-near, direction));
    // A parameter that is as good as 0 has no size of its own to go by.
    double far = trail.size(pivot) / 1000 * stride;
    if (far > 4 * near) {
      profile(pivot, Vectors.times(far, direction));
      profile(pivot, Vectors.times(-far, direction));
    }
    if (valley.runaways(point).intersects(directions.participants(direction))) {
      flat.or(directions.participants(direction));
    }
  }

  private void profile(int pivot, double[] step) {
    double t = Math.min(1, box.room(point.x(), step));
    Valley.Floor floor =
        escape == null && t > 0 ? valley.floor(pivot, box.advance(point.x(), t, step)) : null;
    if (floor == null) {
      return;
    }
    double change = (floor.value() - point.value()) / around.levelAt(floor.x());
    if (change < -1) {
      escape = new Lower(valley.follow(pivot, point.x(), floor).x());
    } else if (change <= 1) {
      flat.or(directions.participants(step));
      flat.or(directions.participants(Vectors.minus(floor.x(), point.x())));
    }
  }

  private Verdict conclude(boolean stationary, double[][] regularInverse) {
    if (!running.isEmpty()) {
      return Verdict.of(Cause.ASYMPTOTE, point, box)
          .with(flat, ParameterState.UNDETERMINED)
          .with(running, ParameterState.DIVERGING)
          .withInverse(regularInverse);
    }
    if (!broken.isEmpty() || !stationary) {
      return Verdict.of(broken.isEmpty() ? Cause.NO_PROGRESS : Cause.NOT_SMOOTH, point, box);
    }
    if (!flat.isEmpty()) {
      return Verdict.of(Cause.FLAT, point, box)
          .with(flat, ParameterState.UNDETERMINED)
          .withInverse(regularInverse);
    }
    Spectrum whole = new Spectrum(point, inside);
    if (whole.isDefinite()) {
      return around.isNegligible(whole.decrement(whole.axes()) / 1e4)
          ? Verdict.of(Cause.OPTIMUM, point, box).withInverse(whole.inverse(whole.axes()))
          : Verdict.of(Cause.NO_PROGRESS, point, box);
    }
    steep.forEach(candidate -> flat.or(directions.participants(candidate.direction())));
    return Verdict.of(Cause.SINGULAR, point, box)
        .with(flat, ParameterState.UNDETERMINED)
        .withInverse(regularInverse);
  }

  private double[] unit(int j) {
    return Vectors.unit(point.size(), j);
  }
}
