package org.lmnodes.solver.objective;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;

/** The judgement on the point where a run ends. */
record Verdict(Cause cause, Point point, List<ParameterState> states, double[][] inverseHessian) {
  /** A verdict in which only the bounds set parameters apart, with no inverse Hessian. */
  static Verdict of(Cause cause, Point point, Box box) {
    List<ParameterState> states =
        IntStream.range(0, point.size()).mapToObj(j -> state(j, point, box)).toList();
    return new Verdict(cause, point, states, Vectors.filled(point.size(), Double.NaN));
  }

  private static ParameterState state(int j, Point point, Box box) {
    if (box.bounds().isFixed(j)) {
      return ParameterState.FIXED;
    }
    return switch (box.inward(j, point.x())) {
      case 1 -> ParameterState.AT_LOWER_BOUND;
      case -1 -> ParameterState.AT_UPPER_BOUND;
      default -> ParameterState.FREE;
    };
  }

  Verdict with(BitSet parameters, ParameterState state) {
    List<ParameterState> marked =
        IntStream.range(0, states.size())
            .mapToObj(j -> parameters.get(j) ? state : states.get(j))
            .toList();
    return new Verdict(cause, point, marked, inverseHessian);
  }

  Verdict withInverse(double[][] inverse) {
    return new Verdict(cause, point, states, inverse);
  }

  /** The parameters in one of these states. */
  BitSet those(ParameterState... wanted) {
    BitSet found = new BitSet();
    for (int j = 0; j < states.size(); j++) {
      found.set(j, List.of(wanted).contains(states.get(j)));
    }
    return found;
  }

  /** The Hessian's spectrum in the parameters that nothing holds. */
  Spectrum spectrum() {
    BitSet loose =
        those(ParameterState.FREE, ParameterState.UNDETERMINED, ParameterState.DIVERGING);
    return new Spectrum(point, loose.stream().toArray());
  }

  Status status() {
    boolean held = those(ParameterState.FREE, ParameterState.FIXED).cardinality() < states.size();
    return cause == Cause.OPTIMUM && held ? Status.CONVERGED_AT_BOUND : cause.status();
  }
}
