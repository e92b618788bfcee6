package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.lmnodes.parallel.Workers;

/**
 * The search for the nonlinear parameters. Each round screens many proposals and descends from the
 * best of them. Curves make the first proposals; later rounds draw all parameters anew or only
 * those of one term, which moves a misplaced peak without losing the others.
 */
final class Exploration {
  private static final int DRAWS_PER_PARAMETER = 12;

  /** A sine's optima are narrow, so it needs this many times the draws. */
  private static final int PERIODIC_FACTOR = 6;

  /** The rounds without progress, for each nonlinear parameter, that end the search. */
  private static final int PATIENCE = 4;

  /** The descents from one curve's guesses, for each nonlinear parameter. */
  private static final int DESCENTS = 2;

  private final Plan plan;
  private final Projection projection;
  private final Proposals proposals;
  private final Descent descent;
  private final SplittableRandom random;
  private final Workers workers;
  private final BitSet all;

  Exploration(
      Plan plan,
      Projection projection,
      Proposals proposals,
      Descent descent,
      SplittableRandom random,
      Workers workers) {
    this.plan = plan;
    this.projection = projection;
    this.proposals = proposals;
    this.descent = descent;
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
    return preferPositive(best).values();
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
      List<double[]> guesses = proposals.guesses(curve, current.values(), unexplained);
      Candidate placed = descendFromBest(guesses, isOneCurve() ? DESCENTS * all.cardinality() : 1);
      current = placed.isValid() ? placed : current;
    }
    return current;
  }

  private Candidate wander(Candidate start) {
    Candidate best = start;
    int patience = PATIENCE * all.cardinality() - 2;
    int quiet = 0;
    for (int round = 0; quiet < patience && !best.isExact() && !projection.isExhausted(); round++) {
      Candidate found = descendFromBest(propose(round, best), 1);
      quiet = found.clearlyBeats(best) ? 0 : quiet + 1;
      best = best.orBetter(found);
    }
    return best;
  }

  private List<double[]> propose(int round, Candidate best) {
    if (!best.isValid() || round % 3 == 0) {
      return draws(best, all);
    }
    if (round % 3 == 1 && !plan.curves.isEmpty()) {
      return proposals.guesses(round / 3 % plan.curves.size(), best.values(), residuals(best));
    }
    return draws(best, plan.terms.get(random.nextInt(plan.terms.size())));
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
  private Candidate descendFromBest(List<double[]> proposed, int descents) {
    Candidate best = Candidate.NONE;
    Candidate previous = Candidate.NONE;
    int left = descents;
    for (Candidate candidate : screen(proposed)) {
      if (!candidate.ties(previous)) {
        Candidate bottom = descent.from(candidate);
        boolean confirmed = bottom.ties(best);
        best = best.orBetter(bottom);
        if (confirmed || --left == 0) {
          break;
        }
      }
      previous = candidate;
    }
    return best;
  }

  private List<Candidate> screen(List<double[]> proposed) {
    List<Candidate> valid = new ArrayList<>();
    for (double[] values : proposed) {
      workers.checkCanceled();
      Candidate candidate = projection.isExhausted() ? Candidate.NONE : projection.solve(values);
      if (candidate.isValid()) {
        valid.add(candidate);
      }
    }
    valid.sort(Comparator.comparingDouble(Candidate::rss));
    return valid;
  }

  private double[] residuals(Candidate candidate) {
    projection.solve(candidate.values().clone());
    return projection.residuals();
  }

  /** Where a sign makes no difference to the fit, as that of a width, the user expects plus. */
  private Candidate preferPositive(Candidate found) {
    Candidate best = found;
    for (int j : plan.nonlinear) {
      if (best.values()[j] < 0 && best.isValid() && projection.allows(j, -best.values()[j])) {
        double[] mirrored = best.values().clone();
        mirrored[j] = -mirrored[j];
        Candidate other = projection.solve(mirrored);
        best = best.clearlyBeats(other) ? best : other;
      }
    }
    return best;
  }
}
