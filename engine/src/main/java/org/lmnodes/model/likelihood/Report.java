package org.lmnodes.model.likelihood;

import static org.lmnodes.solver.ParameterState.AT_LOWER_BOUND;
import static org.lmnodes.solver.ParameterState.AT_UPPER_BOUND;
import static org.lmnodes.solver.ParameterState.DIVERGING;
import static org.lmnodes.solver.ParameterState.EXCLUDED;
import static org.lmnodes.solver.ParameterState.UNDETERMINED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Objective;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.StartTally;

/**
 * Says what happened and what to try, in a statistician's words.
 *
 * @param values the reported parameters
 */
record Report(Model model, Summit summit, double[] values, StartTally tally) {
  String text() {
    return summit.finding().map(Finding::message).orElseGet(this::verdict) + starts();
  }

  private String verdict() {
    if (summit.status().converged()) {
      return "Converged." + held();
    }
    if (model instanceof Objective) {
      return summit.result().message();
    }
    return switch (summit.result().cause()) {
      case FLAT ->
          "The data do not determine "
              + list(this::name, UNDETERMINED)
              + ": other values fit just as well. Fix or remove a parameter, or try other start values."
              + held();
      case SINGULAR ->
          "The data hardly determine "
              + list(this::name, UNDETERMINED)
              + ": the information matrix is singular. Centre the covariates, or fix a parameter."
              + held();
      case ASYMPTOTE ->
          "The likelihood levels off without a maximum as "
              + list(this::course, DIVERGING)
              + ". "
              + asymptoteAdvice();
      case UNBOUNDED ->
          "The likelihood is unbounded: it grows without limit as "
              + list(this::limit, DIVERGING)
              + ". The model fits some rows exactly, or its density is not a proper one. Set a bound,"
              + " simplify the model or ask for several starts.";
      default -> summit.result().message().replace("objective", "log-likelihood");
    };
  }

  private String asymptoteAdvice() {
    boolean coefficients =
        those(DIVERGING).stream().allMatch(j -> model.parameters().get(j).domain() == Domain.REAL);
    return coefficients
        ? "This happens when covariates separate the outcomes, a category has no events, or the data"
            + " favour a limiting model. Remove the term, or give it a bound or a prior."
        : "The data favour the limiting model: use that, or set a bound or a prior.";
  }

  private String held() {
    int count = those(AT_LOWER_BOUND, AT_UPPER_BOUND).size();
    String atBound =
        " At a bound, and so without a standard error: "
            + list(this::valued, AT_LOWER_BOUND, AT_UPPER_BOUND)
            + ".";
    // Those that the solver left out are the user's; the others are the parametrisation's.
    List<String> leftOut = new ArrayList<>();
    List<String> moot = new ArrayList<>();
    those(EXCLUDED)
        .forEach(j -> (summit.result().states().get(j) == EXCLUDED ? leftOut : moot).add(name(j)));
    return (count > 0 ? atBound : "")
        + sentence(" Without meaning at that bound: ", moot)
        + sentence(" Left out of the RDM, and so without a standard error: ", leftOut);
  }

  private static String sentence(String opening, List<String> items) {
    return items.isEmpty() ? "" : opening + Sentences.list(items) + ".";
  }

  private String starts() {
    if (tally.starts() == 1) {
      return "";
    }
    if (!summit.status().converged()) {
      return " None of " + tally.starts() + " starts converged.";
    }
    String text = " " + tally.atBest() + " of " + tally.starts() + " starts reached this value";
    if (tally.distinctOptima() > 1) {
      text += "; they found " + tally.distinctOptima() + " distinct optima";
    }
    if (Double.isNaN(tally.betterUnverified())) {
      return text + ".";
    }
    double sign = model instanceof Objective objective && !objective.maximize() ? 1 : -1;
    return text
        + ". A run that did not converge had a better value, "
        + Sentences.number(sign * tally.betterUnverified())
        + ".";
  }

  private String name(int j) {
    return model.parameters().get(j).name();
  }

  private String valued(int j) {
    return name(j) + " = " + Sentences.number(values[j]);
  }

  /** Where an unbounded run leaves a parameter, which need not be far away. */
  private String limit(int j) {
    return model.parameters().get(j).domain() == Domain.POSITIVE
        ? course(j)
        : name(j) + " runs on to " + Sentences.number(values[j]);
  }

  private String course(int j) {
    if (model.parameters().get(j).domain() == Domain.POSITIVE && values[j] < 1) {
      return name(j) + " runs to 0";
    }
    return name(j) + " runs to " + (values[j] < 0 ? "minus infinity" : "infinity");
  }

  private List<Integer> those(ParameterState... states) {
    return IntStream.range(0, values.length)
        .filter(j -> List.of(states).contains(summit.states().get(j)))
        .boxed()
        .toList();
  }

  private String list(IntFunction<String> phrase, ParameterState... states) {
    return Sentences.list(those(states).stream().map(phrase::apply).toList());
  }
}
