package org.lmnodes.analysis;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lmnodes.inference.Interval;
import org.lmnodes.solver.ParameterState;

/** The Parameters table: a row for each parameter and derived quantity. */
final class ParameterSheet extends Sheet {

  private final Choices name = choice(ResultTables.PARAMETER, tables.quantities());
  private final Numbers estimate = number(ResultTables.ESTIMATE);
  private final Numbers error = number(ResultTables.STANDARD_ERROR);
  private final Numbers statistic = number(tables.isLeastSquares() ? "t-value" : "z-score");
  private final Numbers wald = number("Wald").onlyIf(!tables.isLeastSquares());
  private final Numbers probability = number(tables.isLeastSquares() ? "P>|t|" : "P>|z|");
  private final Numbers lower = number("CI Lower");
  private final Numbers upper = number("CI Upper");
  private final Numbers variation = number("CV");
  private final Texts kind = text(ResultTables.KIND);
  private final Texts note = text("Note");

  ParameterSheet(ResultTables tables, int groups) {
    super(tables, tables.groups(), groups * tables.quantities().size());
  }

  @Override
  void add(Report report) {
    double[] estimates = report.values().estimates();
    double[] errors = report.values().errors();
    DoubleUnaryOperator twoSidedP =
        tables.pivot().twoSidedP(report.fit().dispersion().degreesOfFreedom());
    for (int q = 0; q < estimates.length; q++) {
      double ratio = estimates[q] / errors[q];
      Interval interval = report.intervals()[q];
      beginRow(keyRow(report));
      name.set(q);
      estimate.set(estimates[q]);
      error.set(errors[q]);
      statistic.set(ratio);
      wald.set(ratio * ratio);
      probability.set(twoSidedP.applyAsDouble(ratio));
      lower.set(interval.lower());
      upper.set(interval.upper());
      variation.set(errors[q] / Math.abs(estimates[q]));
      kind.set(kind(report, q));
      note.set(note(report, q));
    }
  }

  private String kind(Report report, int q) {
    if (q >= tables.parameters()) {
      return ResultTables.DERIVED;
    }
    if (report.estimate().states()[q] == ParameterState.FIXED) {
      return "fixed";
    }
    return report.design().isShared(q) ? "shared" : "free";
  }

  private @Nullable String note(Report report, int q) {
    return switch (q < tables.parameters() ? report.estimate().states()[q] : ParameterState.FREE) {
      case FIXED -> null;
      case AT_LOWER_BOUND -> "at its lower bound";
      case AT_UPPER_BOUND -> "at its upper bound";
      case EXCLUDED -> "left out of the convergence test";
      case UNDETERMINED -> "not determined by the data";
      case DIVERGING -> "runs off without a limit";
      case FREE -> freeNote(report, q);
    };
  }

  /** Says why a standard error is missing, or what is special about the interval. */
  private static @Nullable String freeNote(Report report, int q) {
    if (!Double.isNaN(report.values().errors()[q])) {
      String note = report.intervals()[q].note();
      return note.isEmpty() ? null : note;
    }
    if (!report.estimate().status().converged()) {
      return report.estimate().hasValues() ? "the fit did not converge" : "nothing was fitted";
    }
    if (Double.isNaN(report.values().estimates()[q])) {
      return "not defined at the estimates";
    }
    return report.fit().dispersion().degreesOfFreedom() > 0
        ? null
        : "no degrees of freedom are left";
  }
}
