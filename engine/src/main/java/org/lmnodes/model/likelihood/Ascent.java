package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.Objective;
import org.lmnodes.formula.Parameter;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;
import org.lmnodes.solver.objective.Cause;
import org.lmnodes.solver.objective.ObjectiveOptions;
import org.lmnodes.solver.objective.ObjectiveProblem;
import org.lmnodes.solver.objective.ObjectiveResult;
import org.lmnodes.solver.objective.ObjectiveSolver;

/** Runs the solver on a likelihood from one start. Several threads may use one instance. */
final class Ascent {
  /** A positive parameter that has shrunk to this share of its start may be on its way to 0. */
  private static final double VANISHED = 1e-6;

  private final Model model;
  private final LogLikelihood likelihood;
  private final ParameterSpace space;
  private final Posterior posterior;
  private final String stage;
  private final ObjectiveOptions options;
  private final boolean finiteDifferences;
  private final SearchScale scale;

  /** The solver sees the objective as the user wrote it, so that its messages speak of that. */
  private final double sign;

  /**
   * Prepares the runs.
   *
   * @param stage what reports of progress call them
   */
  Ascent(
      Model model,
      LogLikelihood likelihood,
      ParameterSpace space,
      ObjectiveOptions options,
      boolean finiteDifferences,
      String stage) {
    this.model = model;
    this.likelihood = likelihood;
    this.space = space;
    this.posterior = new Posterior(likelihood, space.priors());
    this.options = options;
    this.finiteDifferences = finiteDifferences;
    this.stage = stage;
    Parametrisation map = posterior.map();
    this.scale = SearchScale.of(model.parameters(), map, map.toCoordinates(space.bounds()));
    this.sign = model instanceof Objective objective && !objective.maximize() ? 1 : -1;
  }

  /** The bounds of the coordinates, natural ones included. */
  Bounds bounds() {
    return scale.bounds();
  }

  /** Runs from a point, and puts the end into the model's canonical form. */
  Summit run(double[] start, Workers workers) {
    Summit end = solve(scale.admitting(start), start, workers);
    if (end.status() == Status.INVALID_START) {
      return end;
    }
    end = end.status().converged() ? end : tryZeros(end, start, workers);
    end = end.result().cause() == Cause.UNBOUNDED ? blameSpreads(end, start) : end;
    if (end.status() != Status.STOPPED && end.status() != Status.DIVERGED) {
      end = canonical(end, workers);
    }
    Optional<Finding> finding = likelihood.finding(end.parameters(), workers);
    if (finding.isPresent() && end.status() != Status.STOPPED) {
      end = holding(finding.get().parameters(), end, workers);
    }
    return end.withFinding(finding);
  }

  /** Verifies the other parameters with these held, so that they keep their standard errors. */
  private Summit holding(List<Integer> parameters, Summit end, Workers workers) {
    double[] x = end.parameters();
    SearchScale held = end.scale();
    for (int j : parameters) {
      held = held.fix(j, x[j]);
    }
    Summit verified = solve(held, x, workers).after(end);
    List<ParameterState> states = new ArrayList<>(verified.states());
    for (int j = 0; j < x.length; j++) {
      boolean heldHere = states.get(j) == ParameterState.FIXED && !bounds().isFixed(j);
      states.set(j, heldHere ? end.states().get(j) : states.get(j));
    }
    return verified.withStates(List.copyOf(states));
  }

  /**
   * A logarithm that runs to −∞ may stand for a proper optimum at 0, as of a rate with no events.
   */
  private Summit tryZeros(Summit end, double[] start, Workers workers) {
    double[] x = end.parameters();
    SearchScale plain = end.scale();
    for (int j : end.scale().logged().stream().toArray()) {
      if (x[j] < VANISHED * start[j] && bounds().lower(j) == 0) {
        x[j] = 0;
        plain = plain.unlogged(j);
      }
    }
    if (plain.equals(end.scale()) || !Double.isFinite(posterior.value(x, workers))) {
      return end;
    }
    Summit atZero = solve(plain, x, workers).after(end);
    return atZero.value() <= end.value() + end.resolution() ? atZero : end;
  }

