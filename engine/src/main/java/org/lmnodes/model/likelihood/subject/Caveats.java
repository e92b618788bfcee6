package org.lmnodes.model.likelihood.subject;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lmnodes.model.likelihood.subject.EffectLayout.Entry;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;

/** What the user should know about the random effects at a verified maximum. */
record Caveats(Surface surface, EffectLayout layout) {
  /** An error in the log-likelihood that could sway a comparison of models. */
  private static final double NOTABLE_ERROR = 0.05;

  Optional<String> at(double[] x, Workers workers) {
    return Stream.of(singularity(x), quadratureError(x, workers))
        .flatMap(Optional::stream)
        .reduce((first, second) -> first + " " + second);
  }

  /** Explains a correlation that is at a bound although it is not ±1. */
  private Optional<String> singularity(double[] x) {
    double[] reported = surface.coordinates().toReported(x);
    return layout.entries().stream()
        .filter(entry -> !entry.isSd())
        .map(Entry::parameter)
        .filter(
            j -> Math.abs(x[j]) == SphericalCoordinates.RIGHT_ANGLE && Math.abs(reported[j]) < 1)
        .map(
            j ->
                "The other correlations allow "
                    + surface.text().parameters().get(j).name()
                    + " to go no further: the effects are linearly dependent, so try fewer.")
        .findFirst();
  }

  private Optional<String> quadratureError(double[] x, Workers workers) {
    Marginal marginal = surface.marginal();
    int points = marginal.rule().points();
    OptionalInt finer = QuadraturePoints.finer(points, marginal.effects());
    if (marginal.isExact() || finer.isEmpty()) {
      return Optional.empty();
    }
    double change =
        surface.of(marginal.withPoints(finer.getAsInt())).value(x, workers)
            - surface.value(x, workers);
    if (!(Math.abs(change) > NOTABLE_ERROR)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "With %d quadrature points instead of %d, the log-likelihood here differs by %.2f;"
                + " more points give a more accurate fit.",
            finer.getAsInt(),
            points,
            change));
  }
}
