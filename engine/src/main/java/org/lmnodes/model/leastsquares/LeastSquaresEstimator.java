package org.lmnodes.model.leastsquares;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Expansion;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.Sample;
import org.lmnodes.model.Search;
import org.lmnodes.model.Squares;
import org.lmnodes.model.SubjectValues;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.StartTally;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.leastsquares.Fallback;
import org.lmnodes.solver.leastsquares.LeastSquares;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.solver.leastsquares.LeastSquaresProblem;
import org.lmnodes.solver.leastsquares.LeastSquaresResult;
import org.lmnodes.table.Rows;

/** A regression on the usable rows of one group. */
final class LeastSquaresEstimator implements RegressionEstimator {
  /** The start search looks at far fewer rows than these, so no more are copied for it. */
  private static final int MAX_SEARCHED = 100_000;

  private final RegressionBinder binder;
  private final RegressionData data;
  private final Rows rows;
  private final Sample sample;
  private final int invalidRow;
  private final Observations observations;
  private final ResponseSums sums;
  private final FormulaResiduals residuals;

  /**
   * Creates the estimator.
   *
   * @param invalidRow the table's index of a row whose response or weight cannot be used, or -1
   */
  LeastSquaresEstimator(
      RegressionBinder binder,
      Rows rows,
      Sample sample,
      int invalidRow,
      Observations observations) {
    this.binder = binder;
    this.data = binder.data;
    this.rows = rows;
    this.sample = sample;
    this.invalidRow = invalidRow;
    this.observations = observations;
    sums = ResponseSums.of(observations, data.responseInput, data.rootWeightInput);
    boolean hasWeights = observations.columns()[data.rootWeightInput] != null;
    residuals =
        new FormulaResiduals(
            hasWeights ? binder.weighted : binder.plain, observations, sums.norm());
  }

  @Override
  public Estimate estimate(ParameterSpace space, Workers workers) {
    return fit(space, true, workers);
  }

  @Override
  public Estimate refine(ParameterSpace space, Workers workers) {
    return fit(space, false, workers);
  }

  @Override
  public Expansion expand(ParameterSpace space, Workers workers) {
    return Expansions.of(residuals, space, workers);
  }

  @Override
  public Rows rows() {
    return rows;
  }

  @Override
  public double[] response() {
    return observations.rows().gather(observations.columns()[data.responseInput]).clone();
  }

  @Override
  public double[] fitted(double[] parameters) {
    return data.mean.column(0, parameters, observations.trimmed().columns(), rows.size());
  }

  @Override
  public double[] weights(double[] parameters) {
    double[][] columns = observations.trimmed().columns();
    double[] weights = binder.regression.weighting.evaluate(parameters, columns, rows.size());
    if (weights == null) {
      weights = new double[rows.size()];
      Arrays.fill(weights, 1);
    }
    return weights;
  }

