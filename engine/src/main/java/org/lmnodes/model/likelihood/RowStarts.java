package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.Traversal;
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

  /** The parameters p for which a written-out term has 1 − p: most likely a mixture's weights. */
  private final BitSet shares = new BitSet();

  /** Prepares for a model's terms. Any random effects count as 0. */
  public RowStarts(Model model, List<Term> terms) {
    this.model = model;
    for (int t = 0; t < terms.size(); t++) {
      int term = t;
      terms.get(t).law().ifPresent(law -> laws.add(new LawStart(model, term, law)));
    }
    Expr one = model.graph().constant(1);
    List<Expr> written =
        terms.stream()
            .filter(term -> term.law().isEmpty())
            .map(term -> term.logDensity().get(0))
            .toList();
    for (Expr node : Traversal.postOrder(written, Expr::usesParameters)) {
      if (node.op() == Op.SUBTRACT
          && node.operand(0).equals(one)
          && node.operand(1).op() == Op.PARAMETER) {
        shares.set(node.operand(1).index());
      }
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
    Domain domain =
        shares.get(j) && bounds.contains(j, 0.5)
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
        List<double[]> candidates = new ArrayList<>(List.of(start));
        for (double offer : new double[] {cell, gap, StrictMath.log(gap), 0}) {
          if (Double.isFinite(offer) && neutral(j, offer, bounds) == offer && !bounds.isFixed(j)) {
            double[] candidate = start.clone();
            candidate[j] = offer;
            candidates.add(candidate);
          }
        }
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
    for (int j : shares.stream().toArray()) {
      held = held.fix(j, start[j]);
    }
    return shares.isEmpty()
        ? start
        : Ascent.climb(model, likelihood, start, held, SETTLING_STEPS, workers);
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
