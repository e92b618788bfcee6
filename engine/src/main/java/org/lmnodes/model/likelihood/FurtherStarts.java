package org.lmnodes.model.likelihood;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.Multistart.Selection;
import org.lmnodes.solver.StartTally;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.objective.Cause;
import org.lmnodes.solver.objective.Method;

/** The starts after the first: as many as were asked for, or a few if the first run fails. */
final class FurtherStarts implements Multistart.Search<Summit> {
  private static final int RETRIES = 8;

  /** Retries end when this many runs agree on a point that is no optimum. */
  private static final int AGREEING = 3;

  private final Ascent ascent;
  private final LogLikelihood likelihood;
  private final ParameterSpace space;
  private final double[] first;
  private final Workers serial;

  /** The model's own starts may be costly, so it is asked once for each, not for each candidate. */
  private final Map<Integer, Optional<double[]>> offered = new ConcurrentHashMap<>();

  FurtherStarts(
      Ascent ascent,
      LogLikelihood likelihood,
      ParameterSpace space,
      double[] first,
      Workers workers) {
    this.ascent = ascent;
    this.likelihood = likelihood;
    this.space = space;
    this.first = first;
    this.serial = workers.serial();
  }

  /** Runs all starts, the first included. */
  Selection<Summit> search(LikelihoodOptions options, Workers workers) {
    Summit firstRun = run(first, workers);
    Bounds bounds = ascent.bounds();
    int starts = options.starts() > 0 ? options.starts() : likelihood.defaultStarts();
    Multistart design =
        new Multistart(bounds.freeCount() == 0 ? 1 : starts, options.design(), options.seed());
    boolean automatic =
        options.starts() == 0 && options.solver().method() instanceof Method.TrustRegion;
    return automatic && starts == 1 && deservesRetry(firstRun)
        ? retry(firstRun, design, workers)
        : design.search(firstRun, first, bounds, this, workers);
  }

  private boolean deservesRetry(Summit run) {
    return !run.status().converged()
        && run.status() != Status.STOPPED
        && ascent.bounds().freeCount() > 0
        && (isGuessed()
            || (run.status() != Status.INVALID_START && run.result().cause() != Cause.UNBOUNDED));
  }

  private boolean isGuessed() {
    return Arrays.stream(space.start()).anyMatch(Double::isNaN);
  }

  /**
   * Tries other starts until one converges. The failure from a start that the user chose in full is
   * a finding, so it gives way only to a run that is at least as good.
   */
  private Selection<Summit> retry(Summit firstRun, Multistart design, Workers workers) {
    Summit best = firstRun;
    Effort effort = firstRun.effort();
    int runs = 1;
    int atBest = 1;
    // A single unit, such as an objective without data, is cheap enough to get every retry.
    int enough = likelihood.units() == 1 ? RETRIES + 1 : AGREEING;
    // Runs on a jagged likelihood are slow, and never agree.
    int retries =
        Refinement.isFoiledByRoughness(likelihood, firstRun, workers) ? AGREEING - 1 : RETRIES;
    while (runs <= retries && atBest < enough) {
      Summit other = run(design.draw(runs - 1, first, ascent.bounds(), this, workers), workers);
      runs++;
      effort = effort.plus(other.effort());
      boolean same =
          Math.abs(other.value() - best.value()) <= Math.max(other.resolution(), best.resolution());
      boolean better = !same && (other.value() < best.value() || Double.isNaN(best.value()));
      if (other.status().converged() && (better || same || isGuessed())) {
        double unverified = better || same ? Double.NaN : best.value();
        return new Selection<>(other, new StartTally(runs, 1, 1, unverified), effort);
      }
      if (better && !Double.isNaN(other.value()) && best.status() != Status.DIVERGED) {
        best = other;
        atBest = 1;
      } else if (same) {
        atBest++;
      }
    }
    return new Selection<>(best, new StartTally(runs, atBest, 0, Double.NaN), effort);
  }

  /** The start that the model would choose if the user had given none, unless it is the first. */
  private Optional<double[]> unaidedStart() {
    double[] none = space.from(ParameterSpace.open(space.size()).start()).start();
    return Arrays.equals(none, space.start())
        ? Optional.empty()
        : Optional.of(likelihood.start(none, space.bounds(), serial));
  }

  @Override
  public double screen(double[] candidate, Workers workers) {
    return new Posterior(likelihood, space.priors()).value(candidate, workers);
  }

  @Override
  public Summit run(double[] start, Workers workers) {
    return ascent.run(start, workers);
  }

  @Override
  public double[] propose(double[] centre, Bounds bounds, int number, SplittableRandom random) {
    Optional<double[]> own = offered.get(number);
    if (own == null) {
      own =
          likelihood
              .furtherStart(number + 1, first, random, serial)
              .or(() -> number == 1 ? unaidedStart() : Optional.empty());
      offered.put(number, own);
    }
    if (own.isEmpty()) {
      return Multistart.Search.super.propose(centre, bounds, number, random);
    }
    double[] inside = own.get().clone();
    Arrays.setAll(inside, j -> bounds.clamp(j, inside[j]));
    return inside;
  }
}
