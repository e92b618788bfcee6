package org.lmnodes.model;

import java.util.List;

/**
 * Predicted random effects and posterior class probabilities.
 *
 * @param firstRows for each subject, the table's index of its first row
 * @param quantities the names of what is predicted
 * @param values by quantity, then by subject
 */
public record SubjectValues(int[] firstRows, List<String> quantities, double[][] values) {
  /** No subjects, or none asked for. */
  public static final SubjectValues NONE =
      new SubjectValues(new int[0], List.of(), new double[0][]);
}
