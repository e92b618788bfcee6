package org.lmnodes.model.likelihood;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Status;

/**
 * A maximum, found anew with finer rules until its integrals are accurate. A rough rule has maxima
 * of its own making: where an effect's SD truly runs to infinity, each rule shows one elsewhere.
 *
 * @param likelihood the one to which the summit belongs
 * @param effort that of the further runs
 * @param warning about the error that is left
 */
record Refinement(
    LogLikelihood likelihood, Summit summit, Effort effort, Optional<String> warning) {
  /** A maximum that the last rule moved by more standard errors than this has not come to rest. */
  private static final double RESTLESS = 0.1;

  private static final Finding UNVERIFIED =
      new Finding(
          Status.STALLED,
          List.of(),
          "No maximum can be verified, because the log-likelihood here depends on the number of"
              + " quadrature points. An effect's SD may be running to infinity, as when each"
              + " subject's outcomes are all alike. Or the model has a kink or the edge of its"
              + " range in an effect: round the corner off, or use a link such as exp.");

  /** Runs the solver on a likelihood from a point. */
  @FunctionalInterface
  interface Climb {
    Summit from(LogLikelihood likelihood, double[] start);
  }

  /** Refines the end of a search. */
  static Refinement of(LogLikelihood likelihood, Summit end, Climb climb, Workers workers) {
    Refinement first = new Refinement(likelihood, end, Effort.NONE, Optional.empty());
    if (isFoiledByRoughness(likelihood, end, workers)) {
      return first.finding(UNVERIFIED);
    }
    return end.status().converged() ? first.refine(false, climb, workers) : first;
  }

  /** Whether a run failed where the integrals are so rough that its verdict means nothing. */
  static boolean isFoiledByRoughness(LogLikelihood likelihood, Summit end, Workers workers) {
    return (end.status() == Status.STALLED || end.status() == Status.NOT_IDENTIFIED)
        && end.finding().isEmpty()
        && likelihood.roughness(end.parameters(), workers).flatMap(Roughness::warning).isPresent();
  }

  /** The finest likelihood that is worth having at a point. */
  static LogLikelihood at(LogLikelihood likelihood, double[] x, Workers workers) {
    return likelihood
        .roughness(x, workers)
        .flatMap(Roughness::finer)
        .map(finer -> at(finer, x, workers))
        .orElse(likelihood);
  }

  /**
   * Goes on from a maximum.
   *
   * @param restless whether the last rule moved it far
   */
  private Refinement refine(boolean restless, Climb climb, Workers workers) {
    Optional<Roughness> roughness = likelihood.roughness(summit.parameters(), workers);
    Refinement next = roughness.flatMap(Roughness::finer).map(f -> refit(f, climb)).orElse(null);
    if (next != null && next.summit.status().converged()) {
      return next.refine(hasMoved(next.summit), climb, workers);
    }
    if (next != null && next.summit.status() == Status.DIVERGED) {
      return next;
    }
    Optional<String> left = roughness.flatMap(Roughness::warning);
    Refinement last = new Refinement(likelihood, summit, next == null ? effort : next.effort, left);
    if (restless && left.isPresent()) {
      return last.finding(UNVERIFIED);
    }
    return likelihood
        .spuriousCurvature(summit.parameters(), Covariance.observed(summit).matrix(), workers)
        .map(last::finding)
        .orElse(last);
  }

  private Refinement refit(LogLikelihood finer, Climb climb) {
    Summit next = climb.from(finer, summit.parameters());
    return new Refinement(finer, next.after(summit), effort.plus(next.effort()), Optional.empty());
  }

  private Refinement finding(Finding finding) {
    return new Refinement(
        likelihood, summit.withFinding(Optional.of(finding)), effort, Optional.empty());
  }

  private boolean hasMoved(Summit to) {
    double[][] covariance = Covariance.observed(summit).matrix();
    double[] before = summit.parameters();
    double[] after = to.parameters();
    return IntStream.range(0, before.length)
        .filter(j -> covariance[j][j] > 0)
        .anyMatch(j -> Math.abs(after[j] - before[j]) > RESTLESS * Math.sqrt(covariance[j][j]));
  }
}