  @Override
  public RegressionEstimator with(double[] response, double[] weights) {
    double[] roots = new double[weights.length];
    int invalid = invalidRow;
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(weights[i]);
      invalid = invalid < 0 && !Double.isFinite(roots[i]) ? rows.get(i) : invalid;
    }
    Observations changed = observations.trimmed();
    changed.columns()[data.responseInput] = response;
    changed.columns()[data.rootWeightInput] = roots;
    return new LeastSquaresEstimator(binder, rows, sample, invalid, changed);
  }

  private Estimate fit(ParameterSpace space, boolean searches, Workers workers) {
    if (invalidRow >= 0) {
      String message = new Faults(binder.regression, data).invalidData(invalidRow);
      return Estimate.failure(Status.INVALID_DATA, message, space, sample);
    }
    int free = space.bounds().freeCount();
    if (rows.size() == 0 || rows.size() + space.priors().size() < free) {
      return Estimate.failure(Status.TOO_FEW_ROWS, Faults.tooFewRows(sample, free), space, sample);
    }
    CompiledRegression regression = binder.regression;
    Setup setup = binder.setup(space, residuals);
    LeastSquaresProblem problem = setup.problem().withResiduals(residuals);
    if (setup.needsSearch()) {
      problem = problem.withStart(searchStart(space, workers));
    }
    if (searches && setup.hasNonlinearStart()) {
      problem = problem.withFallback(new DataGuidedStart(space));
    }
    LeastSquaresOptions options = searches ? regression.options : regression.localOptions;
    LeastSquaresResult result = LeastSquares.solve(problem, options, workers);
    if (result.status() == Status.INVALID_START) {
      return new Faults(regression, data)
          .invalidStart(residuals, rows, space.from(problem.start()), sample, workers);
    }
    boolean hasConventions = searches && !regression.model.curves().isEmpty();
    return describe(
        result, hasConventions ? conventional(result, problem, space, workers) : result);
  }

  /** The same optimum in the form that its curves prescribe, such as bottom below top. */
  private LeastSquaresResult conventional(
      LeastSquaresResult result,
      LeastSquaresProblem problem,
      ParameterSpace space,
      Workers workers) {
    Optional<double[]> twin =
        binder
            .finder()
            .canonical(result.parameters(), space, observations.columns(), observations.rows());
    if (twin.isEmpty()) {
      return result;
    }
    LeastSquaresResult refit =
        LeastSquares.solve(problem.withStart(twin.get()), binder.regression.localOptions, workers);
    return refit.status() == result.status() || refit.status().converged() ? refit : result;
  }

  /** The start with a value for all but, perhaps, linear parameters, which the solver finds. */
  private double[] searchStart(ParameterSpace space, Workers workers) {
    Observations searched =
        observations.size() > MAX_SEARCHED
            ? observations.sample(MAX_SEARCHED)
            : observations.trimmed();
    double[][] columns = searched.columns();
    double[] roots = columns[data.rootWeightInput];
    double[] weights = roots == null ? null : Arrays.stream(roots).map(r -> r * r).toArray();
    double[] response = columns[data.responseInput];
    return binder
        .finder()
        .complete(
            space, columns, response, weights, searched.rows(), binder.regression.seed, workers);
  }

  /** The start that the data suggest when the user's is set aside. */
  private final class DataGuidedStart implements Fallback {
    private final ParameterSpace space;

    DataGuidedStart(ParameterSpace space) {
      this.space = space;
    }

    /** Poor means an R² below one half. */
    @Override
    public boolean isPoor(double meanSquare) {
      return meanSquare * rows.size() > sums.total() / 2;
    }

    @Override
    public double[] start(Workers workers) {
      Bounds bounds = space.bounds();
      double[] none = new double[space.size()];
      Arrays.setAll(none, j -> bounds.isFixed(j) ? bounds.lower(j) : Double.NaN);
      return searchStart(new ParameterSpace(none, bounds, space.priors()), workers);
    }
  }

  /** The estimate at the end of {@code result}, which is {@code search} or a refit of it. */
  private Estimate describe(LeastSquaresResult search, LeastSquaresResult result) {
    double[] values = result.parameters();
    int size = values.length;
    ParameterState[] states = new ParameterState[size];
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    for (int j = 0; j < size; j++) {
      states[j] = result.state(j);
      for (int k = 0; k <= j; k++) {
        double element = result.unscaledCovariance(j, k);
        covariance.unsafe_set(j, k, element);
        covariance.unsafe_set(k, j, element);
      }
    }
    int optima = result.status().converged() ? 1 : 0;
    StartTally tally = search.starts().orElse(new StartTally(1, 1, optima, Double.NaN));
    return new Estimate(
        result.status(),
        Verdicts.explain(search, result, binder.regression.model.parameters()),
        values,
        states,
        covariance,
        result.objective(),
        sample,
        new Squares(result.rss(), sums.total(), sums.logWeights(), result.rank()),
        new Search(
            search.equals(result) ? search.effort() : search.effort().plus(result.effort()),
            result.convergence(),
            tally.starts(),
            tally.atBest(),
            tally.distinctOptima(),
            search.trace()),
        SubjectValues.NONE);
  }
}
