package org.lmnodes.model.likelihood.subject;

import java.util.HashMap;
import java.util.Map;
import org.lmnodes.model.likelihood.Parametrisation;
import org.lmnodes.model.likelihood.subject.EffectLayout.Entry;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.ParameterState;

/**
 * Coordinates in which every covariance matrix of the effects, a singular one too, is a smooth
 * interior point: a signed scale for each SD, and an angle for each correlation.
 *
 * <p>The sine of the angle is the partial correlation given the earlier effects, so that any angles
 * are valid together. If the user fixes or bounds a correlation, it is that correlation itself.
 */
final class SphericalCoordinates implements Parametrisation {
  static final double RIGHT_ANGLE = Math.PI / 2;

  /** What is left of a unit variance after rounding, where earlier effects explain all of it. */
  private static final double ROUNDING = 1e-13;

  private final EffectLayout layout;
  private final Bounds limits;
  private final Bounds bounds;
  private final CholeskyMap map;
  private final Map<Integer, Entry> entryOf = new HashMap<>();

  /**
   * Creates the coordinates.
   *
   * @param limits the bounds of the reported parameters
   */
  SphericalCoordinates(EffectLayout layout, Bounds limits) {
    this.layout = layout;
    this.limits = limits;
    bounds = toCoordinates(limits);
    map = new CholeskyMap(layout, this::isDirect);
    layout.entries().forEach(entry -> entryOf.put(entry.parameter(), entry));
  }

  /** The bounds of the reported parameters. */
  Bounds limits() {
    return limits;
  }

  /** The bounds of the coordinates. */
  Bounds bounds() {
    return bounds;
  }

  CholeskyMap map() {
    return map;
  }

  private boolean isDirect(Entry entry) {
    return entry.isRestrictedCorrelation(limits);
  }

  @Override
  public boolean isPlain(int j) {
    return !entryOf.containsKey(j);
  }

  @Override
  public double[] toReported(double[] x) {
    double[] reported = map.toReported(x);
    for (Entry entry : layout.entries()) {
      int j = entry.parameter();
      if (!entry.isSd()) {
        reported[j] = Math.max(-1, Math.min(reported[j], 1));
      }
      if (isDirect(entry)) {
        // The sine of an arcsine may miss a bound by rounding.
        reported[j] = x[j] == angle(limits.lower(j)) ? Math.max(-1, limits.lower(j)) : reported[j];
        reported[j] = x[j] == angle(limits.upper(j)) ? Math.min(1, limits.upper(j)) : reported[j];
      }
    }
    return reported;
  }

  /** Correlations that no matrix has together are moved to the nearest that the earlier allow. */
  @Override
  public double[] toCoordinates(double[] reported) {
    double[] x = reported.clone();
    double[][] unit = new double[layout.count()][layout.count()];
    double rest = 1;
    for (Entry entry : layout.entries()) {
      int k = entry.row();
      int j = entry.column();
      if (entry.isSd()) {
        unit[k][k] = rest;
        rest = 1;
      } else {
        double correlation = reported[entry.parameter()];
        double partial = partial(correlation, unit[k], unit[j], j, rest);
        x[entry.parameter()] = angle(isDirect(entry) ? correlation : partial);
        unit[k][j] = rest * partial;
        rest *= Math.sqrt(1 - partial * partial);
      }
    }
    return x;
  }

  private static double partial(
      double correlation, double[] row, double[] earlierRow, int column, double rest) {
    double unexplained = correlation;
    for (int m = 0; m < column; m++) {
      unexplained -= row[m] * earlierRow[m];
    }
    double room = rest * earlierRow[column];
    if (room == 0) {
      return 0;
    }
    return room - Math.abs(unexplained) < ROUNDING ? Math.signum(unexplained) : unexplained / room;
  }

  private static double angle(double sine) {
    return Math.asin(Math.max(-1, Math.min(sine, 1)));
  }

  @Override
  public Bounds toCoordinates(Bounds reported) {
    Bounds result = reported;
    for (Entry entry : layout.entries()) {
      int j = entry.parameter();
      double lower = reported.lower(j);
      double upper = reported.upper(j);
      if (entry.isSd()) {
        double highest = Math.max(upper, 0);
        boolean signed = lower <= 0 && highest > 0 && !signMatters(entry.row(), reported);
        result = result.with(j, signed ? -highest : Math.max(lower, 0), highest);
      } else if (entry.isRestrictedCorrelation(reported)) {
        result = result.with(j, angle(lower), angle(upper));
      } else {
        result = result.with(j, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
    }
    return result;
  }

  /** A negative scale mirrors an effect's correlations, which their bounds may not allow. */
  private boolean signMatters(int effect, Bounds reported) {
    return layout.entries().stream()
        .filter(entry -> entry.row() == effect || entry.column() == effect)
        .filter(entry -> entry.isRestrictedCorrelation(reported))
        .anyMatch(entry -> reported.lower(entry.parameter()) != -reported.upper(entry.parameter()));
  }

  @Override
  public double[][] jacobian(double[] x) {
    double[][] jacobian = Parametrisation.super.jacobian(x);
    map.writeReportedJacobian(x, jacobian);
    return jacobian;
  }

  @Override
  public ParameterState state(int j, double[] x) {
    Entry entry = entryOf.get(j);
    if (entry == null) {
      return ParameterState.FREE;
    }
    if (entry.isSd()) {
      return x[j] == 0 ? ParameterState.AT_LOWER_BOUND : ParameterState.FREE;
    }
    if (isSpent(entry.row(), entry.column(), x) || isSpent(entry.column(), entry.column(), x)) {
      return ParameterState.EXCLUDED;
    }
    if (Math.abs(x[j]) != RIGHT_ANGLE) {
      return ParameterState.FREE;
    }
    return x[j] > 0 ? ParameterState.AT_UPPER_BOUND : ParameterState.AT_LOWER_BOUND;
  }

  /** Whether an effect has no variance beyond what the first {@code earlier} effects explain. */
  private boolean isSpent(int effect, int earlier, double[] x) {
    boolean spent = x[layout.sd(effect)] == 0;
    for (int j = 0; j < earlier; j++) {
      int place = layout.places()[effect][j];
      spent |= place != EffectLayout.NONE && Math.abs(x[place]) == RIGHT_ANGLE;
    }
    return spent;
  }

  /** The same covariance with positive scales, angles within ±90° and idle correlations at 0. */
  double[] normalised(double[] x) {
    double[] reported = toReported(x);
    for (Entry entry : layout.entries()) {
      boolean idle = x[layout.sd(entry.row())] == 0 || x[layout.sd(entry.column())] == 0;
      if (idle && !entry.isSd()) {
        reported[entry.parameter()] = limits.clamp(entry.parameter(), 0);
      }
    }
    double[] normal = toCoordinates(reported);
    for (int j = 0; j < x.length; j++) {
      // A point that moved by rounding alone would be verified again for nothing.
      boolean unmoved = Math.abs(normal[j] - x[j]) < ROUNDING * Math.abs(x[j]);
      normal[j] = unmoved && Math.abs(normal[j]) != RIGHT_ANGLE ? x[j] : bounds.clamp(j, normal[j]);
    }
    return normal;
  }
}
