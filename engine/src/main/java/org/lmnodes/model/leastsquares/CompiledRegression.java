package org.lmnodes.model.leastsquares;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Regression;
import org.lmnodes.model.Binder;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.start.Starts;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.table.Table;

/** A regression with its weights and solver options, ready for any table. It is thread-safe. */
public final class CompiledRegression {
  final Regression model;
  final Weighting weighting;
  final LeastSquaresOptions options;
  final LeastSquaresOptions localOptions;
  final long seed;
  private @Nullable Starts starts;

  /**
   * Joins a model with the weights that were bound in it.
   *
   * @param seed that of the search for missing starts
   */
  public CompiledRegression(
      Regression model, Weighting weighting, LeastSquaresOptions options, long seed) {
    this.model = model;
    this.weighting = weighting;
    this.options = options;
    this.localOptions = options.local();
    this.seed = seed;
  }

  /** Does what all groups of a table share, and gives a source of one binder for each worker. */
  public Supplier<Binder<RegressionEstimator>> on(Table table, Workers workers) {
    RegressionData data = new RegressionData(model, weighting, table, workers);
    return () -> new RegressionBinder(this, data);
  }

  synchronized Starts starts() {
    if (starts == null) {
      starts = Starts.of(model, model.mean());
    }
    return starts;
  }
}
