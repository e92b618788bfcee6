package org.lmnodes.model.start;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;

/**
 * One thread's use of {@link Starts}. In its methods {@code columns} is indexed as the model's
 * inputs, each array by the rows' indices, and a null column is 0 throughout.
 */
public final class Finder {
  /** Enough rows to show a curve's shape; the fit itself uses all of them. */
  private static final int SEARCH_ROWS = 1024;

  private static final int ROWS_PER_PARAMETER = 8;

  private final Starts starts;
  private @Nullable Workspace workspace;

  Finder(Starts starts) {
    this.starts = starts;
  }

  /**
   * The space's start, with a value for each parameter of the mean that has none. The given values
   * are kept, and the result depends only on the arguments.
   *
   * @param weights w in the sum of w·r², or null for equal ones
   * @param rows the rows that can be used
   */
  public double[] complete(
      ParameterSpace space,
      double[][] columns,
      double[] response,
      double @Nullable [] weights,
      Rows rows,
      long seed,
      Workers workers) {
    double[] given = space.from(space.start()).start();
    BitSet missing = starts.mean().parameters();
    for (int j = 0; j < given.length; j++) {
      missing.set(j, missing.get(j) && Double.isNaN(given[j]));
    }
    if (missing.isEmpty()) {
      return given;
    }
    Bounds bounds = withinDomains(space.bounds());
    SplittableRandom random = new SplittableRandom(seed);
    int limit = Math.max(SEARCH_ROWS, ROWS_PER_PARAMETER * missing.cardinality());
    Rows sampled = Points.spread(rows, limit, random);
    Points points =
        starts.searched(Points.of(starts.mean().inputs(), columns, response, weights, sampled));
    Workspace work = workspace(starts.plan(missing), points.size());
    double[] found =
        new Exploration(work, points, bounds, starts.domains(), random, workers).best(given);
    Conventions.Freedom freedom = Conventions.Freedom.ofMissing(given, bounds);
    return starts.conventions().apply(found, freedom, columns, sampled).orElse(found);
  }

  /**
   * Other values that give the same fit and follow the curves' conventions, such as bottom below
   * top. It is empty if the estimate follows them already, or if a bound, a fixed value, a prior or
   * a start that itself breaks the convention stands in the way.
   */
  public Optional<double[]> canonical(
      double[] estimate, ParameterSpace space, double[][] columns, Rows rows) {
    return starts.conventions().apply(estimate, Conventions.Freedom.of(space), columns, rows);
  }

  private Bounds withinDomains(Bounds bounds) {
    double[] lower = new double[bounds.size()];
    double[] upper = new double[bounds.size()];
    for (int j = 0; j < lower.length; j++) {
      Domain domain = starts.domains().get(j);
      lower[j] = bounds.clamp(j, domain.lower());
      upper[j] = bounds.clamp(j, domain.upper());
    }
    return new Bounds(lower, upper);
  }

  private Workspace workspace(Plan plan, int rows) {
    if (workspace == null || !workspace.serves(plan, rows)) {
      workspace = new Workspace(plan, rows);
    }
    return workspace;
  }
}
