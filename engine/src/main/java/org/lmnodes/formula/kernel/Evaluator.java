package org.lmnodes.formula.kernel;

import java.util.Arrays;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;

/**
 * One thread's work space for a {@link Kernel}. Parameters and inputs keep their values until they
 * are set again, so a caller sets only what has changed. A row's result does not depend on the
 * block that it is in.
 */
public final class Evaluator {
  private final Kernel kernel;
  private final double[] scalars;
  private final double[] sums;
  private final double[][] registers;
  private final double[] unusedInput;
  private final Loops loops;
  private double[][] argumentsByArity = new double[0][];

  Evaluator(Kernel kernel, int capacity) {
    this.kernel = kernel;
    scalars = new double[kernel.scalarCode.length];
    sums = new double[kernel.sumCount];
    registers = new double[kernel.registerCount][];
    unusedInput = new double[capacity];
    loops = new Loops(capacity);
    int firstInput = kernel.outputCount();
    for (int r = 0; r < registers.length; r++) {
      boolean isInput = r >= firstInput && r < firstInput + kernel.inputCount;
      boolean isUsed = !isInput || Arrays.binarySearch(kernel.usedInputs, r - firstInput) >= 0;
      registers[r] = isUsed ? new double[capacity] : unusedInput;
    }
  }

  /** The most rows in a block. */
  public int capacity() {
    return unusedInput.length;
  }

  /** Computes all that uses no input. It must precede the first {@link #evaluate}. */
  public void setParameters(double[] parameters) {
    for (Instruction step : kernel.scalarCode) {
      scalars[step.target()] = scalar(step.node(), step.operands(), parameters);
    }
  }

  /** The block of an input, for the caller to fill from index 0. It may be one that is not used. */
  public double[] input(int index) {
    return index < kernel.inputCount ? registers[kernel.outputCount() + index] : unusedInput;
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

  /** As {@link #load}, from the rows {@code rows[from]}, {@code rows[from + 1]}, ... */
  public void gather(double[][] columns, int[] rows, int from, int count) {
    for (int i : kernel.usedInputs) {
      if (i < columns.length && columns[i] != null) {
        double[] column = columns[i];
        double[] block = input(i);
        for (int row = 0; row < count; row++) {
          block[row] = column[rows[from + row]];
        }
      }
    }
  }

  /** Computes every output for the first {@code count} rows of the inputs. */
  public void evaluate(int count) {
    for (Instruction step : kernel.rowCode) {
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
        case SUM -> sums[to] = Op.timesOrZero(scalars[a], reduce(op, step.operands(), count));
        case UNIFORM_SUM -> sums[to] = Op.timesOrZero(count, scalars[b]);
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

  /** Has later evaluations write an output straight into the caller's array, from index 0. */
  public void redirect(int output, double[] block) {
    registers[output] = block;
  }

  private double scalar(Expr node, int[] in, double[] parameters) {
    Op op = node.op();
    return switch (op) {
      case CONSTANT -> node.value();
      case PARAMETER -> parameters[node.index()];
      case SELECT -> Op.select(scalars[in[0]], scalars[in[1]], scalars[in[2]]);
      case CALL -> {
        double[] arguments = arguments(in.length);
        for (int k = 0; k < in.length; k++) {
          arguments[k] = scalars[in[k]];
        }
        yield node.function().value(arguments);
      }
      default ->
          in.length == 1 ? op.apply(scalars[in[0]]) : op.apply(scalars[in[0]], scalars[in[1]]);
    };
  }

  private void general(Expr node, int[] in, double[] out, int count) {
    if (node.op() == Op.CALL) {
      double[] arguments = arguments(in.length);
      for (int row = 0; row < count; row++) {
        for (int k = 0; k < in.length; k++) {
          arguments[k] = registers[in[k]][row];
        }
        out[row] = node.function().value(arguments);
      }
    } else {
      Loops.select(registers[in[0]], registers[in[1]], registers[in[2]], out, count);
    }
  }

  private double reduce(Op op, int[] in, int count) {
    if (in.length == 2) {
      return Reduction.sum(registers[in[1]], count);
    }
    return op == Op.MULTIPLY
        ? Reduction.dot(registers[in[1]], registers[in[2]], count)
        : Reduction.dotOrZero(registers[in[1]], registers[in[2]], count);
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
