package org.lmnodes.model.likelihood.subject;

import java.util.Arrays;
import java.util.BitSet;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.model.likelihood.Landscape;
import org.lmnodes.model.likelihood.Parametrisation;
import org.lmnodes.model.likelihood.Stage;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/** A marginal log-likelihood as a function of the coordinates x in which it is maximised. */
record Surface(Likelihood text, Marginal marginal, SphericalCoordinates coordinates)
    implements Landscape {
  /** A share of a parameter's range that balances the errors of rounding and of moving. */
  private static final double INSIDE = 1e-10;

  /** Another likelihood in the same coordinates. */
  Surface of(Marginal other) {
    return new Surface(text, other, coordinates);
  }

  /** The parameters of the marginal at a point. */
  double[] theta(double[] x) {
    return coordinates.map().toFactor(x);
  }

  @Override
  public double value(double[] x, Workers workers) {
    return marginal.value(theta(x), workers);
  }

  @Override
  public Parametrisation parametrisation() {
    return coordinates;
  }

  @Override
  public void derivatives(double[] x, double[] gradient, double[][] hessian, Workers workers) {
    marginal.addDerivatives(offEdges(theta(x), workers), gradient, hessian, workers);
    coordinates.map().pullBack(x, gradient, hessian);
  }

  /**
   * Where to take the derivatives. On a bound such as a probability of 0, a class can be impossible
   * for a subject and yet have a slope, which its logarithm shows only just inside the bound.
   */
  private double[] offEdges(double[] theta, Workers workers) {
    if (marginal.classes().size() == 1) {
      return theta;
    }
    double[] inside = theta.clone();
    Bounds limits = coordinates.limits();
    for (int j = 0; j < theta.length; j++) {
      Domain domain = text.parameters().get(j).domain();
      double lower = Math.max(limits.lower(j), domain.lower());
      double upper = Math.min(limits.upper(j), domain.upper());
      if (coordinates.isPlain(j) && (theta[j] == lower || theta[j] == upper)) {
        double range =
            Double.isFinite(upper - lower) ? upper - lower : Math.max(1, Math.abs(theta[j]));
        inside[j] += (theta[j] == lower ? INSIDE : -INSIDE) * range;
      }
    }
    return Arrays.equals(inside, theta) || !hasImpossibleClass(theta, workers) ? theta : inside;
  }

  private boolean hasImpossibleClass(double[] theta, Workers workers) {
    return marginal.classes().stream()
        .anyMatch(one -> marginal.of(one).value(theta, workers) == Double.NEGATIVE_INFINITY);
  }

  /** The gradients of the subjects' unweighted log-likelihoods, by coordinate and subject. */
  double[][] scores(double[] x, Workers workers) {
    double[][] scores = marginal.scores(theta(x), workers);
    coordinates.map().pullBackScores(x, scores);
    return scores;
  }

  /** Where some steps uphill lead. */
  double[] climb(double[] x, int iterations, Workers workers) {
    return Stage.climb(text, this, x, coordinates.bounds(), iterations, workers);
  }

  /** Where some steps uphill in the moving coordinates lead. */
  double[] climb(double[] x, BitSet moving, int iterations, Workers workers) {
    Bounds bounds = coordinates.bounds();
    for (int j = moving.nextClearBit(0); j < x.length; j = moving.nextClearBit(j + 1)) {
      bounds = bounds.fix(j, x[j]);
    }
    return bounds.freeCount() == 0 ? x : Stage.climb(text, this, x, bounds, iterations, workers);
  }
}
