package org.lmnodes.inference;

import java.util.List;
import org.lmnodes.parallel.Workers;

/** A way to find confidence intervals. */
@FunctionalInterface
public interface IntervalMethod {
  /** For each of a study's groups, an interval for each of its quantities. */
  Interval[][] intervals(
      Study study, List<Fit> fits, List<Quantities.Values> values, Workers workers);

  /** Each estimate plus and minus the pivot's critical number of standard errors. */
  static IntervalMethod wald(Pivot pivot) {
    return (study, fits, values, workers) -> {
      Interval[][] intervals = new Interval[fits.size()][];
      for (int g = 0; g < intervals.length; g++) {
        Quantities.Values group = values.get(g);
        double critical = pivot.critical(fits.get(g).dispersion().degreesOfFreedom());
        intervals[g] = new Interval[group.errors().length];
        for (int q = 0; q < intervals[g].length; q++) {
          intervals[g][q] = Interval.wald(group.estimates()[q], group.errors()[q], critical);
        }
      }
      return intervals;
    };
  }
}
