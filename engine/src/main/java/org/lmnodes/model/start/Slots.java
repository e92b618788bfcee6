package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lmnodes.formula.CurveCall;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Kernel;

/**
 * Reads and sets the arguments of a curve through the model's parameters. An argument such as
 * dose/V or exp(logKa) is set by solving for its one parameter, at one row's inputs.
 */
final class Slots {
  private static final int MAX_TRIALS = 300;
  private static final double SOLVED = 1e-13;

  final CurveCall call;

  /** For each argument: its value, and its slope if it has just one parameter. */
  private final List<Kernel> kernels = new ArrayList<>();

  /** An argument with a random effect has no one value, and counts as unknown. */
  Slots(CurveCall call, BitSet effects) {
    this.call = call;
    for (Expr argument : call.arguments()) {
      Expr unknown = argument.graph().constant(Double.NaN);
      BitSet parameters = argument.parameters();
      Expr slope =
          parameters.cardinality() == 1
              ? Derivatives.derivative(
                  argument, argument.graph().parameter(parameters.length() - 1))
              : unknown;
      kernels.add(
          Kernel.compile(
              List.of(argument.inputs().intersects(effects) ? unknown : argument, slope)));
    }
  }

  /** The arguments' values, NaN where they are unknown. */
  double[] read(double[] parameters, double[] row) {
    double[] arguments = new double[kernels.size()];
    for (int k = 0; k < arguments.length; k++) {
      Expr argument = call.arguments().get(k);
      arguments[k] =
          argument.op() == Op.PARAMETER
              ? parameters[argument.index()]
              : kernels.get(k).valuesAt(parameters, row)[0];
    }
    return arguments;
  }

  /**
   * Changes the parameters so that the arguments go from one set of values to another, if it can.
   */
  boolean write(double[] before, double[] after, double[] parameters, double[] row) {
    for (int k = 0; k < after.length; k++) {
      if (Double.compare(before[k], after[k]) != 0 && !set(k, after[k], parameters, row)) {
        return false;
      }
    }
    return true;
  }

  /** Newton's method, with each step halved until it helps. */
  private boolean set(int slot, double target, double[] parameters, double[] row) {
    Expr argument = call.arguments().get(slot);
    if (argument.parameters().cardinality() != 1 || Double.isNaN(target)) {
      return false;
    }
    int j = argument.parameters().length() - 1;
    if (argument.op() == Op.PARAMETER) {
      parameters[j] = target;
      return true;
    }
    double base = parameters[j];
    double miss = Double.POSITIVE_INFINITY;
    double step = 0;
    for (int trial = 0; trial < MAX_TRIALS && miss > SOLVED * Math.abs(target); trial++) {
      parameters[j] = base + step;
      double[] at = kernels.get(slot).valuesAt(parameters, row);
      if (Math.abs(target - at[0]) < miss) {
        base = parameters[j];
        miss = Math.abs(target - at[0]);
        step = (target - at[0]) / at[1];
      } else {
        step /= 2;
      }
    }
    return miss <= SOLVED * Math.abs(target);
  }
}
