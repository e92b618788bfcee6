package org.lmnodes.solver.objective;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;

/** The judgement on the point where a run ends. */
record Verdict(Cause cause, Point point, List<ParameterState> states, double[][] inverseHessian) {
  /** What was found, in more detail than a status tells. */
  enum Cause {
    OPTIMUM(Status.CONVERGED),
    /** Other values are as good. */
    FLAT(Status.NOT_IDENTIFIED),
    /** The point is better than its neighbours, but the Hessian is singular. */
    SINGULAR(Status.NOT_IDENTIFIED),
    /** The objective levels off as parameters run to infinity. */
    ASYMPTOTE(Status.DIVERGED),
    /** The objective improves without limit. */
    UNBOUNDED(Status.DIVERGED),
    /** The objective has a kink, a jump or the edge of its domain here. */
    NOT_SMOOTH(Status.STALLED),
    /** The derivatives promise a gain that no step delivers. */
    NO_PROGRESS(Status.STALLED),
    ITERATION_LIMIT(Status.STOPPED),
    NON_FINITE_VALUE(Status.STOPPED),
    INVALID_START(Status.INVALID_START);

    private final Status status;

    Cause(Status status) {
      this.status = status;
    }
  }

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

  Status status() {
    boolean held = those(ParameterState.FREE, ParameterState.FIXED).cardinality() < states.size();
    return cause == Cause.OPTIMUM && held ? Status.CONVERGED_AT_BOUND : cause.status;
  }
}
