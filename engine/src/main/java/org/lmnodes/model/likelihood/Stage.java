package org.lmnodes.model.likelihood;

import java.util.List;
import org.lmnodes.formula.Model;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.objective.ObjectiveOptions;
import org.lmnodes.solver.objective.ObjectiveProblem;
import org.lmnodes.solver.objective.ObjectiveSolver;

/** A few steps uphill on the way to a start, cut short before derivatives that would be wasted. */
public final class Stage {
  /** A step that gains less log-likelihood than this is the last. */
  private static final double LEAST_GAIN = 1e-3;

  /** Ends the solver's run from inside a callback. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Enough() {
      super(null, null, false, false);
    }
  }

  private final Posterior posterior;
  private final SearchScale scale;
  private final Workers workers;

  private double[] best;
  private double lowest = Double.POSITIVE_INFINITY;
  private double beforeStep = Double.POSITIVE_INFINITY;
  private int stepsLeft;

  private Stage(
      Model model,
      Landscape likelihood,
      double[] start,
      Bounds bounds,
      int steps,
      Workers workers) {
    this.posterior = new Posterior(likelihood, List.of());
    this.scale = SearchScale.of(model.parameters(), posterior.map(), bounds).admitting(start);
    this.workers = workers;
    this.best = start;
    this.stepsLeft = steps;
  }

  /**
   * Where at most so many steps lead, or fewer if they gain little.
   *
   * @param bounds on the likelihood's coordinates; natural domains are added to them
   */
  public static double[] climb(
      Model model, Landscape likelihood, double[] x, Bounds bounds, int steps, Workers workers) {
    return new Stage(model, likelihood, x, bounds, steps, workers).run();
  }

  private double[] run() {
    ObjectiveProblem problem =
        ObjectiveProblem.minimize(this::value, scale.toSearch(best))
            .withDerivatives(this::derivatives)
            .withBounds(scale.searchBounds());
    try {
      ObjectiveSolver.solve(
          problem,
          ObjectiveOptions.DEFAULT,
          new Narrator(workers, workers.serial(), Narrator.STARTING));
    } catch (Enough enough) {
      // The best point so far is the answer, as it is when the solver ends by itself.
    }
    return best;
  }

  private double value(double[] z) {
    double[] x = scale.toCoordinates(z);
    double value = posterior.value(x, workers);
    if (Double.isFinite(value) && value < lowest) {
      lowest = value;
      best = x;
    }
    return value;
  }

  private void derivatives(double[] z, double[] gradient, double[][] hessian) {
    if (stepsLeft-- == 0 || beforeStep - lowest < LEAST_GAIN) {
      throw new Enough();
    }
    beforeStep = lowest;
    double[] x = scale.toCoordinates(z);
    posterior.derivatives(x, gradient, hessian, workers);
    scale.toSearch(x, 1, gradient, hessian);
  }
}
