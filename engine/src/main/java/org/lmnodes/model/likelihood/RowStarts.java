package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;

/** Starts for the parameters that the user gave none, from the rows alone. */
public final class RowStarts {
  /** The most rows that a start is worked out from. */
  private static final int SAMPLE = 4096;

  private final Model model;
  private final List<LawStart> laws = new ArrayList<>();

  /** Prepares for a model's terms. Any random effects count as 0. */
  public RowStarts(Model model, List<Term> terms) {
    this.model = model;
    for (int t = 0; t < terms.size(); t++) {
      int term = t;
      terms.get(t).law().ifPresent(law -> laws.add(new LawStart(model, term, law)));
    }
  }

  /**
   * The given values, with those that the terms' distributions suggest: each location by least
   * squares on the scale of its link, and each spread from what is left over. Every class is fitted
   * to all rows. Parameters that are in no distribution's argument stay NaN.
   */
  public double[] fromDistributions(TermRows rows, double[] given, Bounds bounds, Workers workers) {
    double[] start = given.clone();
    if (Arrays.stream(start).anyMatch(Double::isNaN)) {
      TermRows sample =
          rows.size() <= SAMPLE ? rows : rows.select(Rows.range(0, rows.size()).thin(SAMPLE));
      laws.forEach(law -> law.fill(sample, start, bounds, workers));
    }
    return start;
  }

  /**
   * A complete start: the best of the distributions' suggestion and of neutral values.
   *
   * @param logLikelihood by which the candidates are compared
   */
  public double[] find(
      TermRows rows,
      double[] given,
      Bounds bounds,
      ToDoubleFunction<double[]> logLikelihood,
      Workers workers) {
    if (Arrays.stream(given).noneMatch(Double::isNaN)) {
      return given;
    }
    double[] suggested = fromDistributions(rows, given, bounds, workers);
    double[] best = complete(suggested, bounds, logLikelihood);
    return Arrays.equals(suggested, given)
        ? best
        : best(List.of(best, complete(given, bounds, logLikelihood)), logLikelihood);
  }

  /** An estimate with its built-in curves in their conventional form. */
  double[] conventional(TermRows rows, double[] estimate, ParameterSpace space) {
    double[] x = estimate;
    for (LawStart law : laws) {
      x = law.conventional(rows, x, space);
    }
    return x;
  }

/** Fills the gaps with 0, with about ½, or with 0 wherever that leaves the value finite. */
  private double[] complete(double[] partial, Bounds bounds, ToDoubleFunction<double[]> value) {
    int[] gaps = IntStream.range(0, partial.length).filter(j -> Double.isNaN(partial[j])).toArray();
    if (gaps.length == 0) {
      return partial;
    }
    double[] zeros = partial.clone();
    double[] halves = partial.clone();
    for (int j : gaps) {
      zeros[j] = neutral(j, 0, bounds);
      // Unequal values, since terms that start alike stay alike.
      halves[j] = neutral(j, 0.5 + 0.25 * j / partial.length, bounds);
    }
    double[] mixed = halves.clone();
    boolean finite = Double.isFinite(value.applyAsDouble(mixed));
    for (int j : gaps) {
      mixed[j] = zeros[j];
      boolean stillFinite = Double.isFinite(value.applyAsDouble(mixed));
      mixed[j] = finite && !stillFinite ? halves[j] : zeros[j];
      finite |= stillFinite;
    }
    return best(List.of(halves, mixed, zeros), value);
  }

  /** The wanted value if the parameter can take it, and else one well inside its range. */
  private double neutral(int j, double wanted, Bounds bounds) {
    Domain domain = model.parameters().get(j).domain();
    double lower = Math.max(bounds.lower(j), domain.lower());
    double upper = Math.min(bounds.upper(j), domain.upper());
    if (lower < wanted && wanted < upper) {
      return wanted;
    }
    if (Double.isFinite(upper - lower)) {
      return lower + (upper - lower) / 2;
    }
    return wanted <= lower
        ? lower + Math.max(1, Math.abs(lower))
        : upper - Math.max(1, Math.abs(upper));
  }

  /**
   * A random start whose values are of the data's own sizes: a cell, a difference of two cells, or
   * the reciprocal or logarithm of one. Nothing says what a parameter of a written-out likelihood
   * means, so each is offered a few of these in turn and keeps the best.
   */
  double[] fromCells(
      TermRows rows,
      double[] first,
      Bounds bounds,
      ToDoubleFunction<double[]> logLikelihood,
      RandomGenerator random) {
    double[] start = first;
    for (int sweep = 0; sweep < 2; sweep++) {
      int offset = random.nextInt(first.length);
      for (int turn = 0; turn < first.length; turn++) {
        int j = (offset + turn) % first.length;
        double[] column = rows.inputs()[random.nextInt(rows.inputs().length)];
        double cell = column[random.nextInt(rows.size())];
        double gap = Math.abs(cell - column[random.nextInt(rows.size())]);
        List<double[]> candidates = new ArrayList<>(List.of(start));
        for (double offer : new double[] {cell, gap, 1 / cell, StrictMath.log(gap)}) {
          if (Double.isFinite(offer) && neutral(j, offer, bounds) == offer && !bounds.isFixed(j)) {
            double[] candidate = start.clone();
            candidate[j] = offer;
            candidates.add(candidate);
          }
        }
        start = best(candidates, logLikelihood);
      }
    }
    return start;
  }

  /** The first of the candidates with the highest finite value, or else the very first. */
  private static double[] best(List<double[]> candidates, ToDoubleFunction<double[]> value) {
    double[] best = candidates.get(0);
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] candidate : candidates) {
      double height = value.applyAsDouble(candidate);
      if (Double.isFinite(height) && height > highest) {
        highest = height;
        best = candidate;
      }
    }
    return best;
  }
}
