package org.lmnodes.model.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.model.Estimate;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;

/** Starts for the shared parameters: the user's, and what some groups give when fitted alone. */
final class SharedStarts {
  private static final int PILOT_GROUPS = 31;

  /** How many groups' own values are starts too, since a median can fall between two valleys. */
  private static final int SINGLE_STARTS = 3;

  private SharedStarts() {}

  /** One or more distinct starts, that which suits the pilot groups best first. */
  static List<double[]> ranked(Groups groups) {
    Rows pilots = Rows.range(0, groups.count()).thin(PILOT_GROUPS);
    List<double[]> alone = fitAlone(groups, pilots);
    Bounds bounds = groups.sharedBounds();
    double[] median =
        IntStream.range(0, bounds.size())
            .mapToDouble(s -> bounds.clamp(s, median(alone, s)))
            .toArray();
    double[] given = groups.shared(groups.design().spaces().get(0).start());
    Arrays.setAll(given, s -> Double.isNaN(given[s]) ? median[s] : given[s]);

    List<double[]> starts = new ArrayList<>(List.of(given, median));
    Arrays.stream(Rows.range(0, alone.size()).thin(SINGLE_STARTS).toArray())
        .forEach(k -> starts.add(alone.get(k)));
    List<Slice> trials = new ArrayList<>();
    for (double[] start : starts) {
      if (trials.stream().noneMatch(trial -> Arrays.equals(trial.shared(), start))) {
        trials.add(
            new Slice(
                start,
                Spread.map(
                    pilots.size(),
                    groups.workers(),
                    (k, inner) -> groups.estimate(pilots.get(k), start, inner))));
      }
    }
    return trials.stream().sorted(Slice.BEST_FIRST).map(Slice::shared).toList();
  }

  /** The shared values of the separate fits that converged or, if none did, of any. */
  private static List<double[]> fitAlone(Groups groups, Rows pilots) {
    List<Estimate> fits =
        Spread.map(
            pilots.size(),
            groups.workers(),
            (k, inner) ->
                groups
                    .estimators()
                    .apply(pilots.get(k))
                    .estimate(groups.design().spaces().get(pilots.get(k)), inner));
    boolean any = fits.stream().anyMatch(fit -> fit.status().converged());
    return fits.stream()
        .filter(fit -> any ? fit.status().converged() : fit.hasValues())
        .map(fit -> groups.shared(fit.values()))
        .toList();
  }

  private static double median(List<double[]> points, int coordinate) {
    double[] sorted = points.stream().mapToDouble(point -> point[coordinate]).sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }
}
