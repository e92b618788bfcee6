package org.lmnodes.analysis;

import org.lmnodes.inference.Criteria;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Search;
import org.lmnodes.solver.Convergence;

/** The Diagnostics table: a row for each fit. */
final class DiagnosticsSheet extends Sheet {
  private final Texts status = text(ResultTables.STATUS);
  private final Numbers converged = flag("Converged");
  private final Texts message = text(ResultTables.MESSAGE);
  private final Numbers rowsUsed = count("Rows Used");
  private final Numbers rowsSkipped = count("Rows Skipped");
  private final Numbers freeParameters = count("Free Parameters");
  private final Numbers iterations = count("Iterations");
  private final Numbers evaluations = count("Function Evaluations");
  private final Numbers jacobians = count("Jacobian Evaluations");
  private final Numbers logLikelihood = number("Log-Likelihood");
  private final Numbers aic = number("AIC");
  private final Numbers bic = number("BIC");
  private final Numbers rss = number("RSS").onlyIf(tables.isLeastSquares());
  private final Numbers degreesOfFreedom = count("DF").onlyIf(tables.isLeastSquares());
  private final Numbers meanSquare = number("MSE").onlyIf(tables.isLeastSquares());
  private final Numbers residualSd = number("Residual SD").onlyIf(tables.isLeastSquares());
  private final Numbers explained = number("R2").onlyIf(tables.isLeastSquares());
  private final Numbers objective = number("Objective").onlyIf(!tables.isLeastSquares());
  private final Numbers parameterChange = number("Parameter Change");
  private final Numbers objectiveChange = number("Objective Change");
  private final Numbers rdm = number("RDM");
  private final Numbers angle = number("Angle");
  private final Numbers damping = number("Damping");
  private final Numbers conditionNumber = number("Condition Number");
  private final Numbers starts = count("Starts");
  private final Numbers startsAtBest = count("Starts at Best");
  private final Numbers distinctOptima = count("Distinct Optima");
  private final Numbers robustScale = number("Robust Scale").onlyIf(tables.isLeastSquares());

  DiagnosticsSheet(ResultTables tables, int groups) {
    super(tables, tables.groups(), groups);
  }

  @Override
  void add(Report report) {
    Estimate estimate = report.estimate();
    beginRow(keyRow(report));
    status.set(estimate.status().label());
    converged.set(estimate.status().converged());
    message.set(estimate.message());
    rowsUsed.set(estimate.sample().rowsUsed());
    rowsSkipped.set(estimate.sample().rowsSkipped());
    freeParameters.set(ifFitted(estimate, report.fit().freeParameters()));
    objective.set(tables.sign() * estimate.objective());
    robustScale.set(ifFitted(estimate, report.fit().dispersion().robustScale()));
    setCriteria(report.criteria());
    setSquares(estimate);
    setSearch(estimate.search());
    setConvergence(estimate.search().convergence());
  }

  private void setCriteria(Criteria criteria) {
    logLikelihood.set(criteria.logLikelihood());
    aic.set(criteria.aic());
    bic.set(criteria.bic());
  }

  private void setSquares(Estimate estimate) {
    double residual = estimate.squares().residual();
    double mean = residual / Math.max(estimate.residualDegreesOfFreedom(), 0);
    rss.set(residual);
    degreesOfFreedom.set(ifFitted(estimate, estimate.residualDegreesOfFreedom()));
    meanSquare.set(mean);
    residualSd.set(Math.sqrt(mean));
    explained.set(1 - residual / estimate.squares().total());
  }

  private void setSearch(Search search) {
    iterations.set(search.effort().iterations());
    evaluations.set((double) search.effort().functionEvaluations());
    jacobians.set((double) search.effort().jacobianEvaluations());
    starts.set(search.starts());
    startsAtBest.set(search.startsAtBest());
    distinctOptima.set(search.distinctOptima());
  }

  private void setConvergence(Convergence measures) {
    parameterChange.set(measures.parameterChange());
    objectiveChange.set(measures.objectiveChange());
    rdm.set(measures.rdm());
    angle.set(measures.angle());
    damping.set(measures.damping());
    conditionNumber.set(measures.conditionNumber());
  }

  private static double ifFitted(Estimate estimate, double value) {
    return estimate.hasValues() ? value : Double.NaN;
  }
}
