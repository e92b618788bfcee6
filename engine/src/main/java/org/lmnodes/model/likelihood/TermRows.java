package org.lmnodes.model.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lmnodes.model.Sample;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/**
 * The rows of one group that a likelihood uses. The arrays have an entry for each of these rows,
 * may be the table's own, and must not be changed.
 *
 * @param rows those with a positive weight and all that at least one term needs
 * @param inputs the values of the model's inputs: NaN where missing, and 0 for a random effect
 * @param weights for each term, the row's weight, or 0 where the row lacks what the term needs;
 *     empty if all would be 1, as they are for a single term without weights
 * @param subjects the subject of each of the table's rows, if the model has any
 * @param sample with the rows as its units
 */
public record TermRows(
    Table table,
    Rows rows,
    double[][] inputs,
    List<double[]> weights,
    Optional<Labels> subjects,
    Sample sample) {
  /** The number of rows. */
  public int size() {
    return rows.size();
  }

  /** The factor of a term in the i-th of these rows. */
  public double weight(int term, int i) {
    return weights.isEmpty() ? 1 : weights.get(term)[i];
  }

  /** How the user knows the i-th of these rows. */
  public String rowName(int i) {
    return table.rowName(rows.get(i));
  }

  /** The rows at these positions among these rows, which may repeat. */
  public TermRows select(Rows positions) {
    int[] indices = positions.toArray();
    Arrays.setAll(indices, i -> rows.get(indices[i]));
    return new TermRows(
        table,
        Rows.of(indices),
        Arrays.stream(inputs).map(positions::gather).toArray(double[][]::new),
        weights.stream().map(positions::gather).toList(),
        subjects,
        Sample.ofRows(indices.length, 0, -1));
  }
}
