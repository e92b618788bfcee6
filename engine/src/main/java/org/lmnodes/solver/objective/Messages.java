package org.lmnodes.solver.objective;

import static org.lmnodes.solver.ParameterState.AT_LOWER_BOUND;
import static org.lmnodes.solver.ParameterState.AT_UPPER_BOUND;
import static org.lmnodes.solver.ParameterState.DIVERGING;
import static org.lmnodes.solver.ParameterState.EXCLUDED;
import static org.lmnodes.solver.ParameterState.UNDETERMINED;

import java.util.List;
import org.lmnodes.solver.ParameterState;

/** Puts a verdict into plain sentences. */
record Messages(ObjectiveProblem problem, ObjectiveOptions options, Verdict verdict) {
  String text() {
    String optimum = problem.maximizes() ? "maximum" : "minimum";
    return switch (verdict.cause()) {
      case OPTIMUM ->
          "Converged to a "
              + optimum
              + "."
              + sentence(" At the lower bound: ", AT_LOWER_BOUND)
              + sentence(" At the upper bound: ", AT_UPPER_BOUND)
              + sentence(" Left out of the RDM: ", EXCLUDED);
      case FLAT ->
          "Other values of "
              + names(UNDETERMINED)
              + " are just as good, so they are not"
              + " determined. Fix or remove a parameter, or try other start values.";
      case SINGULAR ->
          "No nearby point is better, but the Hessian is singular in "
              + names(UNDETERMINED)
              + ", so they are only weakly determined. Fix a parameter, or centre and rescale.";
      case ASYMPTOTE ->
          "The objective levels off with "
              + names(DIVERGING)
              + " running off to infinity, so no "
              + optimum
              + " lies that way. Set bounds, or try other start values.";
      case UNBOUNDED ->
          "The objective improves without limit along "
              + names(DIVERGING)
              + ", so it has no "
              + optimum
              + ". Check its sign, or set bounds.";
      case NOT_SMOOTH ->
          "No step helps, but the objective has a kink, a jump or the edge of its domain here, so"
              + " no "
              + optimum
              + " can be verified. State such an edge as a bound.";
      case NO_PROGRESS ->
          "No step helps, though the derivatives say that this is not a "
              + optimum
              + ". Try other start values, or centre and rescale.";
      case ITERATION_LIMIT ->
          "Stopped at the iteration limit of "
              + options.maxIterations()
              + ". Raise it, or start from this point.";
      case NON_FINITE_VALUE ->
          "Stopped at a step where the objective is not finite. Allow going on past such values,"
              + " or set bounds.";
      case INVALID_START ->
          "The objective or its derivatives are not finite at the start values. Try others.";
    };
  }

  private String sentence(String opening, ParameterState state) {
    return verdict.those(state).isEmpty() ? "" : opening + names(state) + ".";
  }

  private String names(ParameterState state) {
    List<String> names = verdict.those(state).stream().mapToObj(problem.names()::get).toList();
    return String.join(", ", names);
  }
}
