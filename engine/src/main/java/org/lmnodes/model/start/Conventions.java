package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
  private record Pair(CurveCall earlier, CurveCall later, int place) {}

  private final Expr mean;
  private final Kernel kernel;
  private final List<CurveCall> curves;
  private final List<Pair> pairs = new ArrayList<>();

  Conventions(Expr mean, List<CurveCall> curves) {
    this.mean = mean;
    this.kernel = Kernel.compile(curves.isEmpty() ? List.of() : List.of(mean));
    this.curves = curves;
    for (int a = 0; a < curves.size(); a++) {
      for (CurveCall later : curves.subList(a + 1, curves.size())) {
        CurveCall earlier = curves.get(a);
        if (earlier.curve().equals(later.curve()) && earlier.x().equals(later.x())) {
          IntStream.range(0, earlier.arguments().size())
              .filter(k -> !earlier.arguments().get(k).equals(later.arguments().get(k)))
              .filter(k -> shapes(earlier, k))
              .findFirst()
              .ifPresent(place -> pairs.add(new Pair(earlier, later, place)));
        }
      }
    }
  }

  private static boolean shapes(CurveCall call, int place) {
    Expr argument = call.arguments().get(place);
    return argument.op() == Op.PARAMETER && !Derivatives.isAffine(call.value(), List.of(argument));
  }

  /** The conventional values, or empty if these are, or nothing may change. */
  Optional<double[]> apply(double[] values, Freedom freedom, double[][] columns, Rows rows) {
    double[] current = values;
    for (CurveCall call : curves) {
      double[] proposal = current.clone();
      double[] canonical = call.curve().canonical().apply(argumentsAt(call, current));
      if (write(call, canonical, current, proposal) && !breaksConvention(call, freedom.start())) {
        current = accept(current, proposal, freedom, columns, rows);
      }
    }
    for (Pair pair : pairs) {
      double[] earlier = argumentsAt(pair.earlier(), current);
      double[] later = argumentsAt(pair.later(), current);
      double[] proposal = current.clone();
      if (earlier[pair.place()] > later[pair.place()]
          && write(pair.earlier(), later, current, proposal)
          && write(pair.later(), earlier, current, proposal)
          && !movesAGivenStart(current, proposal, freedom.start())) {
        current = accept(current, proposal, freedom, columns, rows);
      }
    }
    return Arrays.equals(current, values) ? Optional.empty() : Optional.of(current);
  }

  /** NaN stands for an argument that is neither a parameter nor a number. */
  private static double[] argumentsAt(CurveCall call, double[] values) {
    double[] arguments = new double[call.arguments().size()];
    for (int k = 0; k < arguments.length; k++) {
      Expr argument = call.arguments().get(k);
      arguments[k] =
          switch (argument.op()) {
            case PARAMETER -> values[argument.index()];
            case CONSTANT -> argument.value();
            default -> Double.NaN;
          };
    }
    return arguments;
  }

  /** Writes new arguments into a proposal; false if one that changes is not a parameter. */
  private static boolean write(
      CurveCall call, double[] arguments, double[] current, double[] proposal) {
    double[] before = argumentsAt(call, current);
    for (int k = 0; k < arguments.length; k++) {
      if (Double.compare(arguments[k], before[k]) != 0) {
        if (call.arguments().get(k).op() != Op.PARAMETER) {
          return false;
        }
        proposal[call.arguments().get(k).index()] = arguments[k];
      }
    }
    return true;
  }

  /** Starts that themselves go against a convention say that the user wants it so. */
  private static boolean breaksConvention(CurveCall call, double[] start) {
    double[] given = argumentsAt(call, start);
    double[] canonical = call.curve().canonical().apply(given);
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
