package org.lmnodes.model.likelihood.subject.integral;

/**
 * The rows of one term of the likelihood, subject after subject.
 *
 * @param columns indexed as the inputs of the term's expressions; null for those that are not data
 * @param starts where each subject's rows begin, and where the last one's end
 */
public record TermColumns(double[][] columns, int[] starts) {
  /** The rows of these subjects, which may repeat. */
  TermColumns select(int[] subjects) {
    int[] newStarts = new int[subjects.length + 1];
    for (int s = 0; s < subjects.length; s++) {
      newStarts[s + 1] = newStarts[s] + rowsOf(subjects[s]);
    }
    double[][] selected = new double[columns.length][];
    for (int c = 0; c < columns.length; c++) {
      if (columns[c] != null) {
        selected[c] = new double[newStarts[subjects.length]];
        for (int s = 0; s < subjects.length; s++) {
          int subject = subjects[s];
          System.arraycopy(columns[c], starts[subject], selected[c], newStarts[s], rowsOf(subject));
        }
      }
    }
    return new TermColumns(selected, newStarts);
  }

  int rowsOf(int subject) {
    return starts[subject + 1] - starts[subject];
  }
}
