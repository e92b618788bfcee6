package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lmnodes.formula.CurveCall;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Rows;

/**
 * Puts each curve into its canonical form, and like curves of a sum into order. A parameter may
 * also be used elsewhere in the formula, so a change is kept only if the mean stays as it was.
 */
final class Conventions {
  private static final int CHECKED_ROWS = 256;
  private static final double SAME_MEAN = 1e-9;

  /**
   * What the user's settings allow.
   *
   * @param start NaN where none is given
   * @param pinned the parameters that must not change
   */
  record Freedom(double[] start, Bounds bounds, BitSet pinned) {
    /** For an estimate. A prior is about a parameter as it is, so it pins it. */
    static Freedom of(ParameterSpace space) {
      BitSet pinned = new BitSet();
      space.priors().forEach(prior -> pinned.set(prior.parameter()));
      return new Freedom(space.start(), space.bounds(), pinned);
    }

    /** For a start, whose given values stay. */
    static Freedom ofMissing(double[] given, Bounds bounds) {
      BitSet pinned = new BitSet();
      IntStream.range(0, given.length).filter(j -> !Double.isNaN(given[j])).forEach(pinned::set);
      return new Freedom(given, bounds, pinned);
    }
  }

  /** Two calls of one curve on one x; the later should have the larger value in a place. */
  private record Pair(Slots earlier, Slots later, int place) {}

  private final Expr mean;
  private final Kernel kernel;
  private final List<Slots> curves;
  private final List<Pair> pairs = new ArrayList<>();

  Conventions(Expr mean, List<CurveCall> calls, BitSet effects) {
    this.mean = mean;
    this.kernel = Kernel.compile(calls.isEmpty() ? List.of() : List.of(mean));
    this.curves = calls.stream().map(call -> new Slots(call, effects)).toList();
    for (int a = 0; a < curves.size(); a++) {
      Slots earlier = curves.get(a);
      for (Slots later : curves.subList(a + 1, curves.size())) {
        orderingPlace(earlier.call, later.call)
            .ifPresent(place -> pairs.add(new Pair(earlier, later, place)));
      }
    }
  }

  /** The first parameter in which like curves differ in shape, not just in size. */
  private static OptionalInt orderingPlace(CurveCall a, CurveCall b) {
    if (!a.curve().equals(b.curve()) || !a.x().equals(b.x())) {
      return OptionalInt.empty();
    }
    List<Expr> own = a.arguments();
    return IntStream.range(0, own.size())
        .filter(k -> own.get(k).op() == Op.PARAMETER && !own.get(k).equals(b.arguments().get(k)))
        .filter(k -> !Derivatives.isAffine(a.value(), List.of(own.get(k))))
        .findFirst();
  }

  /** The conventional values, or empty if these are, or nothing may change. */
  Optional<double[]> apply(double[] values, Freedom freedom, double[][] columns, Rows rows) {
    if (rows.size() == 0) {
      return Optional.empty();
    }
    double[] row = new double[columns.length];
    Arrays.setAll(row, i -> columns[i] == null ? 0 : columns[i][rows.get(0)]);
    double[] current = values;
    for (Slots curve : curves) {
      double[] arguments = curve.read(current, row);
      double[] canonical = curve.call.curve().canonical().apply(arguments);
      double[] proposal = current.clone();
      if (curve.write(arguments, canonical, proposal, row)
          && !breaksConvention(curve, freedom.start(), row)) {
        current = accept(current, proposal, freedom, columns, rows);
      }
    }
    for (Pair pair : pairs) {
      double[] earlier = pair.earlier().read(current, row);
      double[] later = pair.later().read(current, row);
      double[] proposal = current.clone();
      if (earlier[pair.place()] > later[pair.place()]
          && pair.earlier().write(earlier, later, proposal, row)
          && pair.later().write(later, earlier, proposal, row)
          && !movesAGivenStart(current, proposal, freedom.start())) {
        current = accept(current, proposal, freedom, columns, rows);
      }
    }
    return Arrays.equals(current, values) ? Optional.empty() : Optional.of(current);
  }

  /** Starts that themselves go against a convention say that the user wants it so. */
  private static boolean breaksConvention(Slots curve, double[] start, double[] row) {
    double[] given = curve.read(start, row);
    double[] canonical = curve.call.curve().canonical().apply(given);
    return IntStream.range(0, given.length).anyMatch(k -> Math.abs(given[k] - canonical[k]) > 0);
  }

  private static boolean movesAGivenStart(double[] current, double[] proposal, double[] start) {
    return IntStream.range(0, start.length)
        .anyMatch(j -> !Double.isNaN(start[j]) && current[j] != proposal[j]);
  }

  private double[] accept(
      double[] current, double[] proposal, Freedom freedom, double[][] columns, Rows rows) {
    if (Arrays.equals(current, proposal)) {
      return current;
    }
    for (int j = 0; j < current.length; j++) {
      if (Double.compare(current[j], proposal[j]) != 0
          && (freedom.pinned().get(j) || !freedom.bounds().contains(j, proposal[j]))) {
        return current;
      }
    }
    return givesSameMean(current, proposal, columns, rows) ? proposal : current;
  }

  private boolean givesSameMean(double[] a, double[] b, double[][] columns, Rows rows) {
    Rows checked = Points.spread(rows, CHECKED_ROWS, new SplittableRandom(0));
    double[][] inputs = Points.gather(mean.inputs(), columns, checked);
    double[] before = kernel.column(0, a, inputs, checked.size());
    double[] after = kernel.column(0, b, inputs, checked.size());
    double size = 0;
    double difference = 0;
    for (int i = 0; i < before.length; i++) {
      size = Math.max(size, Math.abs(before[i]));
      difference = Math.max(difference, Math.abs(after[i] - before[i]));
    }
    return difference <= SAME_MEAN * size;
  }
}
