package org.lmnodes.model.likelihood.subject.integral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The subjects' data, cut into chunks that depend on the data alone. */
public final class Panel {
  /** Enough lanes to fill the vector units, and few enough to share out a small study. */
  static final int CHUNK_SUBJECTS = 128;

  /** Ends a chunk early, so that a few subjects with many rows are shared out too. */
  private static final int CHUNK_ROWS = 4096;

  private final List<TermColumns> terms;
  private final double[] weights;
  private final int[] chunkStarts;

  /**
   * Creates a panel.
   *
   * @param weights for each subject, what its log-likelihood is multiplied by
   */
  public Panel(List<TermColumns> terms, double[] weights) {
    this.terms = List.copyOf(terms);
    this.weights = weights;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int first = 0; first < weights.length; ) {
      first = endOfChunk(first);
      starts.add(first);
    }
    chunkStarts = starts.build().toArray();
  }

  private int endOfChunk(int first) {
    int end = first + Math.min(CHUNK_SUBJECTS, weights.length - first);
    while (rowsBetween(first, end - 1) >= CHUNK_ROWS) {
      end--;
    }
    return end;
  }

  private long rowsBetween(int first, int end) {
    long rows = 0;
    for (TermColumns term : terms) {
      rows += term.starts()[end] - term.starts()[first];
    }
    return rows;
  }

  /** The number of subjects. */
  public int subjects() {
    return weights.length;
  }

  /** What a subject's log-likelihood is multiplied by. */
  public double weight(int subject) {
    return weights[subject];
  }

  /** The panel of these subjects, which may repeat. */
  public Panel select(int[] subjects) {
    return new Panel(
        terms.stream().map(term -> term.select(subjects)).toList(),
        Arrays.stream(subjects).mapToDouble(this::weight).toArray());
  }

  /** This panel with each subject's weight multiplied by a factor. */
  public Panel reweighted(double[] factors) {
    return new Panel(terms, Lanes.addProduct(Lanes.ZERO, weights, factors));
  }

  TermColumns term(int index) {
    return terms.get(index);
  }

  double[] weights(int from, int to) {
    return Arrays.copyOfRange(weights, from, to);
  }

  int chunks() {
    return chunkStarts.length - 1;
  }

  /** The first subject of a chunk; for {@link #chunks()}, the number of subjects. */
  int chunkStart(int chunk) {
    return chunkStarts[chunk];
  }
}
