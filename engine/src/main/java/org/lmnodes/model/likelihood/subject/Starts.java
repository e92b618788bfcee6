package org.lmnodes.model.likelihood.subject;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Classes;
import org.lmnodes.model.likelihood.TermRows;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;

/**
 * Starts from a sequence of cheaper fits: a {@linkplain OneClassStart single class}, its
 * {@linkplain ClassSplit split} into classes, and the whole model. All are made on a pilot: few
 * quadrature points and, in a large study, a sample of the subjects.
 */
final class Starts {
  private static final int PILOT_SUBJECTS_PER_CLASS = 512;

  /** A sample saves too little unless the study is so many times as large. */
  private static final int WORTHWHILE_RATIO = 4;

  private static final int PILOT_ITERATIONS = 40;

  /** The first start and the pilot depend on the data alone, and not on the user's seed. */
  private static final long SEED = 1;

  private final SubjectModel model;
  private final Surface surface;
  private final Surface pilot;
  private final TermRows rows;
  private final double[] given;
  private @Nullable ClassSplit split;

  /**
   * Prepares the starts.
   *
   * @param given the user's, as reported parameters; NaN where there is none
   */
  Starts(SubjectModel model, Surface surface, TermRows rows, double[] given) {
    this.model = model;
    this.surface = surface;
    this.rows = rows;
    this.given = given;
    Marginal marginal = surface.marginal();
    int subjects = marginal.panel().subjects();
    int wanted = PILOT_SUBJECTS_PER_CLASS * model.classCount();
    if (subjects >= WORTHWHILE_RATIO * wanted) {
      int[] sample =
          new SplittableRandom(SEED).ints(0, subjects).distinct().limit(wanted).sorted().toArray();
      marginal = marginal.on(marginal.panel().select(sample));
    }
    pilot =
        surface.of(
            marginal.withPoints(
                QuadraturePoints.coarse(marginal.rule().points(), marginal.effects())));
  }

  /**
   * The first start. One that the user gave in full is only ever improved on a sample, and classes
   * that the user placed are not, since a sample may lack a rare one.
   */
  double[] first(Workers workers) {
    if (!model.mixture().map(this::areToldApart).orElse(true)) {
      return approach(split(workers).first(new SplittableRandom(SEED), workers), workers);
    }
    double[] x =
        isComplete() ? surface.coordinates().toCoordinates(given) : oneClass().fit(workers);
    boolean stays = isSample() ? model.classCount() > 1 : isComplete();
    return stays ? x : approach(x, workers);
  }

  private boolean isComplete() {
    return Arrays.stream(given).noneMatch(Double::isNaN);
  }

  /** Another split into classes, numbered like those of the first start where they are alike. */
  Optional<double[]> further(int k, double[] first, RandomGenerator random, Workers workers) {
    return model
        .mixture()
        .map(c -> approach(split(workers).further(k, first, random, workers), workers));
  }

  /** Whether the user's starts already differ between the classes. */
  private boolean areToldApart(Classes classes) {
    return (isComplete() && !classes.exchangeable())
        || classes.families().stream().anyMatch(f -> !f.membership() && distinctStarts(f) > 1);
  }

  private long distinctStarts(Classes.Family family) {
    return SubjectModel.members(family)
        .mapToDouble(j -> given[j])
        .filter(start -> !Double.isNaN(start))
        .distinct()
        .count();
  }

  private OneClassStart oneClass() {
    return new OneClassStart(model, pilot, rows, given);
  }

  private synchronized ClassSplit split(Workers workers) {
    if (split == null) {
      OneClassStart oneClass = oneClass();
      split = new ClassSplit(model, pilot, oneClass.template(), oneClass.fit(workers), workers);
    }
    return split;
  }

  /** Climbs the pilot if that is cheaper than the likelihood, and keeps the end if it is better. */
  private double[] approach(double[] x, Workers workers) {
    if (!isSample() && pilot.marginal().rule().points() == surface.marginal().rule().points()) {
      return x;
    }
    double[] end = pilot.climb(x, PILOT_ITERATIONS, workers);
    return surface.value(end, workers) > surface.value(x, workers) ? end : x;
  }

  private boolean isSample() {
    return pilot.marginal().panel().subjects() < surface.marginal().panel().subjects();
  }
}
