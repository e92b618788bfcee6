package org.lmnodes.model;

import java.util.List;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Step;

/**
 * How an estimate was found.
 *
 * @param starts how many starts were run, the user's own included
 * @param startsAtBest how many of them reached the reported value
 * @param distinctOptima how many different verified optima they found
 * @param trace the steps of the run that gave the estimate, if they were asked for; their objective
 *     is the estimator's, which is minimised
 */
public record Search(
    Effort effort,
    Convergence convergence,
    int starts,
    int startsAtBest,
    int distinctOptima,
    List<Step> trace) {
  /** A search that never began. */
  public static final Search NONE = new Search(Effort.NONE, Convergence.NONE, 0, 0, 0, List.of());

  /** This search with another count of its work. */
  public Search withEffort(Effort total) {
    return new Search(total, convergence, starts, startsAtBest, distinctOptima, trace);
  }
}
