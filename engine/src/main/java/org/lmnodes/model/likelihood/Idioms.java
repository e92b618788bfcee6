package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.Traversal;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.solver.Bounds;

/**
 * What the form of a written-out log-likelihood suggests about its parameters: those in 1 − p − q
 * are a mixture's weights, and the m in y − m is a location among the values of y.
 */
final class Idioms {
  /** Values of the data, and the parameters that are subtracted from them. */
  private record Located(Supplier<Kernel> values, BitSet locations) {}

  /** For each weight, the number of components that share the whole with it. */
  private final Map<Integer, Integer> components = new HashMap<>();

  private final Map<Expr, Located> located = new LinkedHashMap<>();

  Idioms(List<Term> terms) {
    List<Expr> written =
        terms.stream()
            .filter(term -> term.law().isEmpty())
            .map(term -> term.logDensity().get(0))
            .toList();
    for (Expr node : Traversal.postOrder(written, Expr::usesParameters)) {
      if (node.op() == Op.SUBTRACT) {
        noteWeights(node);
        noteLocation(node.operand(0), node.operand(1));
      }
    }
  }

  private void noteWeights(Expr difference) {
    List<Expr> parts = new ArrayList<>();
    Expr whole = difference;
    for (; whole.op() == Op.SUBTRACT; whole = whole.operand(0)) {
      Expr part = whole.operand(1);
      for (; part.op() == Op.ADD; part = part.operand(0)) {
        parts.add(part.operand(1));
      }
      parts.add(part);
    }
    if (whole.isConstant(1) && parts.stream().allMatch(part -> part.op() == Op.PARAMETER)) {
      parts.forEach(part -> components.merge(part.index(), parts.size() + 1, Math::max));
    }
  }

  private void noteLocation(Expr values, Expr location) {
    if (location.op() == Op.PARAMETER && !values.usesParameters() && !values.isUniform()) {
      located
          .computeIfAbsent(
              values, v -> new Located(new Lazy<>(() -> Kernel.compile(List.of(v))), new BitSet()))
          .locations()
          .set(location.index());
    }
  }

  /** The parameters that are most likely a mixture's weights. */
  Set<Integer> weights() {
    return components.keySet();
  }

  /** The start with equal shares for the weights that have none. */
  double[] withWeights(double[] partial, Bounds bounds) {
    double[] start = partial.clone();
    components.forEach(
        (j, count) -> {
          if (Double.isNaN(start[j]) && bounds.contains(j, 1.0 / count)) {
            start[j] = 1.0 / count;
          }
        });
    return start;
  }

  /**
   * A start with its locations spread evenly over their data.
   *
   * @param widths how far the data typically lie from a location, one for each kind of data
   */
  record Placement(double[] start, List<Double> widths) {}

  Placement place(TermRows rows, double[] partial, Bounds bounds) {
    double[] start = partial.clone();
    List<Double> widths = new ArrayList<>();
    for (Located each : located.values()) {
      double[] sorted =
          Arrays.stream(each.values().get().column(0, partial, rows.inputs(), rows.size()))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      int[] locations = each.locations().stream().toArray();
      if (sorted.length > 0) {
        for (int k = 0; k < locations.length; k++) {
          int j = locations[k];
          double quantile = quantile(sorted, (k + 0.5) / locations.length);
          start[j] = Double.isNaN(start[j]) ? bounds.clamp(j, quantile) : start[j];
        }
        widths.add((quantile(sorted, 0.9) - quantile(sorted, 0.1)) / 2 / locations.length);
      }
    }
    return new Placement(start, widths);
  }

  private static double quantile(double[] sorted, double share) {
    return sorted[(int) (share * sorted.length)];
  }
}
