package org.lmnodes.model.likelihood;

import java.util.List;
import java.util.Optional;
import org.lmnodes.solver.Effort;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;
import org.lmnodes.solver.objective.ObjectiveResult;

/**
 * The end of a search from one start.
 *
 * @param result that of the solver's last run, on the search scale
 * @param value the minimised objective
 * @param trace with the minimised objective and the reported parameters
 */
record Summit(
    ObjectiveResult result,
    SearchScale scale,
    double value,
    List<ParameterState> states,
    Optional<Finding> finding,
    Effort effort,
    List<Step> trace)
    implements Multistart.Run {
  @Override
  public Status status() {
    if (finding.isPresent()) {
      return finding.get().status();
    }
    boolean held =
        states.stream().anyMatch(s -> s != ParameterState.FREE && s != ParameterState.FIXED);
    return result.status() == Status.CONVERGED && held
        ? Status.CONVERGED_AT_BOUND
        : result.status();
  }

  /** The likelihood's coordinates. */
  @Override
  public double[] parameters() {
    return scale.toCoordinates(result.parameters());
  }

  @Override
  public double resolution() {
    double[] z = result.parameters();
    double[][] inverse = result.inverseHessian();
    double rdm = result.convergence().rdm();
    double resolution = 1e-9 * Math.abs(value) + (rdm > 0 ? rdm * z.length : 0);
    // Where the optimum is 0, the rounding of the parameters is all that tells two runs apart.
    for (int j = 0; j < z.length; j++) {
      resolution += inverse[j][j] > 0 ? 1e-20 * z[j] * z[j] / inverse[j][j] : 0;
    }
    return Double.isNaN(resolution) ? 0 : resolution;
  }

  /** This end as that of a search that had an earlier part. */
  Summit after(Summit earlier) {
    return new Summit(
        result, scale, value, states, finding, effort.plus(earlier.effort), earlier.trace);
  }

  Summit withStates(List<ParameterState> newStates) {
    return new Summit(result, scale, value, newStates, finding, effort, trace);
  }

  Summit withFinding(Optional<Finding> newFinding) {
    return new Summit(result, scale, value, states, newFinding, effort, trace);
  }
}
