package org.lmnodes.model.leastsquares;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.formula.Parameter;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.StartTally;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.leastsquares.LeastSquaresResult;
import org.lmnodes.solver.leastsquares.Reason;
import org.lmnodes.solver.leastsquares.Strategy;

/** Says in plain sentences how a fit ended and what to try. */
final class Verdicts {
  /** The usual message, which most of a million groups share. */
  private static final String CONVERGED = "Converged: " + Reason.STATIONARY.clause() + ".";

  private static final int MAX_NAMES = 10;

  private final LeastSquaresResult search;
  private final LeastSquaresResult result;
  private final List<Parameter> parameters;

  private Verdicts(
      LeastSquaresResult search, LeastSquaresResult result, List<Parameter> parameters) {
    this.search = search;
    this.result = result;
    this.parameters = parameters;
  }

  /** Explains {@code result}, which is {@code search} or a refit of it in another form. */
  static String explain(
      LeastSquaresResult search, LeastSquaresResult result, List<Parameter> parameters) {
    if (result.status() == Status.CONVERGED
        && result.reason() == Reason.STATIONARY
        && search.strategy() == Strategy.AS_GIVEN
        && search.starts().isEmpty()) {
      return CONVERGED;
    }
    Verdicts verdicts = new Verdicts(search, result, parameters);
    return verdicts.outcome() + verdicts.bounds() + verdicts.origin();
  }

  private String outcome() {
    String reason = result.reason().clause();
    return switch (result.status()) {
      case CONVERGED, CONVERGED_AT_BOUND -> "Converged: " + reason + ".";
      case NOT_IDENTIFIED ->
          "The data do not determine "
              + namesOr(ParameterState.UNDETERMINED, "all parameters")
              + ": other values fit as well. Fix or remove a parameter, or add data where the"
              + " model depends on it.";
      case DIVERGED ->
          "The fit keeps improving as "
              + namesOr(ParameterState.DIVERGING, "a parameter")
              + (names(ParameterState.DIVERGING).size() > 1 ? " run off" : " runs off")
              + ", so there is no optimum here. Try bounds, a simpler model or other starts.";
      case STALLED ->
          "Stalled: " + reason + ", but this is not a verified optimum. Try other starts.";
      default ->
          "Stopped before an optimum was verified: "
              + reason
              + ". Relax that rule, or try other starts.";
    };
  }

  private String bounds() {
    return atBound(ParameterState.AT_LOWER_BOUND, "lower")
        + atBound(ParameterState.AT_UPPER_BOUND, "upper");
  }

  private String atBound(ParameterState state, String side) {
    List<String> names = names(state);
    if (names.isEmpty()) {
      return "";
    }
    return names.size() == 1
        ? " " + names.get(0) + " is at its " + side + " bound and has no standard error."
        : " " + join(names) + " are at their " + side + " bounds and have no standard errors.";
  }

  private String origin() {
    StringBuilder text = new StringBuilder();
    if (search.strategy() != Strategy.AS_GIVEN) {
      text.append(" The result comes from ").append(search.strategy().phrase()).append('.');
    } else if (search.retries() > 0) {
      text.append(search.retries() == 1 ? " A retry" : " " + search.retries() + " retries");
      text.append(" found nothing better.");
    }
    StartTally tally = search.starts().orElse(null);
    if (tally != null) {
      text.append(" ").append(tally.atBest()).append(" of ").append(tally.starts());
      text.append(" starts reached this sum of squares.");
      if (!Double.isNaN(tally.betterUnverified())) {
        text.append(" A run that did not converge had a lower one, ");
        text.append(tally.betterUnverified()).append('.');
      }
    }
    return text.toString();
  }

  private String namesOr(ParameterState state, String otherwise) {
    List<String> names = names(state);
    return names.isEmpty() ? otherwise : join(names);
  }

  private List<String> names(ParameterState state) {
    List<String> names = new ArrayList<>();
    for (int j = 0; j < parameters.size(); j++) {
      if (result.state(j) == state) {
        names.add(parameters.get(j).name());
      }
    }
    return names;
  }

  private static String join(List<String> names) {
    int shown = Math.min(names.size() - 1, MAX_NAMES);
    String last = shown < names.size() - 1 ? (names.size() - shown) + " more" : names.get(shown);
    return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
  }
}
