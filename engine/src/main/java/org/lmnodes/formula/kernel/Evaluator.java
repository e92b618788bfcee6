package org.lmnodes.formula.kernel;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.table.Rows;

/**
 * One thread's work space for a {@link Kernel}. Parameters and inputs keep their values until they
 * are set again, so a caller sets only what has changed. A row's result does not depend on the
 * block that it is in.
 */
public final class Evaluator {
  /** Data that gave a NaN once, such as a zero dose, are likely to give it again. */
  private static final int TURNS_AFTER_NAN = 64;

  /** After so many short blocks it pays to look for fused code, and then to generate it. */
  static final int BLOCKS_BEFORE_LOOKING = 32;

  static final int BLOCKS_BEFORE_GENERATING = 4096;

  /** The first class costs far more than any other, since the generator has to be loaded. */
  private static final int BLOCKS_BEFORE_GENERATING_MORE = 1024;

  private final Kernel kernel;
  private final double[] scalars;
  private final double[] sums;
  private final double[][] registers;
  private final double[] scratch;
  private final Loops loops;
  private @Nullable Fused fused;
  private int shortBlocks;
  private int carefulTurns;

  /** Whether fused code has found the {@link HastyCode#factors} finite and not 0. */
  private boolean hasPlainFactors;

  private double[][] argumentsByArity = new double[0][];

  Evaluator(Kernel kernel, int capacity) {
    this.kernel = kernel;
    scalars = kernel.constants.clone();
    sums = new double[kernel.sumCount];
    registers = new double[kernel.registerCount][];
    scratch = new double[capacity];
    loops = new Loops(capacity);
    int firstInput = kernel.outputCount();
    for (int r = 0; r < registers.length; r++) {
      boolean isInput = r >= firstInput && r < firstInput + kernel.inputCount;
      boolean isUsed = !isInput || Arrays.binarySearch(kernel.usedInputs, r - firstInput) >= 0;
      registers[r] = isUsed ? new double[capacity] : scratch;
    }
  }

  /** The most rows in a block. */
  public int capacity() {
    return scratch.length;
  }

  /** Computes all that uses no input. It must precede the first {@link #evaluate}. */
  public void setParameters(double[] parameters) {
    if (fused != null) {
      hasPlainFactors = !Double.isNaN(fused.setParameters(scalars, parameters));
      return;
    }
    for (Instruction step : kernel.scalarCode) {
      scalars[step.target()] =
          step.op() == Op.PARAMETER
              ? parameters[step.first()]
              : scalar(step, scalars[step.first()]);
    }
  }

  /** The block of an input, for the caller to fill from index 0. It may be one that is not used. */
  public double[] input(int index) {
    return index < kernel.inputCount ? registers[kernel.outputCount() + index] : scratch;
  }

  /**
   * Fills each input from rows {@code from} onward of the column with its index. An input whose
   * column is null or beyond the array is left as it is.
   */
  public void load(double[][] columns, int from, int count) {
    for (int i : kernel.usedInputs) {
      if (i < columns.length && columns[i] != null) {
        System.arraycopy(columns[i], from, input(i), 0, count);
      }
    }
  }

  /** As {@link #load(double[][], int, int)}, from the {@code from}-th of some rows onward. */
  public void load(double[][] columns, Rows rows, int from, int count) {
    if (rows.isRange()) {
      load(columns, rows.get(from), count);
      return;
    }
    for (int i : kernel.usedInputs) {
      if (i < columns.length && columns[i] != null) {
        double[] column = columns[i];
        double[] block = input(i);
        for (int row = 0; row < count; row++) {
          block[row] = column[rows.get(from + row)];
        }
      }
    }
  }

  /** As {@link #load}, from the rows {@code rows[from]}, {@code rows[from + 1]}, ... */
  public void gather(double[][] columns, int[] rows, int from, int count) {
    load(columns, Rows.of(rows), from, count);
  }

  /** Computes every output and sum for the first {@code count} rows of the inputs. */
  public void evaluate(int count) {
    Fused code = isFusable(count) ? fusedCode() : null;
    if (carefulTurns > 0) {
      carefulTurns--;
    } else if (code != null ? hasPlainFactors : kernel.hasty.paysIfInterpreted()) {
      if (!Double.isNaN(runHastily(code, count))) {
        return;
      }
      carefulTurns = TURNS_AFTER_NAN;
    }
    if (code != null) {
      code.evaluate(scalars, registers, sums, loops.elementary, count);
    } else {
      run(kernel.rowCode, count);
    }
  }