  /** In an unbounded run, a positive parameter that has moved by many decades is the cause. */
  private static Summit blameSpreads(Summit end, double[] start) {
    double[] x = end.parameters();
    int[] extreme =
        end.scale().logged().stream()
            .filter(j -> x[j] < VANISHED * start[j] || VANISHED * x[j] > start[j])
            .toArray();
    List<ParameterState> states = new ArrayList<>(end.states());
    states.replaceAll(state -> state == ParameterState.DIVERGING ? ParameterState.FREE : state);
    Arrays.stream(extreme).forEach(j -> states.set(j, ParameterState.DIVERGING));
    return extreme.length == 0 ? end : end.withStates(List.copyOf(states));
  }

  /** Verifies the optimum anew if its canonical form is another point or on a natural boundary. */
  private Summit canonical(Summit end, Workers workers) {
    double[] preferred =
        likelihood.canonical(end.parameters(), space.start(), space.bounds(), workers);
    // Priors can tell apart points that are the same to the likelihood, such as swapped classes.
    boolean worse =
        !space.priors().isEmpty()
            && posterior.value(preferred, workers) > end.value() + end.resolution();
    double[] x = worse ? end.parameters() : preferred;
    SearchScale held = end.scale();
    for (int j = 0; j < x.length; j++) {
      held = naturalState(j, x) == ParameterState.FREE ? held : held.fix(j, x[j]);
    }
    if (held.equals(end.scale()) && Arrays.equals(x, end.parameters())) {
      return end;
    }
    Summit verified = solve(held, x, workers).after(end);
    List<ParameterState> states = new ArrayList<>(verified.states());
    for (int j = 0; j < x.length; j++) {
      if (naturalState(j, x) != ParameterState.FREE) {
        states.set(j, naturalState(j, x));
      }
    }
    return verified.withStates(List.copyOf(states));
  }

  private ParameterState naturalState(int j, double[] x) {
    return bounds().isFixed(j) ? ParameterState.FREE : posterior.map().state(j, x);
  }

  private Summit solve(SearchScale on, double[] start, Workers workers) {
    // The workers share either the differences or the units of one evaluation.
    Workers outer = new Narrator(workers, finiteDifferences ? workers : workers.serial(), stage);
    Workers inner = finiteDifferences ? workers.serial() : workers;
    ToDoubleFunction<double[]> value = z -> sign * posterior.value(on.toCoordinates(z), inner);
    ObjectiveProblem problem =
        (sign > 0
                ? ObjectiveProblem.minimize(value, on.toSearch(start))
                : ObjectiveProblem.maximize(value, on.toSearch(start)))
            .withBounds(on.searchBounds())
            .withNames(model.parameters().stream().map(Parameter::name).toList());
    if (!finiteDifferences) {
      problem =
          problem.withDerivatives(
              (z, gradient, hessian) -> {
                double[] x = on.toCoordinates(z);
                posterior.derivatives(x, gradient, hessian, inner);
                on.toSearch(x, sign, gradient, hessian);
              });
    }
    ObjectiveResult result = ObjectiveSolver.solve(problem, options, outer);
    List<Step> trace = result.trace().stream().map(step -> reported(step, on)).toList();
    return new Summit(
        result,
        on,
        sign * result.value(),
        result.states(),
        Optional.empty(),
        result.effort(),
        trace);
  }

  private Step reported(Step step, SearchScale on) {
    return new Step(
        step.iteration(),
        sign * step.objective(),
        step.damping(),
        step.stepSize(),
        step.accepted(),
        posterior.map().toReported(on.toCoordinates(step.parameters())));
  }
}
