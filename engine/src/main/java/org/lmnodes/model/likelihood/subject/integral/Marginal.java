package org.lmnodes.model.likelihood.subject.integral;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.lmnodes.parallel.Workers;

/**
 * The marginal log-likelihood of a panel, as a function of the parameters θ:
 *
 * <pre>
 * ℓ = Σ over subjects of weight·log Σ_g π_g·∫ exp(h_g) dz,   π_g ∝ exp(η_g)
 * </pre>
 *
 * <p>Several threads may use an instance at once.
 *
 * @param classes the integrand h_g of each class
 * @param logits each class's η_g, as an integrand without effects; none for a single class
 */
public record Marginal(
    List<Integrand> classes, List<Integrand> logits, GaussHermite rule, Panel panel, Sweep sweep) {

  /** The likelihood of one integrand, with the same rule and subjects. */
  public Marginal of(Integrand integrand) {
    return new Marginal(List.of(integrand), List.of(), rule, panel, sweep);
  }

  /** This likelihood on other subjects. */
  public Marginal on(Panel other) {
    return new Marginal(classes, logits, rule, other, sweep);
  }

  /** This likelihood with another number of quadrature points. */
  public Marginal withPoints(int points) {
    return new Marginal(classes, logits, new GaussHermite(points, effects()), panel, sweep);
  }

  /** Whether every integral has a closed form, so that the rule is not used. */
  public boolean isExact() {
    return classes.stream().allMatch(Integrand::isQuadratic);
  }

  /** The number of random effects. */
  public int effects() {
    return classes.get(0).variables.effectCount();
  }

  /** The log-likelihood. */
  public double value(double[] theta, Workers workers) {
    double sum = 0;
    BiConsumer<Chunk, double[]> add =
        (chunk, part) -> part[0] += Lanes.dot(chunk.weights(), mixture(chunk).logLikelihood());
    for (double[] part : sweep.run(panel, theta, workers, () -> new double[1], add)) {
      sum += part[0];
    }
    return sum;
  }

  /** Adds the gradient and the Hessian to these arrays. */
  public void addDerivatives(
      double[] theta, double[] gradient, double[][] hessian, Workers workers) {
    record Part(double[] gradient, HessianSum hessian) {}
    int p = theta.length;
    BiConsumer<Chunk, Part> add =
        (chunk, part) -> {
          double[] weights = chunk.weights();
          LaneMatrix scores = mixture(chunk).differentiate(weights, part.hessian);
          for (int a = 0; a < p; a++) {
            part.gradient[a] += Lanes.dot(weights, scores.get(0, a));
          }
        };
    for (Part part :
        sweep.run(panel, theta, workers, () -> new Part(new double[p], new HessianSum(p)), add)) {
      for (int a = 0; a < p; a++) {
        gradient[a] += part.gradient[a];
      }
      part.hessian.addTo(hessian);
    }
  }

  /** Each subject's log-likelihood, without its weight. */
  public double[] logLikelihoods(double[] theta, Workers workers) {
    return tabulate(1, theta, workers, c -> LaneMatrix.column(mixture(c).logLikelihood()))[0];
  }

  /** The gradients of those, by parameter and subject. */
  public double[][] scores(double[] theta, Workers workers) {
    int p = theta.length;
    return tabulate(
        p,
        theta,
        workers,
        c -> mixture(c).differentiate(c.weights(), new HessianSum(p)).transpose());
  }

  /** The probability of each class given the data, by class and subject. */
  public double[][] classProbabilities(double[] theta, Workers workers) {
    return tabulate(classes.size(), theta, workers, c -> mixture(c).posterior());
  }

  /** The most probable z given the data, averaged over the classes, by effect and subject. */
  public double[][] modes(double[] theta, Workers workers) {
    return tabulate(effects(), theta, workers, c -> mixture(c).meanMode());
  }

  /**
   * What the data of the first class say about the effects near z = 0, by subject: the first
   * derivative of their log-density by each effect, and then the second by each.
   */
  public double[][] slopesAndCurvatures(double[] theta, Workers workers) {
    int q = effects();
    Integrand integrand = classes.get(0);
    return tabulate(
        2 * q,
        theta,
        workers,
        chunk -> {
          Jet jet = integrand.dataJet(chunk, LaneMatrix.zero(q, 1));
          LaneMatrix hessian = jet.hessian(0);
          return LaneMatrix.of(
              2 * q, 1, (i, j) -> i < q ? jet.slope().get(i, 0) : hessian.get(i - q, i - q));
        });
  }

  private Mixture mixture(Chunk chunk) {
    return new Mixture(integrate(classes, chunk), integrate(logits, chunk), chunk.size());
  }

  private List<Integral> integrate(List<Integrand> integrands, Chunk chunk) {
    return integrands.stream().map(integrand -> integrand.integrate(chunk, rule)).toList();
  }

  /** Collects a column vector from each subject, by row and subject. */
  private double[][] tabulate(
      int rows, double[] theta, Workers workers, Function<Chunk, LaneMatrix> vectors) {
    double[][] table = new double[rows][panel.subjects()];
    BiConsumer<Chunk, double[][]> write =
        (chunk, target) -> {
          LaneMatrix vector = vectors.apply(chunk);
          for (int i = 0; i < rows; i++) {
            double[] lanes = vector.get(i, 0);
            System.arraycopy(lanes, 0, target[i], chunk.from(), lanes.length);
          }
        };
    sweep.run(panel, theta, workers, () -> table, write);
    return table;
  }
}