  /** Runs the {@link HastyCode}, and returns the total of its sums and exposed outputs. */
  private double runHastily(@Nullable Fused code, int count) {
    if (code != null) {
      return code.evaluateHastily(scalars, registers, sums, loops.elementary, count);
    }
    run(kernel.hasty.code(), count);
    BitSet outputs = kernel.hasty.exposedOutputs();
    double total = Sums.sum(sums, sums.length);
    for (int k = outputs.nextSetBit(0); k >= 0; k = outputs.nextSetBit(k + 1)) {
      total += Sums.sum(registers[k], count);
    }
    return total;
  }

  private boolean isFusable(int count) {
    return count <= Fusion.MAX_ROWS && kernel.isFusable;
  }

  private @Nullable Fused fusedCode() {
    if (fused == null) {
      shortBlocks++;
      if (shortBlocks == BLOCKS_BEFORE_LOOKING) {
        fused = Fusion.find(kernel);
      } else if (shortBlocks == BLOCKS_BEFORE_GENERATING
          || (shortBlocks == BLOCKS_BEFORE_GENERATING_MORE && Fusion.hasBegun())) {
        fused = Fusion.generate(kernel);
      }
    }
    return fused;
  }

  private void run(Instruction[] code, int count) {
    for (Instruction step : code) {
      int a = step.first();
      int b = step.second();
      int to = step.target();
      Op op = step.op();
      switch (step.form()) {
        case UNARY -> loops.apply(op, registers[a], registers[to], count);
        case BINARY -> loops.apply(op, registers[a], registers[b], registers[to], count);
        case SCALAR_ROWS -> loops.apply(op, scalars[a], registers[b], registers[to], count);
        case ROWS_SCALAR -> loops.apply(op, registers[a], scalars[b], registers[to], count);
        case FILL -> Arrays.fill(registers[to], 0, count, scalars[a]);
        case COPY -> System.arraycopy(registers[a], 0, registers[to], 0, count);
        case SUM -> sums[to] = Reduction.scale(scalars[a], reduce(step, count));
        case UNIFORM_SUM -> sums[to] = count * scalars[b];
        default -> general(step.node(), step.operands(), registers[to], count);
      }
    }
  }

  /** The block of an output. The caller may write to it; the next evaluation overwrites it. */
  public double[] output(int index) {
    return registers[index];
  }

  /** The sum of a summand over the rows of the last evaluation, in a fixed order. */
  public double sum(int index) {
    return sums[index];
  }

  private double scalar(Instruction step, double a) {
    int[] in = step.operands();
    if (step.op() == Op.CALL) {
      double[] arguments = arguments(in.length);
      for (int k = 0; k < in.length; k++) {
        arguments[k] = scalars[in[k]];
      }
      return call(step.node(), arguments);
    }
    return switch (in.length) {
      case 1 -> step.op().apply(a);
      case 2 -> step.op().apply(a, scalars[step.second()]);
      default -> Op.select(a, scalars[step.second()], scalars[in[2]]);
    };
  }

  private static double call(Expr node, double[] arguments) {
    for (double argument : arguments) {
      if (Double.isNaN(argument)) {
        return Double.NaN;
      }
    }
    return node.function().value(arguments);
  }

  private void general(Expr node, int[] in, double[] out, int count) {
    if (node.op() == Op.CALL) {
      double[] arguments = arguments(in.length);
      for (int row = 0; row < count; row++) {
        for (int k = 0; k < in.length; k++) {
          arguments[k] = registers[in[k]][row];
        }
        out[row] = call(node, arguments);
      }
    } else {
      Loops.select(registers[in[0]], registers[in[1]], registers[in[2]], out, count);
    }
  }

  private double reduce(Instruction step, int count) {
    int[] in = step.operands();
    boolean inOrder = isFusable(count);
    double[] terms = registers[in[1]];
    if (in.length == 3) {
      double dot = inOrder ? Double.NaN : Sums.dot(terms, registers[in[2]], count);
      if (!Double.isNaN(dot)) {
        return dot;
      }
      loops.apply(step.op(), terms, registers[in[2]], scratch, count);
      terms = scratch;
    }
    return inOrder ? Sums.inOrder(terms, count) : Sums.sum(terms, count);
  }

  private double[] arguments(int arity) {
    if (arity >= argumentsByArity.length) {
      argumentsByArity = new double[arity + 1][];
      for (int k = 0; k <= arity; k++) {
        argumentsByArity[k] = new double[k];
      }
    }
    return argumentsByArity[arity];
  }
}
