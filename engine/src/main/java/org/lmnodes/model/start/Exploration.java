package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * The search for the nonlinear parameters. Each round screens many proposals and descends from the
 * best of them. Curves make the first proposals; later rounds draw all parameters anew or only
 * those of one or two terms, which moves a misplaced peak without losing the others.
 */
final class Exploration {
  /** What a round proposes anew. Two terms can be wrong in ways that make up for each other. */
  private enum Move {
    ALL,
    ONE_TERM,
    TWO_TERMS
  }

  private static final List<Move> CYCLE =
      List.of(Move.ALL, Move.ONE_TERM, Move.TWO_TERMS, Move.TWO_TERMS);

  private static final int DRAWS_PER_PARAMETER = 12;

  /** A sine's optima are narrow, so it needs this many times the draws. */
  private static final int PERIODIC_FACTOR = 6;

  /** The rounds without progress, for each nonlinear parameter, that end the search. */
  private static final int PATIENCE = 4;

  /** The descents in a round, and for each nonlinear parameter of a single curve. */
  private static final int DESCENTS = 2;

  /** A guess with this many times the best guess's RSS has the wrong shape. */
  private static final double PROMISING = 30;

  private final Plan plan;
  private final Points points;
  private final Projection projection;
  private final Proposals proposals;
  private final Descent descent;
  private final SplittableRandom random;
  private final Workers workers;
  private final BitSet all;

  Exploration(
      Workspace workspace,
      Points points,
      Bounds bounds,
      List<Domain> domains,
      SplittableRandom random,
      Workers workers) {
    this.plan = workspace.plan;
    this.points = points;
    this.projection = new Projection(workspace, points, bounds);
    this.proposals = new Proposals(workspace, points, bounds, random);
    this.descent = new Descent(projection, bounds, domains, workers);
    this.random = random;
    this.workers = workers;
    all = plan.nonlinearIn(plan.mean);
  }

  /** The given values with the best that were found for the rest; finite even if none is valid. */
  double[] best(double[] given) {
    Candidate best = projection.solve(proposals.draw(given, all));
    if (all.isEmpty()) {
      return best.values();
    }
    best = best.orBetter(placeCurves(best));
    if (!best.isValid() || !isOneCurve()) {
      best = wander(best);
    }
    return best.isValid() ? new Twins(plan, projection).usual(best).values() : best.values();
  }

  /** Whether a single curve's guesses settle every nonlinear parameter. */
  private boolean isOneCurve() {
    return plan.curves.size() == 1 && plan.isShapedByGuesses;
  }

  /** Each curve in turn takes the shape that best explains what the earlier ones left. */
  private Candidate placeCurves(Candidate start) {
    Candidate current = start;
    for (int curve = 0; curve < plan.curves.size(); curve++) {
      boolean first = curve == 0 || !current.isValid();
      double[] unexplained = first ? proposals.scaledResponse() : residuals(current);
      List<Candidate> ranked = screen(proposals.guesses(curve, current.values(), unexplained));
      Candidate placed = isOneCurve() ? descendFromEachSign(ranked) : descendFromBest(ranked, 1);
      current = placed.isValid() ? placed : current;
    }
    return current;
  }

  private Candidate wander(Candidate start) {
    Candidate best = start;
    int patience = patience(best);
    int quiet = 0;
    for (int round = 0; quiet < patience && !best.isExact() && !projection.isExhausted(); round++) {
      Candidate found = descendFromBest(screen(propose(round, best)), DESCENTS);
      quiet++;
      if (found.clearlyBeats(best)) {
        quiet = 0;
        patience = patience(found);
      }
      best = best.orBetter(found);
    }
    return best;
  }

  /** The rounds without progress that end the search: few, once only noise is left to explain. */
  private int patience(Candidate best) {
    boolean explained = best.isValid() && !plan.periodic && points.looksLikeNoise(residuals(best));
    return explained ? Math.min(all.cardinality(), PATIENCE) : PATIENCE * all.cardinality();
  }

  private List<double[]> propose(int round, Candidate best) {
    Move move = best.isValid() ? CYCLE.get(round % CYCLE.size()) : Move.ALL;
    int curves = plan.curves.size();
    return switch (move) {
      case ALL -> draws(best, all);
      case TWO_TERMS -> draws(best, someTerms(2));
      case ONE_TERM ->
          curves == 0
              ? draws(best, someTerms(1))
              : proposals.guesses(round / CYCLE.size() % curves, best.values(), residuals(best));
    };
  }

  private BitSet someTerms(int count) {
    BitSet parameters = new BitSet();
    random.ints(count, 0, plan.terms.size()).mapToObj(plan.terms::get).forEach(parameters::or);
    return parameters;
  }

  private List<double[]> draws(Candidate base, BitSet parameters) {
    int count =
        DRAWS_PER_PARAMETER
            * Math.min(parameters.cardinality(), DRAWS_PER_PARAMETER)
            * (plan.periodic ? PERIODIC_FACTOR : 1);
    List<double[]> draws = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      workers.checkCanceled();
      draws.add(proposals.draw(base.values(), parameters));
    }
    return draws;
  }

  /** Descends from the most promising proposals, and stops early once two have met. */
  private Candidate descendFromBest(List<Candidate> ranked, int descents) {
    Candidate best = Candidate.NONE;
    for (Candidate candidate : ranked.subList(0, Math.min(descents, ranked.size()))) {
      Candidate bottom = descent.from(candidate);
      if (bottom.ties(best)) {
        return best.orBetter(bottom);
      }
      best = best.orBetter(bottom);
    }
    return best;
  }

  /** Each promising pattern of signs has an optimum of its own, so a descent should end in each. */
  private Candidate descendFromEachSign(List<Candidate> ranked) {
    Candidate best = descendFromBest(ranked, DESCENTS * all.cardinality());
    Set<BitSet> settled = new HashSet<>();
    int left = DESCENTS * all.cardinality();
    for (Candidate candidate : ranked) {
      settled.add(negatives(best));
      if (left == 0 || candidate.rss() > PROMISING * ranked.get(0).rss()) {
        break;
      }
      if (!settled.contains(negatives(candidate))) {
        Candidate bottom = descent.from(candidate);
        settled.add(negatives(bottom));
        best = best.orBetter(bottom);
        left--;
      }
    }
    return best;
  }

  private BitSet negatives(Candidate candidate) {
    BitSet negative = new BitSet();
    for (int j : plan.nonlinear) {
      negative.set(j, candidate.values()[j] < 0);
    }
    return negative;
  }

  /** The valid proposals, the best first, without those that only mirror another. */
  private List<Candidate> screen(List<double[]> proposed) {
    List<Candidate> valid = new ArrayList<>();
    for (double[] values : proposed) {
      workers.checkCanceled();
      Candidate candidate = projection.isExhausted() ? Candidate.NONE : projection.solve(values);
      if (candidate.isValid()) {
        valid.add(candidate);
      }
    }
    valid.sort((a, b) -> Double.compare(a.rss(), b.rss()));
    return IntStream.range(0, valid.size())
        .filter(k -> k == 0 || !valid.get(k).ties(valid.get(k - 1)))
        .mapToObj(valid::get)
        .toList();
  }

  private double[] residuals(Candidate candidate) {
    projection.solve(candidate.values().clone());
    return projection.residuals();
  }
}
