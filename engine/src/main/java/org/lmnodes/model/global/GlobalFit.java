package org.lmnodes.model.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Estimator;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.objective.ObjectiveOptions;
import org.lmnodes.solver.objective.ObjectiveProblem;
import org.lmnodes.solver.objective.ObjectiveResult;
import org.lmnodes.solver.objective.ObjectiveSolver;

/**
 * Fits groups that share parameters by nesting: an outer Newton search over the shared ones, and
 * inside it an ordinary fit of each group's own. No matrix is larger than one group's. The whole
 * Hessian is positive definite exactly if each group's block and the outer one are, so the two
 * verdicts together verify the optimum.
 */
final class GlobalFit {
  private record Run(Slice slice, ObjectiveResult outer) {}

  /** How often the outer search is repeated after groups found better optima of their own. */
  private static final int MAX_REVISITS = 3;

  /** A relative gain that is more than the inaccuracy of a fit. */
  private static final double REAL_GAIN = 1e-7;

  private Groups groups;

  GlobalFit(Design design, IntFunction<? extends Estimator> estimators, Workers workers) {
    this.groups = new Groups(design, estimators, 0, workers);
  }

  /** Tries the likeliest starts in turn until one leads to a verified optimum. */
  List<Estimate> estimate() {
    List<Run> runs = new ArrayList<>();
    for (double[] shared : SharedStarts.ranked(groups)) {
      Slice start = begin((g, inner) -> groups.estimate(g, shared, inner), shared);
      if (start.fitted() == 0) {
        return runs.isEmpty() ? start.estimates() : finish(runs.get(0));
      }
      Run run = revisit(descend(start));
      if (run.outer().status().converged()) {
        return finish(run);
      }
      runs.add(run);
      runs.sort((a, b) -> Slice.BEST_FIRST.compare(a.slice(), b.slice()));
    }
    return finish(runs.get(0));
  }

  /** Descends from the design's start. A group without one had no fit, and gets none now. */
  List<Estimate> refine() {
    List<double[]> starts = groups.design().spaces().stream().map(space -> space.start()).toList();
    double[] shared =
        groups.shared(
            starts.stream().filter(GlobalFit::isComplete).findFirst().orElse(starts.get(0)));
    Slice start =
        begin(
            (g, inner) ->
                isComplete(starts.get(g))
                    ? groups.refine(g, starts.get(g), shared, inner)
                    : groups.estimate(g, shared, inner),
            shared);
    return start.fitted() == 0 ? start.estimates() : finish(descend(start));
  }

  private static boolean isComplete(double[] start) {
    return Arrays.stream(start).noneMatch(Double::isNaN);
  }

  /** The first slice, made again if the group that carried the priors turns out to have no fit. */
  private Slice begin(Spread.Job<Estimate> fit, double[] shared) {
    Slice slice = new Slice(shared, groups.map(fit));
    int carrier = groups.priorGroup();
    groups = groups.carryingPriors(slice);
    return groups.priorGroup() == carrier ? slice : new Slice(shared, groups.map(fit));
  }

  private Run descend(Slice start) {
    SharedObjective objective = new SharedObjective(groups, start);
    Design design = groups.design();
    ObjectiveResult outer =
        ObjectiveSolver.solve(
            ObjectiveProblem.minimize(objective::value, start.shared())
                .withDerivatives(objective::derivatives)
                .withBounds(groups.sharedBounds())
                .withNames(Arrays.stream(design.shared()).mapToObj(design.names()::get).toList()),
            ObjectiveOptions.DEFAULT.withTrace(true),
            groups.workers().serial());
    return new Run(objective.slice(outer.parameters()), outer);
  }

  /**
   * Searches each group anew at the shared values reached, which may have opened a better valley.
   */
  private Run revisit(Run first) {
    Run run = first;
    for (int visit = 0; visit < MAX_REVISITS; visit++) {
      Slice reached = run.slice();
      List<Estimate> best =
          groups.map(
              (g, inner) ->
                  better(reached.estimates().get(g), groups.estimate(g, reached.shared(), inner)));
      Slice searched = new Slice(reached.shared(), best);
      if (!gains(reached.objective(), searched.objective())
          && searched.fitted() == reached.fitted()) {
        return new Run(searched, run.outer());
      }
      run = descend(searched);
    }
    return run;
  }

  /** The full search's result, which has the trace and per-subject output, unless it is worse. */
  private static Estimate better(Estimate followed, Estimate searched) {
    boolean worse =
        followed.hasValues()
            && (!searched.hasValues() || gains(searched.objective(), followed.objective()));
    return worse ? followed : searched;
  }

  private static boolean gains(double before, double after) {
    return before - after > REAL_GAIN * Math.abs(before);
  }

  private List<Estimate> finish(Run run) {
    return new GlobalResult(groups, run.slice(), run.outer()).estimates();
  }
}
