package org.lmnodes.model.likelihood.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lmnodes.formula.RandomEffects;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.solver.Bounds;

/**
 * Where the parameters of the random effects u stand among the model's. The integral sees u = L·z,
 * with z standard normal and L lower triangular, and finds L's entry (k, j) in the place of cor(uⱼ,
 * uₖ), and (k, k) in that of sd(uₖ).
 *
 * @param places the parameter's index for each entry of the lower triangle, or {@link #NONE}
 * @param order for each row of L, which of the text's effects it is
 */
record EffectLayout(int[][] places, List<Integer> order) {
  /** Stands for the correlation of independent effects. */
  static final int NONE = -1;

  /** One of the parameters: an SD if its row and column are equal, else a correlation. */
  record Entry(int row, int column, int parameter) {
    boolean isSd() {
      return row == column;
    }

    boolean isRestrictedCorrelation(Bounds bounds) {
      return !isSd() && (bounds.lower(parameter) > -1 || bounds.upper(parameter) < 1);
    }
  }

  /** The layout with the effects in the order of the text. */
  static EffectLayout of(Optional<RandomEffects> effects) {
    List<RandomEffects.Effect> all = effects.map(RandomEffects::effects).orElse(List.of());
    int[][] places = new int[all.size()][all.size()];
    for (int k = 0; k < places.length; k++) {
      Arrays.fill(places[k], NONE);
      places[k][k] = all.get(k).sd();
    }
    for (RandomEffects.Correlation pair :
        effects.map(RandomEffects::correlations).orElse(List.of())) {
      places[pair.second()][pair.first()] = pair.parameter();
    }
    return new EffectLayout(places, IntStream.range(0, all.size()).boxed().toList());
  }

  /**
   * The order of the rows that suits some bounds. Only a correlation with the first effect is a
   * coordinate that all values of the others agree with, so an effect with restricted correlations
   * leads. One whose SD is fixed at 0 comes last, where its correlations affect no others.
   */
  List<Integer> orderFor(Bounds bounds) {
    int[] restricted = new int[count()];
    for (Entry entry : entries()) {
      if (entry.isRestrictedCorrelation(bounds)) {
        restricted[entry.row]++;
        restricted[entry.column]++;
      }
    }
    Comparator<Integer> absentLast = Comparator.comparing(k -> bounds.upper(sd(k)) <= 0);
    return IntStream.range(0, count())
        .boxed()
        .sorted(absentLast.thenComparing(k -> -restricted[k]))
        .toList();
  }

  /** This layout with its rows in another order. */
  EffectLayout reordered(List<Integer> rows) {
    int[][] moved = new int[count()][count()];
    for (int k = 0; k < count(); k++) {
      Arrays.fill(moved[k], NONE);
      for (int j = 0; j <= k; j++) {
        moved[k][j] =
            places[Math.max(rows.get(k), rows.get(j))][Math.min(rows.get(k), rows.get(j))];
      }
    }
    return new EffectLayout(moved, rows.stream().map(order::get).toList());
  }

  int count() {
    return places.length;
  }

  int sd(int effect) {
    return places[effect][effect];
  }

  /** The parameters, row by row. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int k = 0; k < count(); k++) {
      for (int j = 0; j <= k; j++) {
        if (places[k][j] != NONE) {
          entries.add(new Entry(k, j, places[k][j]));
        }
      }
    }
    return entries;
  }

  /** The effect of row k in terms of z. */
  Expr effect(int k, List<Expr> z) {
    Graph graph = z.get(k).graph();
    Expr sum = graph.constant(0);
    for (int j = 0; j <= k; j++) {
      sum = places[k][j] == NONE ? sum : sum.plus(graph.parameter(places[k][j]).times(z.get(j)));
    }
    return sum;
  }

  /** The effects u, in the order of the text, for each subject's z; both by effect and subject. */
  double[][] effects(double[] theta, double[][] z) {
    double[][] u = new double[count()][count() == 0 ? 0 : z[0].length];
    for (Entry entry : entries()) {
      for (int s = 0; s < z[entry.column].length; s++) {
        u[order.get(entry.row)][s] += theta[entry.parameter] * z[entry.column][s];
      }
    }
    return u;
  }
}
