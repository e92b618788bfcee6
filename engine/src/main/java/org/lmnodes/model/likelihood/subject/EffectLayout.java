package org.lmnodes.model.likelihood.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lmnodes.formula.RandomEffects;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;

/**
 * Where the parameters of the random effects u stand among the model's. The integral sees u = L·z,
 * with z standard normal and L lower triangular, and finds L's entry (k, j) in the place of cor(uⱼ,
 * uₖ), and (k, k) in that of sd(uₖ).
 *
 * @param places the parameter's index for each entry of the lower triangle, or {@link #NONE}
 */
record EffectLayout(int[][] places) {
  /** Stands for the correlation of independent effects. */
  static final int NONE = -1;

  /** One of the parameters: an SD if its row and column are equal, else a correlation. */
  record Entry(int row, int column, int parameter) {
    boolean isSd() {
      return row == column;
    }
  }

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
    return new EffectLayout(places);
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

  /** An effect in terms of z. */
  Expr effect(int k, List<Expr> z) {
    Graph graph = z.get(k).graph();
    Expr sum = graph.constant(0);
    for (int j = 0; j <= k; j++) {
      sum = places[k][j] == NONE ? sum : sum.plus(graph.parameter(places[k][j]).times(z.get(j)));
    }
    return sum;
  }

  /** The effects u for each subject's z, both by effect and subject. */
  double[][] effects(double[] theta, double[][] z) {
    double[][] u = new double[count()][count() == 0 ? 0 : z[0].length];
    for (Entry entry : entries()) {
      for (int s = 0; s < u[entry.row].length; s++) {
        u[entry.row][s] += theta[entry.parameter] * z[entry.column][s];
      }
    }
    return u;
  }
}
