package org.lmnodes.solver.objective;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Step;

/** The path of a run. It gives each parameter a size, and shows where a failed run was heading. */
final class Trail {
  /** A growth of curvature or of a parameter beyond which a run that fails was running away. */
  private static final double EXPLOSION = 1e16;

  /** After this many steps at a vanishing value, an optimum at 0 counts as reached. */
  private static final int VANISHING_STEPS = 10;

  /** No run knows its length, so its progress is reported as ½ after this many steps. */
  private static final double HALFWAY = 10;

  /** An accepted point with the diagonal of its Hessian. */
  private record Stop(double[] x, double value, double[] gradient, double[] curvature) {}

  private final List<Stop> stops = new ArrayList<>();
  private final List<Step> trace = new ArrayList<>();
  private final boolean traces;
  private final Workers audience;
  private final double[] extent;
  private double damping = Double.NaN;
  private int vanishingSteps;

  /** The trail of a side run, which is neither traced nor reported. */
  Trail(Point start) {
    this(start, false, Workers.SERIAL);
  }

  Trail(Point start, boolean traces, Workers audience) {
    this.traces = traces;
    this.audience = audience;
    this.extent = new double[start.size()];
    if (traces) {
      trace.add(new Step(0, start.value(), Double.NaN, Double.NaN, true, start.x().clone()));
    }
    add(start);
  }

  /** Records a step that was tried and not taken. */
  void reject(double[] x, double value, double newDamping) {
    record(x, value, newDamping, false);
  }

  /** Records a step that was taken. */
  void accept(Point point, double newDamping) {
    record(point.x(), point.value(), newDamping, true);
    damping = newDamping;
    add(point);
    audience.progress(iterations() / (iterations() + HALFWAY), "Iteration " + iterations());
  }

  private void record(double[] x, double value, double newDamping, boolean accepted) {
    if (traces) {
      double length = Vectors.norm(Vectors.minus(x, back(0).x()));
      trace.add(new Step(stops.size(), value, newDamping, length, accepted, x.clone()));
    }
  }

  private void add(Point point) {
    double[] curvature = new double[point.size()];
    for (int j = 0; j < curvature.length; j++) {
      curvature[j] = Math.abs(point.hessian()[j][j]);
      extent[j] = Math.max(extent[j], Math.abs(point.x()[j]));
    }
    stops.add(new Stop(point.x(), point.value(), point.gradient(), curvature));
    vanishingSteps = Math.abs(point.value()) <= startResolution() ? vanishingSteps + 1 : 0;
  }

  /** The change of value that a hundred roundings of the start values would make. */
  private double startResolution() {
    Stop first = stops.get(0);
    double sum = 0;
    for (int j = 0; j < extent.length; j++) {
      double rounding = 100 * Vectors.EPSILON * first.x()[j];
      sum += Math.min(first.curvature()[j], back(0).curvature()[j]) * rounding * rounding;
    }
    return sum;
  }

  /**
   * The value that counts as 0 if the objective has long been below it, and else 0. Where both the
   * objective and the parameters tend to 0, no relative tolerance would ever be met.
   */
  double vanished() {
    return vanishingSteps > VANISHING_STEPS ? startResolution() : 0;
  }

  private Stop back(int steps) {
    return stops.get(Math.max(0, stops.size() - 1 - steps));
  }

  int iterations() {
    return stops.size() - 1;
  }

  double[] start() {
    return stops.get(0).x();
  }

  /** The point so many steps before the last, or else the start. */
  double[] before(int steps) {
    return back(steps).x();
  }

  /** The largest magnitude that parameter j has had; 1 for want of any. */
  double size(int j) {
    return extent[j] > 0 ? extent[j] : 1;
  }

  /** The sum of squared changes of the parameters in the last step. */
  double parameterChange() {
    double[] step = Vectors.minus(before(0), before(1));
    return iterations() == 0 ? Double.NaN : Vectors.dot(step, step);
  }

  /** The absolute change of the objective in the last step. */
  double objectiveChange() {
    return iterations() == 0 ? Double.NaN : Math.abs(back(0).value() - back(1).value());
  }

  double damping() {
    return damping;
  }

  List<Step> trace() {
    return trace;
  }

  /** The parameters that have grown to very many times their start. */
  BitSet grown() {
    BitSet found = new BitSet();
    for (int j = 0; j < extent.length; j++) {
      found.set(j, start()[j] != 0 && Math.abs(before(0)[j]) > 1e4 * Math.abs(start()[j]));
    }
    return found;
  }

