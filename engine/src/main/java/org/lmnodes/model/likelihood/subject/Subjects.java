package org.lmnodes.model.likelihood.subject;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.lmnodes.InputException;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.model.likelihood.TermRows;
import org.lmnodes.model.likelihood.subject.integral.TermColumns;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Partition;
import org.lmnodes.table.Rows;

/**
 * A group's rows by subject, in order of first appearance. Without a subject column, each row is
 * one. A position is an index into the usable rows, and not into the table.
 */
final class Subjects {
  private final Likelihood text;
  private final TermRows rows;
  private final Rows positions;
  private final int[] starts;

  Subjects(Likelihood text, TermRows rows) {
    this.text = text;
    this.rows = rows;
    Rows all = Rows.range(0, rows.size());
    if (text.subject().isPresent()) {
      Labels labels = rows.subjects().orElseThrow();
      Labels own =
          rows.size() == labels.size() && rows.rows().isRange()
              ? labels
              : labels.select(rows.rows().toArray());
      Partition partition = Partition.of(all, List.of(own));
      positions = partition.ordered();
      starts = new int[partition.count() + 1];
      for (int s = 0; s < starts.length; s++) {
        starts[s] = partition.start(s);
      }
    } else {
      positions = all;
      starts = Rows.range(0, rows.size() + 1).toArray();
    }
  }

  int count() {
    return starts.length - 1;
  }

  /** The table's index of each subject's first row. */
  int[] firstRows() {
    int[] first = new int[count()];
    for (int s = 0; s < first.length; s++) {
      first[s] = rows.rows().get(positions.get(starts[s]));
    }
    return first;
  }

  /** What each subject's log-likelihood is multiplied by: 1, unless the subjects are rows. */
  double[] weights() {
    double[] weights = new double[count()];
    if (text.subject().isPresent()) {
      Arrays.fill(weights, 1);
      return weights;
    }
    for (int t = 0; t < text.terms().size(); t++) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] = Math.max(weights[i], rows.weight(t, i));
      }
    }
    return weights;
  }

  /**
   * The rows of a term.
   *
   * @param weighted whether the rows' weights are to follow the model's inputs
   */
  TermColumns term(int t, boolean weighted) {
    Term term = text.terms().get(t);
    IntPredicate present = i -> rows.weight(t, i) != 0;
    Selection selection;
    if (term.once()) {
      selection = once(present, term.needs(), "The 'once' term on line " + term.line());
    } else {
      selection = rows.weights().isEmpty() ? new Selection(positions, starts) : all(present);
    }
    double[][] columns = gather(selection.positions, term.needs());
    if (weighted) {
      columns[text.inputs().size()] = selection.positions.gather(rows.weights().get(t));
    }
    return new TermColumns(columns, selection.starts);
  }

  /** One row for each subject, with the columns of the membership model. */
  TermColumns membership() {
    List<Integer> needs = text.classes().orElseThrow().needs();
    Selection selection = once(i -> true, needs, "'membership'");
    return new TermColumns(gather(selection.positions, needs), selection.starts);
  }

  /** Some positions, subject after subject, and where each subject's begin among them. */
  private record Selection(Rows positions, int[] starts) {}

  private Selection all(IntPredicate present) {
    int[] kept = new int[starts.length];
    for (int s = 0; s < count(); s++) {
      kept[s + 1] = kept[s];
      for (int k = starts[s]; k < starts[s + 1]; k++) {
        kept[s + 1] += present.test(positions.get(k)) ? 1 : 0;
      }
    }
    return new Selection(positions.filter(present), kept);
  }

  /** The first of each subject's rows that have the term, all of which must agree. */
  private Selection once(IntPredicate present, List<Integer> needs, String user) {
    Selection all = all(present);
    int[] firsts = new int[count()];
    int[] kept = new int[starts.length];
    for (int s = 0; s < count(); s++) {
      Rows own = all.positions.slice(all.starts[s], all.starts[s + 1]);
      kept[s + 1] = kept[s];
      if (own.size() > 0) {
        firsts[kept[s + 1]++] = own.get(0);
        needs.forEach(input -> requireConstant(input, own, user));
      }
    }
    return new Selection(Rows.of(Arrays.copyOf(firsts, kept[count()])), kept);
  }

  private void requireConstant(int input, Rows own, String user) {
    double[] values = rows.inputs()[input];
    for (int k = 1; k < own.size(); k++) {
      if (values[own.get(k)] != values[own.get(0)]) {
        String column = ((Input.FromColumn) text.inputs().get(input)).column();
        throw new InputException(
            user
                + " needs one value of column "
                + Spelling.cite(column)
                + " for each subject, but that varies within "
                + name(text, rows, rows.rows().get(own.get(0)))
                + ": "
                + rows.rowName(own.get(0))
                + " and "
                + rows.rowName(own.get(k))
                + " differ.");
      }
    }
  }

  /** How the user knows the subject of a row of the table. */
  static String name(Likelihood text, TermRows rows, int row) {
    return text.subject()
        .map(
            column ->
                "the subject with "
                    + Spelling.cite(column)
                    + " = "
                    + Spelling.cite(String.valueOf(rows.table().column(column).text(row))))
        .orElseGet(() -> rows.table().rowName(row));
  }

  private double[][] gather(Rows selected, List<Integer> needs) {
    double[][] columns = new double[text.inputs().size() + 1][];
    needs.forEach(input -> columns[input] = selected.gather(rows.inputs()[input]));
    return columns;
  }
}
