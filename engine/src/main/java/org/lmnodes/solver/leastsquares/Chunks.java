package org.lmnodes.solver.leastsquares;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;

/**
 * Spreads the blocks over the workers in chunks that depend on the problem alone, and combines the
 * chunks' results in their order, so that any number of workers gives the same bits.
 */
final class Chunks implements AutoCloseable {
  /** A problem of no more blocks than this is one chunk, and runs on the calling thread. */
  static final int LEAST_BLOCKS = 8;

  private static final double[][] NO_SCRATCH = {};
  private static final int MOST_CHUNKS = 256;
  private static final int MOST_PARTIAL_VALUES = 1 << 22;

  /** What a pass does with one block. */
  @FunctionalInterface
  interface BlockTask {
    void add(Lane lane, int block, double[] result);
  }

  /** One worker's evaluator and scratch space. */
  static final class Lane {
    final Residuals.Evaluator evaluator;
    final int[] used;
    private double[][] scratch = NO_SCRATCH;

    private Lane(Residuals residuals) {
      evaluator = residuals.evaluator();
      used = new int[residuals.parameters() + 1];
    }

    /** At least this many arrays of at least this length, with any content. */
    double[][] scratch(int columns, int rows) {
      if (scratch.length < columns || scratch[0].length < rows) {
        scratch = new double[columns][rows];
      }
      return scratch;
    }
  }

  private final Residuals residuals;
  private final Workers workers;
  private final int blocks;
  private final int count;
  private final @Nullable Lane[] lanes;

  Chunks(Residuals residuals, Workers workers) {
    this.residuals = residuals;
    this.workers = workers;
    blocks = residuals.blocks();
    int size = residuals.parameters() + 1;
    int most = Math.max(2, Math.min(MOST_CHUNKS, MOST_PARTIAL_VALUES / size / size));
    count = Math.min(most, (blocks + LEAST_BLOCKS - 1) / LEAST_BLOCKS);
    lanes = new Lane[count > 1 ? workers.count() : 1];
  }

  /** Sets {@code total} to the sum of what the task adds for each block at x. */
  void sum(double[] x, BlockTask task, double[] total) {
    reduce(x, task, total, Chunks::add);
  }

  /** The same with another way of taking a chunk's result into the total. */
  void reduce(double[] x, BlockTask task, double[] total, BiConsumer<double[], double[]> combine) {
    Arrays.fill(total, 0);
    if (count <= 1) {
      run(lane(0), x, task, 0, blocks, total);
      return;
    }
    double[][] partials = new double[count][];
    workers.forEach(
        count,
        (chunk, worker) -> {
          partials[chunk] = new double[total.length];
          run(lane(worker), x, task, firstBlock(chunk), firstBlock(chunk + 1), partials[chunk]);
        });
    for (double[] partial : partials) {
      combine.accept(total, partial);
    }
  }

  private void run(Lane lane, double[] x, BlockTask task, int from, int to, double[] result) {
    lane.evaluator.moveTo(x);
    for (int block = from; block < to; block++) {
      workers.checkCanceled();
      task.add(lane, block, result);
    }
  }

  private int firstBlock(int chunk) {
    return (int) ((long) blocks * chunk / count);
  }

  private Lane lane(int worker) {
    Lane lane = lanes[worker];
    if (lane == null) {
      lane = new Lane(residuals);
      lanes[worker] = lane;
    }
    return lane;
  }

  private static void add(double[] total, double[] partial) {
    for (int i = 0; i < total.length; i++) {
      total[i] += partial[i];
    }
  }

  @Override
  public void close() {
    for (Lane lane : lanes) {
      if (lane != null) {
        lane.evaluator.close();
      }
    }
  }
}
