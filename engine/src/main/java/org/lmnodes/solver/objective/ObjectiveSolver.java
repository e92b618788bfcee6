package org.lmnodes.solver.objective;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;

/**
 * Finds a local optimum of a smooth function, and says "converged" only if it has verified one.
 *
 * <pre>{@code
 * ObjectiveResult result =
 *     ObjectiveSolver.solve(
 *         ObjectiveProblem.minimize(x -> Math.cosh(x[0] - 1) + x[1] * x[1], 5, 5));
 * }</pre>
 */
public final class ObjectiveSolver {
  private ObjectiveSolver() {}

  /** Solves a problem with the default options on the calling thread. */
  public static ObjectiveResult solve(ObjectiveProblem problem) {
    return solve(problem, ObjectiveOptions.DEFAULT, Workers.SERIAL);
  }

  /**
   * Solves a problem. Not converging is a status of the result.
   *
   * @param workers compute finite differences, hear of each iteration, and may cancel the run
   * @throws InputException if the options name a parameter that the problem lacks
   */
  public static ObjectiveResult solve(
      ObjectiveProblem problem, ObjectiveOptions options, Workers workers) {
    for (int j : options.partialRdm()) {
      if (j < 0 || j >= problem.bounds().size()) {
        throw new InputException(
            "There is no parameter of index " + j + " to leave out of the RDM.");
      }
    }
    Evaluator evaluator = new Evaluator(problem, workers);
    Box box = new Box(problem.bounds());
    double[] given = box.clamp(problem.start());
    Point start = validStart(evaluator, box, given, options.startRetries());
    if (start == null) {
      Verdict invalid = Verdict.of(Cause.INVALID_START, Point.bare(given, Double.NaN), box);
      String message = new Messages(problem, options, invalid).text();
      return new ObjectiveResult(
          invalid, Double.NaN, message, Convergence.NONE, evaluator.effort(0), List.of());
    }
    return solveFrom(start, problem, options, evaluator, workers);
  }

  private static ObjectiveResult solveFrom(
      Point start,
      ObjectiveProblem problem,
      ObjectiveOptions options,
      Evaluator evaluator,
      Workers workers) {
    Box box = new Box(problem.bounds());
    Trail trail = new Trail(start, options.traces(), workers);
    Verdict verdict = new Search(evaluator, box, trail, options).run(start);
    Spectrum spectrum = verdict.spectrum();
    boolean invertible =
        verdict.those(ParameterState.UNDETERMINED, ParameterState.DIVERGING).isEmpty();
    double rdm = invertible ? spectrum.rdm() : Double.NaN;
    if (trail.vanished() == 0 && mayBeHiddenByRounding(verdict, spectrum)) {
      Centring.Rescue rescue = new Centring(evaluator, box, verdict.point()).rescue();
      if (rescue != null) {
        verdict = rescue.verdict();
        rdm = rescue.rdm();
        trail.accept(verdict.point(), Double.NaN);
      }
    }
    return new ObjectiveResult(
        verdict,
        evaluator.reported(verdict.point().value()),
        new Messages(problem, options, verdict).text(),
        new Convergence(
            trail.parameterChange(),
            trail.objectiveChange(),
            rdm,
            Double.NaN,
            trail.damping(),
            spectrum.conditionNumber()),
        evaluator.effort(trail.iterations()),
        trail.trace().stream().map(step -> reported(step, evaluator)).toList());
  }

  private static @Nullable Point validStart(
      Evaluator evaluator, Box box, double[] given, int retries) {
    double[] x = given;
    for (int attempt = 0; attempt <= retries; attempt++) {
      double value = evaluator.value(x);
      Point point = Double.isNaN(value) ? null : evaluator.startingPoint(x, value, box);
      if (point != null) {
        return point;
      }
      x = nextStart(box, x);
    }
    return null;
  }

  /** Moves a start off the bounds that it lies on, or else halves it, as marqLevAlg does. */
  private static double[] nextStart(Box box, double[] x) {
    double[] next = x.clone();
    boolean onBound = false;
    for (int j : box.unfixed()) {
      double width = box.bounds().upper(j) - box.bounds().lower(j);
      next[j] += box.inward(j, x) * Math.min(width, x[j] == 0 ? 1 : Math.abs(x[j])) / 16;
      onBound |= next[j] != x[j];
    }
    if (!onBound) {
      for (int j : box.unfixed()) {
        next[j] = (x[j] + box.bounds().clamp(j, 0)) / 2;
      }
    }
    return next;
  }

  private static boolean mayBeHiddenByRounding(Verdict verdict, Spectrum spectrum) {
    return verdict.status() != Status.STOPPED
        && verdict.cause() != Cause.UNBOUNDED
        && !(spectrum.conditionNumber() < 1 / Centring.WEAK);
  }

  private static Step reported(Step step, Evaluator evaluator) {
    return new Step(
        step.iteration(),
        evaluator.reported(step.objective()),
        step.damping(),
        step.stepSize(),
        step.accepted(),
        step.parameters());
  }
}
