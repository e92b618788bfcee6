package org.lmnodes.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * Profile intervals (Bates and Watts 1988, section 6.1): the values of a parameter at which the
 * objective, minimised over all others, has risen by the pivot's critical value squared.
 */
public final class ProfileIntervals implements IntervalMethod {
  private record Target(int group, int parameter) {}

  private final Pivot pivot;
  private final Bounds domain;

  /**
   * Creates the method.
   *
   * @param domain the values that the parameters can take by their nature
   */
  public ProfileIntervals(Pivot pivot, Bounds domain) {
    this.pivot = pivot;
    this.domain = domain;
  }

  @Override
  public Interval[][] intervals(
      Study study, List<Fit> fits, List<Quantities.Values> values, Workers workers) {
    Interval[][] intervals = IntervalMethod.wald(pivot).intervals(study, fits, values, workers);
    List<Target> targets = targets(study.design(), values);
    Profile.Limit[] limits = limits(study, fits, targets, workers);
    for (int t = 0; t < targets.size(); t++) {
      Interval interval = join(limits[2 * t], limits[2 * t + 1]);
      int j = targets.get(t).parameter();
      for (int g : study.design().groupsWith(targets.get(t).group(), j)) {
        if (intervals[g][j].exists()) {
          intervals[g][j] = interval;
        }
      }
    }
    for (Interval[] group : intervals) {
      for (int q = domain.size(); q < group.length; q++) {
        group[q] = group[q].exists() ? group[q].withNote("Wald interval") : group[q];
      }
    }
    return intervals;
  }

  /** The parameters that have an error above 0, each shared one once. */
  private List<Target> targets(Design design, List<Quantities.Values> values) {
    List<Target> targets = new ArrayList<>();
    for (int j = 0; j < domain.size(); j++) {
      for (int g = 0; g < values.size(); g++) {
        if (values.get(g).errors()[j] > 0) {
          targets.add(new Target(g, j));
          if (design.isShared(j)) {
            break;
          }
        }
      }
    }
    return targets;
  }

  /** Each target's lower limit and then its upper one. */
  private Profile.Limit[] limits(
      Study study, List<Fit> fits, List<Target> targets, Workers workers) {
    Profile.Limit[] limits = new Profile.Limit[2 * targets.size()];
    if (targets.isEmpty()) {
      return limits;
    }
    Study.Objective objective = study.objective(fits);
    Design fitted = study.design().from(Fit.estimates(fits));
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        limits.length,
        (index, worker) -> {
          Target target = targets.get(index / 2);
          Fit fit = fits.get(target.group());
          double critical = pivot.critical(fit.dispersion().degreesOfFreedom());
          limits[index] =
              new Profile(
                      objective, fitted, fit, target.group(), target.parameter(), workers.serial())
                  .limit(index % 2 == 0 ? -1 : 1, critical, domain);
          workers.progress((double) done.incrementAndGet() / limits.length, "Profiling");
        });
    return limits;
  }

  private static Interval join(Profile.Limit lower, Profile.Limit upper) {
    String note =
        Stream.of(lower.note(), upper.note())
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "));
    return new Interval(lower.value(), upper.value(), note);
  }
}
