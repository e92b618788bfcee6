package org.lmnodes.model.likelihood;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.parallel.Workers;

/**
 * Sums expressions over rows. The chunks depend on the number of rows alone and are added in order,
 * so any number of workers gives the same bits. Several threads may use one instance.
 */
final class RowSums {
  private static final int MIN_CHUNK_BLOCKS = 16;
  private static final int MAX_CHUNKS = 256;

  private final Kernel kernel;
  private final int count;
  private final Queue<Evaluator> idle = new ConcurrentLinkedQueue<>();

  RowSums(List<Expr> summands) {
    kernel = Kernel.compile(List.of(), summands);
    count = summands.size();
  }

  double[] over(double[][] columns, int rows, double[] parameters, Workers workers) {
    int blocks = (rows - 1) / Kernel.BLOCK + 1;
    int chunkRows = Kernel.BLOCK * Math.max(MIN_CHUNK_BLOCKS, (blocks - 1) / MAX_CHUNKS + 1);
    if (rows <= chunkRows) {
      return chunk(columns, 0, rows, parameters, workers);
    }
    double[][] parts = new double[(rows - 1) / chunkRows + 1][];
    workers.forEach(
        parts.length,
        (part, worker) -> {
          int from = part * chunkRows;
          parts[part] = chunk(columns, from, Math.min(chunkRows, rows - from), parameters, workers);
        });
    double[] sums = new double[count];
    for (double[] part : parts) {
      for (int k = 0; k < count; k++) {
        sums[k] += part[k];
      }
    }
    return sums;
  }

  private double[] chunk(
      double[][] columns, int from, int rows, double[] parameters, Workers workers) {
    Evaluator pooled = idle.poll();
    Evaluator evaluator = pooled != null ? pooled : kernel.evaluator();
    evaluator.setParameters(parameters);
    double[] sums = new double[count];
    for (int done = 0; done < rows; done += Kernel.BLOCK) {
      workers.checkCanceled();
      int size = Math.min(Kernel.BLOCK, rows - done);
      evaluator.load(columns, from + done, size);
      evaluator.evaluate(size);
      for (int k = 0; k < count; k++) {
        sums[k] += evaluator.sum(k);
      }
    }
    idle.add(evaluator);
    return sums;
  }
}
