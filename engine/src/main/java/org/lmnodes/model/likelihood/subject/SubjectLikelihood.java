package org.lmnodes.model.likelihood.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.model.SubjectValues;
import org.lmnodes.model.likelihood.Finding;
import org.lmnodes.model.likelihood.LogLikelihood;
import org.lmnodes.model.likelihood.Parametrisation;
import org.lmnodes.model.likelihood.Roughness;
import org.lmnodes.model.likelihood.TermRows;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/** A {@link SubjectModel} on one group's subjects. */
final class SubjectLikelihood implements LogLikelihood {
  private static final int STARTS_PER_CLASS = 5;
  private static final int MAX_DEFAULT_STARTS = 30;

  private final SubjectModel model;
  private final Surface surface;
  private final Marginal marginal;
  private final TermRows rows;
  private final int[] firstRows;

  /** Kept from the first start, whose work the further ones build on. */
  private volatile @Nullable Starts starts;

  SubjectLikelihood(SubjectModel model, Surface surface, TermRows rows, int[] firstRows) {
    this.model = model;
    this.surface = surface;
    this.marginal = surface.marginal();
    this.rows = rows;
    this.firstRows = firstRows;
  }

  @Override
  public int units() {
    return firstRows.length;
  }

  @Override
  public int firstRow(int unit) {
    return firstRows[unit];
  }

  @Override
  public double value(double[] x, Workers workers) {
    return surface.value(x, workers);
  }

  @Override
  public void derivatives(double[] x, double[] gradient, double[][] hessian, Workers workers) {
    surface.derivatives(x, gradient, hessian, workers);
  }

  @Override
  public double[][] scores(double[] x, Workers workers) {
    double[][] scores = surface.scores(x, workers);
    for (double[] score : scores) {
      Arrays.setAll(score, s -> score[s] * marginal.panel().weight(s));
    }
    return scores;
  }

  @Override
  public LogLikelihood resampled(int[] units) {
    Surface drawn = surface.of(marginal.on(marginal.panel().select(units)));
    return new SubjectLikelihood(
        model, drawn, rows, Arrays.stream(units).map(this::firstRow).toArray());
  }

  @Override
  public Parametrisation parametrisation() {
    return surface.coordinates();
  }

  @Override
  public double[] start(double[] given, Bounds bounds, Workers workers) {
    Starts fresh = new Starts(model, surface, rows, given);
    if (starts == null) {
      starts = fresh;
    }
    return fresh.first(workers);
  }

  @Override
  public int defaultStarts() {
    int classes = model.classCount();
    return classes == 1 ? 1 : Math.min(STARTS_PER_CLASS * classes, MAX_DEFAULT_STARTS);
  }

  @Override
  public Optional<double[]> furtherStart(
      int k, double[] first, RandomGenerator random, Workers workers) {
    return Optional.ofNullable(starts).flatMap(known -> known.further(k, first, random, workers));
  }

  @Override
  public double[] canonical(double[] x, double[] given, Bounds bounds, Workers workers) {
    double[] snapped = new Boundary(surface, model.layout(), workers).snap(x);
    if (model.mixture().isEmpty()) {
      return snapped;
    }
    double[] positive = snapped;
    for (int j = 0; j < x.length; j++) {
      if (model.loadings().contains(j) && x[j] < 0 && bounds.contains(j, -x[j])) {
        double[] mirrored = positive.clone();
        mirrored[j] = -x[j];
        positive = ifEquivalent(mirrored, positive, workers);
      }
    }
    ClassOrder order = new ClassOrder(model.mixture().get(), model.families(), given, bounds);
    return ifEquivalent(order.sorted(positive), positive, workers);
  }

  /**
   * The preferred point if it is as likely as the other. Only the model knows whether a sign is
   * free, or whether its membership survives a new reference class.
   */
  private double[] ifEquivalent(double[] preferred, double[] x, Workers workers) {
    boolean same =
        Arrays.equals(preferred, x)
            || Boundary.isSame(value(preferred, workers), value(x, workers));
    return same ? preferred : x;
  }

  @Override
  public Optional<Finding> finding(double[] x, Workers workers) {
    return model.mixture().flatMap(c -> new IdleClasses(model, c, surface).find(x, workers));
  }

  @Override
  public Optional<Roughness> roughness(double[] x, Workers workers) {
    return new QuadratureCheck(surface, model.choosesPoints())
        .roughness(x, finer -> new SubjectLikelihood(model, finer, rows, firstRows), workers);
  }

  @Override
  public Optional<Finding> spuriousCurvature(double[] x, double[][] covariance, Workers workers) {
    return new QuadratureCheck(surface, model.choosesPoints())
        .spuriousCurvature(x, covariance, workers);
  }

  /** Explains a correlation that is at a bound although it is not ±1. */
  @Override
  public Optional<String> caveat(double[] x) {
    double[] reported = surface.coordinates().toReported(x);
    return model.layout().entries().stream()
        .filter(entry -> !entry.isSd())
        .map(EffectLayout.Entry::parameter)
        .filter(
            j -> Math.abs(x[j]) == SphericalCoordinates.RIGHT_ANGLE && Math.abs(reported[j]) < 1)
        .map(
            j ->
                "The other correlations allow "
                    + model.text().parameters().get(j).name()
                    + " to go no further: the effects are linearly dependent, so try fewer.")
        .findFirst();
  }

  @Override
  public Optional<String> explainFailure(double[] x, Workers workers) {
    double[] values = marginal.logLikelihoods(surface.theta(x), workers);
    return IntStream.range(0, values.length)
        .filter(s -> !Double.isFinite(values[s]))
        .mapToObj(s -> Subjects.name(model.text(), rows, firstRows[s]) + " has no finite value")
        .findFirst();
  }

  @Override
  public SubjectValues subjects(double[] x, Workers workers) {
    double[] theta = surface.theta(x);
    List<String> names = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    model.text().effects().ifPresent(e -> e.effects().forEach(effect -> names.add(effect.name())));
    if (!names.isEmpty()) {
      values.addAll(Arrays.asList(model.layout().effects(theta, marginal.modes(theta, workers))));
    }
    if (model.text().classes().isPresent()) {
      IntStream.rangeClosed(1, model.classCount()).forEach(g -> names.add("P(class " + g + ")"));
      values.addAll(Arrays.asList(marginal.classProbabilities(theta, workers)));
    }
    return new SubjectValues(firstRows, names, values.toArray(double[][]::new));
  }
}
