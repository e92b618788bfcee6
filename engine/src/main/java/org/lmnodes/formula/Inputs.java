package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Table;

/** Reads a model's inputs from a table. */
public final class Inputs {
  private Inputs() {}

  /**
   * The values of each input in every row: NaN where a cell is missing, and 0 for a random effect.
   * A numeric column's array is the table's own, and must not be changed.
   */
  public static double[][] read(List<Input> inputs, Table table) {
    return inputs.stream().map(input -> read(input, table)).toArray(double[][]::new);
  }

  /** The values of one input, as {@link #read(List, Table)} gives them. */
  public static double[] read(Input input, Table table) {
    if (input instanceof Input.Numeric numeric) {
      return table.column(numeric.column()).numbers();
    }
    double[] values = new double[table.rowCount()];
    if (input instanceof Input.TextTest test) {
      Labels labels = table.column(test.column()).labels();
      int wanted = labels.levels().indexOf(test.text());
      Arrays.setAll(
          values,
          row ->
              labels.code(row) == Labels.MISSING ? Double.NaN : labels.code(row) == wanted ? 1 : 0);
    }
    return values;
  }

  /** The distinct columns behind the inputs, in order. */
  public static List<String> columns(List<Input> inputs) {
    return inputs.stream()
        .filter(Input.FromColumn.class::isInstance)
        .map(input -> ((Input.FromColumn) input).column())
        .distinct()
        .toList();
  }

  /** A warning for each text that is tested for and that no row has, which is mostly a typo. */
  public static List<String> unmatchedTexts(List<Input> inputs, Table table) {
    List<String> warnings = new ArrayList<>();
    for (Input input : inputs) {
      if (input instanceof Input.TextTest test) {
        List<String> levels = table.column(test.column()).labels().levels();
        if (!levels.isEmpty() && !levels.contains(test.text())) {
          warnings.add(
              "No row of column "
                  + Spelling.cite(test.column())
                  + " has the text "
                  + Spelling.cite(test.text())
                  + "."
                  + Hints.suggest(test.text(), levels));
        }
      }
    }
    return warnings;
  }
}
