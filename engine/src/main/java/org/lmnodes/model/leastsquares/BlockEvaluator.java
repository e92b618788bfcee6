package org.lmnodes.model.leastsquares;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.model.leastsquares.ResidualKernels.Compiled;
import org.lmnodes.model.leastsquares.ResidualKernels.Kind;
import org.lmnodes.solver.leastsquares.Residuals;
import org.lmnodes.table.Rows;

/** One thread's work space for a formula's residuals. It serves one group after another. */
final class BlockEvaluator implements Residuals.Evaluator {
  private static final Observations NO_ROWS = new Observations(new double[0][], Rows.of());

  private static final double[] ZERO_COLUMN = {};

  /** With so many parameters it pays to tell the solver of zero columns, as far from a peak. */
  private static final int LEAST_FOR_SPARSITY = 10;

  /** The evaluators that are not in use. */
  static final class Pool {
    private final ResidualKernels kernels;
    private final Deque<BlockEvaluator> idle = new ArrayDeque<>();

    Pool(ResidualKernels kernels) {
      this.kernels = kernels;
    }

    int parameterCount() {
      return kernels.parameterCount();
    }

    synchronized BlockEvaluator take(Observations observations) {
      BlockEvaluator evaluator = idle.isEmpty() ? new BlockEvaluator(this) : idle.pop();
      evaluator.bind(observations);
      return evaluator;
    }

    private synchronized void giveBack(BlockEvaluator evaluator) {
      idle.push(evaluator);
    }
  }

  /** A kernel's evaluator, which is given parameters and rows only when they have changed. */
  private final class Stage {
    final Evaluator evaluator;
    final double[][] outputs;
    final int[] entries;
    long seenMoves = -1;
    long seenBindings = -1;
    int loadedBlock;

    Stage(Compiled compiled) {
      evaluator = compiled.kernel().evaluator();
      entries = compiled.entries();
      outputs = new double[compiled.kernel().outputCount()][];
      for (int k = 0; k < outputs.length; k++) {
        outputs[k] = evaluator.output(k);
      }
    }

    double[][] evaluate(double[] parameters, int block) {
      int from = block * Kernel.BLOCK;
      int count = Math.min(Kernel.BLOCK, observations.size() - from);
      if (seenMoves != moves) {
        evaluator.setParameters(parameters);
        seenMoves = moves;
      }
      if (block != loadedBlock || seenBindings != bindings) {
        evaluator.load(observations.columns(), observations.rows(), from, count);
        loadedBlock = block;
        seenBindings = bindings;
      }
      evaluator.evaluate(count);
      for (int j = 0; mayVanish && j < outputs.length - 1; j++) {
        outputs[j] = isZero(evaluator.output(j), count) ? ZERO_COLUMN : evaluator.output(j);
      }
      return outputs;
    }
  }

  private final Pool pool;
  private final int size;
  private final boolean mayVanish;
  private final double[] pointAndDirection;
  private final @Nullable Stage[] stages = new Stage[Kind.values().length];
  private Observations observations = NO_ROWS;
  private double[] point = {};

  /** These count the changes of the parameters and of the rows, so that a stage can tell. */
  private long moves;

  private long bindings;

  private BlockEvaluator(Pool pool) {
    this.pool = pool;
    size = pool.parameterCount();
    mayVanish = size >= LEAST_FOR_SPARSITY;
    pointAndDirection = new double[2 * size];
  }

  @Override
  public void moveTo(double[] parameters) {
    point = parameters;
    moves++;
  }

  @Override
  public double[] residuals(int block) {
    return stage(Kind.VALUE).evaluate(point, block)[0];
  }

  @Override
  public double[][] jacobian(int block) {
    return stage(Kind.JACOBIAN).evaluate(point, block);
  }

  @Override
  public double[][] jacobian(int block, double[] curvature) {
    Stage stage = stage(Kind.CURVATURE);
    double[][] columns = stage.evaluate(point, block);
    for (int k = 0; k < stage.entries.length; k++) {
      curvature[stage.entries[k]] += stage.evaluator.sum(k);
    }
    return columns;
  }

  @Override
  public double[] secondDerivative(int block, double[] direction) {
    Stage stage = stage(Kind.DIRECTIONAL);
    System.arraycopy(point, 0, pointAndDirection, 0, size);
    System.arraycopy(direction, 0, pointAndDirection, size, size);
    moves++;
    return stage.evaluate(pointAndDirection, block)[0];
  }

  @Override
  public void close() {
    observations = NO_ROWS;
    pool.giveBack(this);
  }

  private void bind(Observations newObservations) {
    observations = newObservations;
    bindings++;
  }

  private static boolean isZero(double[] column, int count) {
    int row = 0;
    while (row < count && column[row] == 0) {
      row++;
    }
    return row == count;
  }

  @SuppressWarnings("EnumOrdinal") // An array saves a look-up in each pass.
  private Stage stage(Kind kind) {
    Stage stage = stages[kind.ordinal()];
    if (stage == null) {
      stage = new Stage(pool.kernels.get(kind));
      stages[kind.ordinal()] = stage;
    }
    return stage;
  }
}
