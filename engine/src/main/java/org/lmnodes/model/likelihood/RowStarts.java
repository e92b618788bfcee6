package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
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
  static final int SAMPLE = 4096;

  private static final int SETTLING_STEPS = 50;

  private final Model model;
  private final List<LawStart> laws = new ArrayList<>();

  private final Idioms idioms;

  /** Prepares for a model's terms. Any random effects count as 0. */
  public RowStarts(Model model, List<Term> terms) {
    this.model = model;
    for (int t = 0; t < terms.size(); t++) {
      int term = t;
      terms.get(t).law().ifPresent(law -> laws.add(new LawStart(model, term, law)));
    }
    idioms = new Idioms(terms);
  }

  /**
   * The given values, with those that the terms' distributions suggest: each location by least
   * squares on the scale of its link, and each spread from what is left over. Every class is fitted
   * to all rows. Parameters that are in no distribution's argument stay NaN.
   */
  private double[] fromDistributions(
      TermRows rows, double[] given, Bounds bounds, Workers workers) {
    double[] start = given.clone();
    if (Arrays.stream(start).anyMatch(Double::isNaN)) {
      TermRows sample =
          rows.size() <= SAMPLE ? rows : rows.select(Rows.range(0, rows.size()).thin(SAMPLE));
      laws.forEach(law -> law.fill(sample, start, bounds, workers));
    }
    return start;
  }

  /**
   * A complete start: the best of the distributions' suggestion, of neutral values and of what the
   * {@linkplain Idioms form} of a written-out term suggests.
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
    double[] open = idioms.withWeights(given, bounds);
    double[] suggested =
        idioms.withWeights(fromDistributions(rows, given, bounds, workers), bounds);
    List<double[]> candidates =
        new ArrayList<>(List.of(complete(suggested, bounds, logLikelihood)));
    if (!Arrays.equals(suggested, open)) {
      candidates.add(complete(open, bounds, logLikelihood));
    }
    Idioms.Placement placed = idioms.place(rows, suggested, bounds);
    if (!placed.widths().isEmpty()) {
      candidates.add(withWidths(placed, bounds, logLikelihood));
    }
    return candidates.size() == 1 ? candidates.get(0) : best(candidates, logLikelihood);
  }

  /** Completes a start whose locations are placed: any other parameter may be their spread. */
  private double[] withWidths(
      Idioms.Placement placed, Bounds bounds, ToDoubleFunction<double[]> value) {
    double[] offers =
        placed.widths().stream()
            .flatMapToDouble(w -> DoubleStream.of(w, StrictMath.log(w), w * w, 1 / w))
            .toArray();
    double[] start = complete(placed.start(), bounds, value);
    for (int turn = 0; turn < 2 * start.length; turn++) {
      int j = turn % start.length;
      start =
          Double.isNaN(placed.start()[j]) ? best(variants(start, j, offers, bounds), value) : start;
    }
    return start;
  }

  /** A start, and its variants with each of the offers that parameter j can take. */
  private List<double[]> variants(double[] start, int j, double[] offers, Bounds bounds) {
    List<double[]> variants = new ArrayList<>(List.of(start));
    for (double offer : offers) {
      if (Double.isFinite(offer) && neutral(j, offer, bounds) == offer && !bounds.isFixed(j)) {
        double[] variant = start.clone();
        variant[j] = offer;
        variants.add(variant);
      }
    }
    return variants;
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
    Domain domain =
        idioms.weights().contains(j) && bounds.contains(j, 0.5)
            ? Domain.PROBABILITY
            : model.parameters().get(j).domain();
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
   * A random start whose values are of the data's own sizes: a cell, a difference of two cells, its
   * logarithm, or 0. Nothing says what a parameter of a written-out likelihood means, so half of
   * them take one of these at random, and then each in turn is offered them and keeps the best.
   */
  double[] fromCells(
      TermRows rows,
      double[] first,
      Bounds bounds,
      ToDoubleFunction<double[]> logLikelihood,
      RandomGenerator random) {
    double[] start = first;
    for (int sweep = 0; sweep < 3; sweep++) {
      int offset = random.nextInt(first.length);
      for (int turn = 0; turn < first.length; turn++) {
        int j = (offset + turn) % first.length;
        double[] column = rows.inputs()[random.nextInt(rows.inputs().length)];
        double cell = column[random.nextInt(rows.size())];
        double gap = Math.abs(cell - column[random.nextInt(rows.size())]);
        double[] offers = {cell, gap, StrictMath.log(gap), 0};
        List<double[]> candidates = variants(start, j, offers, bounds);
        int pick = random.nextBoolean() ? random.nextInt(candidates.size()) : 0;
        start = sweep == 0 ? candidates.get(pick) : best(candidates, logLikelihood);
      }
    }
    return start;
  }

  /**
   * Climbs from a start with any mixing weights held. Nothing keeps one between 0 and 1, and until
   * the components have found their places, the likelihood is unbounded outside that range.
   */
  double[] settle(Landscape likelihood, double[] start, Bounds bounds, Workers workers) {
    Bounds held = bounds;
    for (int j : idioms.weights()) {
      held = held.fix(j, start[j]);
    }
    return idioms.weights().isEmpty()
        ? start
        : Stage.climb(model, likelihood, start, held, SETTLING_STEPS, workers);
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
