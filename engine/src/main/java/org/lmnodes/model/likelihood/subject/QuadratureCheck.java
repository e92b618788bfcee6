package org.lmnodes.model.likelihood.subject;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lmnodes.model.likelihood.Finding;
import org.lmnodes.model.likelihood.LogLikelihood;
import org.lmnodes.model.likelihood.Roughness;
import org.lmnodes.model.likelihood.Sentences;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Status;

/**
 * Measures a quadrature's error by a rule with more points.
 *
 * @param automatic whether the user left the number of points open
 */
record QuadratureCheck(Surface surface, boolean automatic) {
  /** An error in the log-likelihood that could sway a comparison of models. */
  private static final double NOTABLE_ERROR = 0.05;

  /** The error that is aimed at, in a study of up to {@link #SMALL_STUDY} subjects. */
  private static final double TOLERANCE = 5e-4;

  /** In a larger study the subjects' errors add up, but the estimates are no worse for it. */
  private static final double SMALL_STUDY = 200;

  /** An effect's parameter whose standard error is so many times its size may lie on a ridge. */
  private static final double VAGUE = 3;

  /** The relative difference in curvature between two rules from which it is their own. */
  private static final double DISAGREEMENT = 0.3;

  /** The roughness at a point, with any finer surface turned into a likelihood by this function. */
  Optional<Roughness> roughness(
      double[] x, Function<Surface, LogLikelihood> likelihood, Workers workers) {
    Surface finer = finer().orElse(null);
    if (finer == null) {
      return Optional.empty();
    }
    Marginal marginal = surface.marginal();
    double change = finer.value(x, workers) - surface.value(x, workers);
    double tolerance = TOLERANCE * Math.max(1, marginal.panel().subjects() / SMALL_STUDY);
    if (!(Math.abs(change) > Math.min(tolerance, NOTABLE_ERROR))) {
      return Optional.empty();
    }
    int more = finer.marginal().rule().points();
    boolean refit = automatic && QuadraturePoints.isAffordable(more, marginal.effects());
    return Optional.of(
        new Roughness(
            refit ? Optional.of(likelihood.apply(finer)) : Optional.empty(),
            warning(marginal.rule().points(), more, change)));
  }

  /**
   * However small a rule's error is, it gives a level ridge a maximum. That is seen from the
   * curvature along each vague parameter's profile, which a finer rule then does not confirm.
   */
  Optional<Finding> spuriousCurvature(double[] x, double[][] covariance, Workers workers) {
    IntPredicate vague = j -> Math.sqrt(covariance[j][j]) > VAGUE * Math.abs(x[j]);
    OptionalInt vaguest =
        IntStream.range(0, x.length)
            .filter(j -> automatic && !surface.coordinates().isPlain(j))
            .filter(vague)
            .reduce(
                (a, b) -> covariance[b][b] * x[a] * x[a] > covariance[a][a] * x[b] * x[b] ? b : a);
    Surface finer = vaguest.isPresent() ? finer().orElse(null) : null;
    if (finer == null) {
      return Optional.empty();
    }
    double[][] hessian = new double[x.length][x.length];
    double[] crest = ontoCrest(finer, x, covariance, vaguest.getAsInt(), workers);
    finer.derivatives(crest, new double[x.length], hessian, workers);
    List<Integer> undetermined =
        IntStream.range(0, x.length)
            .filter(vague)
            .filter(
                j -> Math.abs(form(hessian, covariance[j]) / covariance[j][j] + 1) > DISAGREEMENT)
            .boxed()
            .toList();
    List<String> names =
        undetermined.stream().map(j -> surface.text().parameters().get(j).name()).toList();
    String message =
        "The data do not determine "
            + Sentences.list(names)
            + ": other values fit just as well, to within the error of the quadrature. Fix a parameter, or drop an effect.";
    return undetermined.isEmpty()
        ? Optional.empty()
        : Optional.of(new Finding(Status.NOT_IDENTIFIED, undetermined, message));
  }

  /**
   * A Newton step with one coordinate held. Beside a curved ridge, the slope up to it would pass
   * for curvature along it.
   */
  private static double[] ontoCrest(
      Surface finer, double[] x, double[][] covariance, int held, Workers workers) {
    double[] gradient = new double[x.length];
    finer.derivatives(x, gradient, new double[x.length][x.length], workers);
    double[] crest = x.clone();
    for (int j = 0; j < x.length; j++) {
      for (int k = 0; k < x.length; k++) {
        double given =
            covariance[j][k] - covariance[j][held] * covariance[held][k] / covariance[held][held];
        crest[j] += given == 0 ? 0 : given * gradient[k];
      }
    }
    return crest;
  }

  /** dᵀ·H·d. */
  private static double form(double[][] hessian, double[] d) {
    double sum = 0;
    for (int j = 0; j < d.length; j++) {
      for (int k = 0; k < d.length; k++) {
        sum += d[j] == 0 || d[k] == 0 ? 0 : d[j] * hessian[j][k] * d[k];
      }
    }
    return sum;
  }

  private Optional<Surface> finer() {
    Marginal marginal = surface.marginal();
    OptionalInt more = QuadraturePoints.finer(marginal.rule().points(), marginal.effects());
    return marginal.isExact() || more.isEmpty()
        ? Optional.empty()
        : Optional.of(surface.of(marginal.withPoints(more.getAsInt())));
  }

  private static Optional<String> warning(int points, int more, double change) {
    if (Math.abs(change) <= NOTABLE_ERROR) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "With %d quadrature points instead of %d, the log-likelihood here differs by %.2f;"
                + " more points give a more accurate fit.",
            more,
            points,
            change));
  }
}