  /** Whether the run is in a pole so narrow that rounding a parameter outweighs the whole value. */
  boolean hasCollapsed(Point last) {
    for (int j = 0; j < extent.length; j++) {
      if (last.resolution(j) > 1e6 * Math.abs(last.value()) && nearsPole(j)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The parameters along which the objective was falling without limit, if it was.
   *
   * @param byCurvature whether an exploding curvature counts as the sign of a pole
   */
  BitSet unbounded(boolean byCurvature) {
    BitSet outrunning = new BitSet();
    IntStream.range(0, extent.length).filter(this::outruns).forEach(outrunning::set);
    boolean exploded = back(0).value() < -EXPLOSION * Math.max(Math.abs(stops.get(0).value()), 1);
    boolean pole = byCurvature && IntStream.range(0, extent.length).anyMatch(this::nearsPole);
    if (!exploded && (!outrunning.isEmpty() || !pole)) {
      return outrunning;
    }
    // The curvature explodes in a mean, but it is the shrinking SD that brings the gain.
    double[] gain = gainByParameter();
    double most = Vectors.maxAbs(gain);
    BitSet gaining = new BitSet();
    BitSet running = new BitSet();
    for (int j = 0; j < gain.length; j++) {
      double last = Math.abs(before(0)[j]);
      double lately = Math.abs(before(0)[j] - before(iterations() / 2)[j]);
      gaining.set(j, !(gain[j] < most / 3));
      running.set(j, gaining.get(j) && (last < size(j) / 1e6 || lately > last / 100));
    }
    return running.isEmpty() ? gaining : running;
  }

  /**
   * Each parameter's part in the gains, leaving out the first step's, which is the start's doing.
   */
  private double[] gainByParameter() {
    double[] gain = new double[extent.length];
    for (int i = Math.min(2, iterations()); i < stops.size(); i++) {
      Stop from = stops.get(Math.max(0, i - 1));
      for (int j = 0; j < gain.length; j++) {
        double step = stops.get(i).x()[j] - from.x()[j];
        double share = -from.gradient()[j] * step;
        gain[j] += Math.max(0, Math.min(share, from.value() - stops.get(i).value()));
      }
    }
    return gain;
  }

  /** Whether the gains went on while parameter j grew from huge to vast, as those of −log x do. */
  private boolean outruns(int j) {
    double huge = EXPLOSION * EXPLOSION * Math.max(1, Math.abs(start()[j]));
    Stop last = back(0);
    return stops.stream()
        .filter(stop -> Math.abs(stop.x()[j]) > huge)
        .findFirst()
        .filter(stop -> Math.abs(last.x()[j]) > EXPLOSION * Math.abs(stop.x()[j]))
        .filter(
            stop ->
                stop.value() - last.value() > Math.abs(last.value()) / 100
                    && !tendsToZero(stop, last))
        .isPresent();
  }

  private static boolean tendsToZero(Stop earlier, Stop later) {
    return later.value() >= 0 && later.value() < earlier.value() / 100;
  }

  /** Whether the curvature exploded while the gains went on, as they do not at a cusp. */
  private boolean nearsPole(int j) {
    Stop peak =
        stops.stream().max(Comparator.comparingDouble(stop -> stop.curvature()[j])).orElseThrow();
    double sharpest = peak.curvature()[j];
    Stop early = lastWithCurvatureBelow(j, peak, sharpest / EXPLOSION);
    Stop middle = lastWithCurvatureBelow(j, peak, sharpest / Math.sqrt(EXPLOSION));
    double lateGain = middle.value() - peak.value();

    return early.curvature()[j] < sharpest / EXPLOSION
        && sharpest * size(j) * size(j) > EXPLOSION * lateGain
        && lateGain > (early.value() - middle.value()) / 100
        && lateGain >= peak.value() - back(0).value()
        && !tendsToZero(middle, peak);
  }

  /** The last stop before the peak with some curvature, but less than a limit; else the peak. */
  private Stop lastWithCurvatureBelow(int j, Stop peak, double limit) {
    for (int i = stops.indexOf(peak); i >= 0; i--) {
      double curvature = stops.get(i).curvature()[j];
      if (curvature > 0 && curvature < limit) {
        return stops.get(i);
      }
    }
    return peak;
  }
}
