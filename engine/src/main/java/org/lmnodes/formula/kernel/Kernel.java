package org.lmnodes.formula.kernel;

import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.table.Rows;

/**
 * Expressions compiled for evaluation over blocks of rows. What they share is computed once for
 * each row, and what uses no input once for each set of parameters. A kernel is thread-safe.
 *
 * <pre>{@code
 * Evaluator evaluator = Kernel.compile(outputs).evaluator();
 * evaluator.setParameters(theta);
 * for (int from = 0; from < rows; from += Kernel.BLOCK) {
 *   int count = Math.min(Kernel.BLOCK, rows - from);
 *   evaluator.load(columns, from, count);
 *   evaluator.evaluate(count);
 *   use(evaluator.output(0), count);
 * }
 * }</pre>
 */
public final class Kernel {
  /** A number of rows that fills the vector units and whose registers stay in the cache. */
  public static final int BLOCK = 256;

  final double[] constants;
  final Instruction[] scalarCode;
  final Instruction[] rowCode;
  final HastyCode hasty;
  final boolean isFusable;
  final int registerCount;
  final int inputCount;
  final int sumCount;
  final int[] usedInputs;
  private final int outputCount;

  private Kernel(List<Expr> outputs, List<Expr> summands) {
    Assembler assembler = new Assembler(outputs, summands);
    scalarCode = assembler.scalarCode.toArray(new Instruction[0]);
    rowCode = assembler.rowCode.toArray(new Instruction[0]);
    constants = new double[assembler.constants.size()];
    for (int k = 0; k < constants.length; k++) {
      constants[k] = assembler.constants.get(k);
    }
    hasty = HastyCode.of(rowCode, outputs.size());
    isFusable = Fusion.isPossible(scalarCode, rowCode);
    registerCount = assembler.registerCount;
    sumCount = summands.size();
    outputCount = outputs.size();
    inputCount = assembler.inputs.length();
    usedInputs = toArray(assembler.inputs);
  }

  public static Kernel compile(List<Expr> outputs) {
    return new Kernel(outputs, List.of());
  }

  /**
   * A kernel that also sums further expressions over each block; see {@link Evaluator#sum}. These
   * take no block of their own, so thousands of them still fit in the cache.
   */
  public static Kernel compile(List<Expr> outputs, List<Expr> summands) {
    return new Kernel(outputs, summands);
  }

  /** The values of the outputs at one row. It allocates, so it is not for loops. */
  public double[] valuesAt(double[] parameters, double... inputs) {
    Evaluator evaluator = evaluator(1);
    evaluator.setParameters(parameters);
    for (int i : usedInputs) {
      evaluator.input(i)[0] = inputs[i];
    }
    evaluator.evaluate(1);
    double[] values = new double[outputCount];
    for (int k = 0; k < outputCount; k++) {
      values[k] = evaluator.output(k)[0];
    }
    return values;
  }

  /** One output at the first {@code rows} rows of the columns, which are indexed as the inputs. */
  public double[] column(int output, double[] parameters, double[][] columns, int rows) {
    return column(output, parameters, columns, Rows.range(0, rows));
  }

  /** One output at some rows of the columns. */
  public double[] column(int output, double[] parameters, double[][] columns, Rows rows) {
    Evaluator evaluator = evaluator(Math.min(BLOCK, rows.size()));
    evaluator.setParameters(parameters);
    double[] values = new double[rows.size()];
    for (int from = 0; from < values.length; from += BLOCK) {
      int count = Math.min(BLOCK, values.length - from);
      evaluator.load(columns, rows, from, count);
      evaluator.evaluate(count);
      System.arraycopy(evaluator.output(output), 0, values, from, count);
    }
    return values;
  }

  public int outputCount() {
    return outputCount;
  }

  /** New work space for one thread and blocks of up to {@link #BLOCK} rows. */
  public Evaluator evaluator() {
    return evaluator(BLOCK);
  }

  /** New work space for one thread and blocks of up to {@code capacity} rows. */
  public Evaluator evaluator(int capacity) {
    return new Evaluator(this, capacity);
  }

  static int[] toArray(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int k = 0, i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      members[k++] = i;
    }
    return members;
  }
}
