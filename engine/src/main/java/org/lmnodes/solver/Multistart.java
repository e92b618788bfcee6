package org.lmnodes.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.lmnodes.InputException;
import org.lmnodes.parallel.Workers;

/**
 * A search from several starts, for either solver. The starts run on the workers in rounds of fixed
 * size, each with a random stream of its own, so the result depends on the seed alone.
 *
 * <p>A verified optimum wins over a run that is not one. Otherwise the lower value wins, and of two
 * that differ only by rounding, the earlier: the given start's answer stays unless another is
 * really better.
 *
 * @param starts for a random design, the number of runs with the given start's; for a grid, the
 *     most points, which are run after the given start
 */
public record Multistart(int starts, Design design, long seed) {
  /** The given start alone. */
  public static final Multistart SINGLE = new Multistart(1, Design.RANDOM, 1);

  /** The most starts. */
  public static final int MAX_STARTS = 1_000_000;

  private static final int ROUND = 4;
  private static final int CANDIDATES = 32;
  private static final int INDEPENDENT_CANDIDATES = 8;

  /** Where the further starts lie. */
  public enum Design {
    /** Each is the best of a few random points around the given start or the best fit so far. */
    RANDOM,
    /** On a regular grid within the bounds. */
    GRID
  }

  /** The end of a run from one start. */
  public interface Run {
    /** How it ended. */
    Status status();

    /** The point at which it ended. */
    double[] parameters();

    /** The value there, where lower is better; NaN if there is none. */
    double value();

    /** The least difference from {@link #value()} that is more than the run's own imprecision. */
    double resolution();

    /** The work that it took. */
    Effort effort();
  }

  /** A solver on one problem. Several threads call it at once. */
  public interface Search<R extends Run> {
    /**
     * The value at a candidate start, where lower is better; NaN if there is none. It may improve
     * the candidate in place.
     */
    double screen(double[] candidate, Workers workers);

    /** Runs from a start. */
    R run(double[] start, Workers workers);

    /** A random candidate. A solver that knows its model may have a better one to offer. */
    default double[] propose(double[] centre, Bounds bounds, int number, SplittableRandom random) {
      return StartSampler.random(centre, bounds, number, random);
    }
  }

  /**
   * The winner among the starts.
   *
   * @param effort that of all runs, the first included
   */
  public record Selection<R extends Run>(R best, StartTally tally, Effort effort) {}

  /** Checks the number of starts. */
  public Multistart {
    if (starts < 1 || starts > MAX_STARTS) {
      throw new InputException(
          "The number of starts must be from 1 to " + MAX_STARTS + ", not " + starts + ".");
    }
  }

  /**
   * Runs the further starts, and picks the winner.
   *
   * @param first the run from {@code start}, which the caller has made
   */
  public <R extends Run> Selection<R> search(
      R first, double[] start, Bounds bounds, Search<R> search, Workers workers) {
    int[] shape = StartSampler.gridShape(bounds, design == Design.GRID ? starts : 1);
    int gridPoints = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    int further = design == Design.GRID && gridPoints > 1 ? gridPoints : starts - 1;
    Ranking<R> ranking = new Ranking<>(first);
    Workers serial = workers.serial();
    for (int done = 0; done < further; ) {
      int offset = done;
      double[] best = ranking.best().parameters();
      // Later rounds are larger: they keep more workers busy, and have less to learn.
      AtomicReferenceArray<R> round =
          new AtomicReferenceArray<>(Math.min(further - done, Math.max(ROUND, done / 4)));
      workers.forEach(
          round.length(),
          (index, worker) -> {
            int number = offset + index;
            double[] point =
                gridPoints > 1
                    ? StartSampler.grid(start, bounds, shape, number)
                    : draw(number, number % ROUND == 1 ? best : start, bounds, search, serial);
            round.set(index, search.run(point, serial));
          });
      for (int index = 0; index < round.length(); index++) {
        ranking.add(round.get(index));
      }
      done += round.length();
      workers.progress((double) done / further, "Trying further starts");
    }
    return ranking.selection();
  }

  /**
   * The random start of this number: the best of some candidates around a centre. The later ones
   * redraw only a third of the best one's parameters, which finds several peaks one at a time.
   */
  public double[] draw(
      int number, double[] centre, Bounds bounds, Search<?> search, Workers workers) {
    SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + number);
    double[] best = centre;
    double lowest = Double.POSITIVE_INFINITY;
    for (int tried = 0, valid = 0; valid < CANDIDATES && tried < 2 * CANDIDATES; tried++) {
      workers.checkCanceled();
      double[] candidate = search.propose(centre, bounds, number, random);
      for (int j = 0; j < candidate.length && valid >= INDEPENDENT_CANDIDATES; j++) {
        candidate[j] = random.nextInt(3) == 0 ? candidate[j] : best[j];
      }
      double value = search.screen(candidate, workers);
      if (Double.isFinite(value)) {
        valid++;
        if (value < lowest) {
          lowest = value;
          best = candidate;
        }
      }
    }
    return best;
  }

  /** The best run so far, and of the others only what the tally needs. */
  private static final class Ranking<R extends Run> {
    private record Score(double value, double resolution, boolean verified) {
      Score(Run run) {
        this(run.value(), run.resolution(), run.status().converged());
      }

      boolean isBelow(Score other) {
        return Double.isNaN(other.value)
            ? !Double.isNaN(value)
            : value < other.value - Math.max(resolution, other.resolution);
      }

      boolean matches(Score other) {
        return Math.abs(value - other.value) <= Math.max(resolution, other.resolution);
      }
    }

    private final List<Score> scores = new ArrayList<>();
    private Effort effort = Effort.NONE;
    private R best;

    Ranking(R first) {
      best = first;
      add(first);
    }

    R best() {
      return best;
    }

    void add(R run) {
      Score score = new Score(run);
      Score leader = new Score(best);
      scores.add(score);
      effort = effort.plus(run.effort());
      if (score.verified == leader.verified ? score.isBelow(leader) : score.verified) {
        best = run;
      }
    }

    Selection<R> selection() {
      Score winner = new Score(best);
      scores.sort((a, b) -> Double.compare(a.value, b.value));
      int atBest = 0;
      int optima = 0;
      Score optimum = winner;
      for (Score score : scores) {
        atBest += score.matches(winner) ? 1 : 0;
        if (score.verified && (optima == 0 || !score.matches(optimum))) {
          optimum = score;
          optima++;
        }
      }
      Score lowest = scores.get(0);
      double better = !lowest.verified && lowest.isBelow(winner) ? lowest.value : Double.NaN;
      return new Selection<>(best, new StartTally(scores.size(), atBest, optima, better), effort);
    }
  }
}
