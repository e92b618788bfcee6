package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lmnodes.inference.Pivot;
import org.lmnodes.model.Squares;
import org.lmnodes.model.SubjectValues;
import org.lmnodes.solver.Convergence;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Step;
import org.lmnodes.table.Field;

/**
 * The columns of every result table. Saved workflows and scripts depend on their names.
 *
 * @param quantities the parameters' names, then those of the derived quantities
 * @param sign what turns the minimised objective into the one that the user wrote
 */
record ResultTables(
    Learner learner,
    List<Field> groups,
    Optional<Field> subject,
    boolean classesOfRows,
    List<String> quantities,
    int parameters,
    double sign,
    Pivot pivot) {
  static final String PARAMETER = "Parameter";
  static final String ESTIMATE = "Estimate";
  static final String STANDARD_ERROR = "Std. Err.";
  static final String KIND = "Kind";
  static final String DERIVED = "derived";
  static final String STATUS = "Status";
  static final String MESSAGE = "Message";

  Map<Output, Layout> layouts() {
    Map<Output, Layout> layouts = new EnumMap<>(Output.class);
    layouts.put(Output.PARAMETERS, parameterTable());
    layouts.put(Output.COVARIANCE, covariance());
    layouts.put(Output.DIAGNOSTICS, diagnostics());
    layouts.put(Output.ITERATIONS, iterations());
    layouts.put(Output.SUBJECTS, subjects());
    return layouts;
  }

  private Layout parameterTable() {
    Layout layout =
        new Layout(groups, r -> quantities.size())
            .cycle(PARAMETER, quantities, 1)
            .number(ESTIMATE, (r, q) -> r.values().estimates()[q])
            .number(STANDARD_ERROR, (r, q) -> r.values().errors()[q]);
    if (learner == Learner.FIT) {
      layout.number("t-value", ResultTables::statistic).number("P>|t|", this::probability);
    } else {
      layout
          .number("z-score", ResultTables::statistic)
          .number("Wald", (r, q) -> statistic(r, q) * statistic(r, q))
          .number("P>|z|", this::probability);
    }
    return layout
        .number("CI Lower", (r, q) -> r.intervals()[q].lower())
        .number("CI Upper", (r, q) -> r.intervals()[q].upper())
        .number("CV", (r, q) -> r.values().errors()[q] / Math.abs(r.values().estimates()[q]))
        .text(KIND, this::kind)
        .text("Note", this::note);
  }

  private static double statistic(Report report, int q) {
    return report.values().estimates()[q] / report.values().errors()[q];
  }

  private double probability(Report report, int q) {
    return pivot.twoSidedP(statistic(report, q), report.fit().dispersion().degreesOfFreedom());
  }

  private String kind(Report report, int q) {
    if (q >= parameters) {
      return DERIVED;
    }
    if (report.estimate().states()[q] == ParameterState.FIXED) {
      return "fixed";
    }
    return report.design().isShared(q) ? "shared" : "free";
  }

  private @Nullable String note(Report report, int q) {
    return switch (q < parameters ? report.estimate().states()[q] : ParameterState.FREE) {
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

  private Layout covariance() {
    int p = parameters;
    return new Layout(groups, r -> p * p)
        .cycle("Parameter 1", quantities.subList(0, p), p)
        .cycle("Parameter 2", quantities.subList(0, p), 1)
        .block("Covariance", this::covariances)
        .block("Correlation", this::correlations);
  }

  private void covariances(Report report, double[] values, int offset) {
    for (int i = 0; i < parameters; i++) {
      for (int j = 0; j < parameters; j++) {
        values[offset + i * parameters + j] = report.fit().covariance(i, j);
      }
    }
  }

  private void correlations(Report report, double[] values, int offset) {
    for (int i = 0; i < parameters; i++) {
      for (int j = 0; j <= i; j++) {
        double correlation = report.fit().correlation(i, j);
        values[offset + i * parameters + j] = correlation;
        values[offset + j * parameters + i] = correlation;
      }
    }
  }

  private Layout diagnostics() {
    Layout layout =
        new Layout(groups, r -> 1)
            .text(STATUS, (r, k) -> r.estimate().status().label())
            .numeric(
                "Converged",
                Field.Type.BOOLEAN,
                (r, k) -> r.estimate().status().converged() ? 1 : 0)
            .text(MESSAGE, (r, k) -> r.estimate().message())
            .count("Rows Used", r -> r.estimate().sample().rowsUsed())
            .count("Rows Skipped", r -> r.estimate().sample().rowsSkipped())
            .count("Free Parameters", r -> ifFitted(r, r.fit().freeParameters()))
            .count("Iterations", r -> r.estimate().search().effort().iterations())
            .count(
                "Function Evaluations",
                r -> (double) r.estimate().search().effort().functionEvaluations())
            .count(
                "Jacobian Evaluations",
                r -> (double) r.estimate().search().effort().jacobianEvaluations())
            .number("Log-Likelihood", r -> r.criteria().logLikelihood())
            .number("AIC", r -> r.criteria().aic())
            .number("BIC", r -> r.criteria().bic());
    if (learner == Learner.FIT) {
      layout
          .number("RSS", r -> r.estimate().squares().residual())
          .count("DF", r -> ifFitted(r, r.estimate().residualDegreesOfFreedom()))
          .number("MSE", ResultTables::meanSquare)
          .number("Residual SD", r -> Math.sqrt(meanSquare(r)))
          .number("R2", r -> explained(r.estimate().squares()));
    } else {
      layout.number("Objective", r -> sign * r.estimate().objective());
    }
    layout
        .number("Parameter Change", r -> measures(r).parameterChange())
        .number("Objective Change", r -> measures(r).objectiveChange())
        .number("RDM", r -> measures(r).rdm())
        .number("Angle", r -> measures(r).angle())
        .number("Damping", r -> measures(r).damping())
        .number("Condition Number", r -> measures(r).conditionNumber())
        .count("Starts", r -> r.estimate().search().starts())
        .count("Starts at Best", r -> r.estimate().search().startsAtBest())
        .count("Distinct Optima", r -> r.estimate().search().distinctOptima());
    return learner == Learner.FIT
        ? layout.number("Robust Scale", r -> ifFitted(r, r.fit().dispersion().robustScale()))
        : layout;
  }

  private static double ifFitted(Report report, double value) {
    return report.estimate().hasValues() ? value : Double.NaN;
  }

  private static double meanSquare(Report report) {
    return report.estimate().squares().residual()
        / Math.max(report.estimate().residualDegreesOfFreedom(), 0);
  }

  private static double explained(Squares squares) {
    return 1 - squares.residual() / squares.total();
  }

  private static Convergence measures(Report report) {
    return report.estimate().search().convergence();
  }

  private Layout iterations() {
    return new Layout(groups, r -> r.estimate().search().trace().size() * parameters)
        .numeric("Iteration", Field.Type.INTEGER, (r, k) -> step(r, k).iteration())
        .number("Objective", (r, k) -> sign * step(r, k).objective())
        .number("Damping", (r, k) -> step(r, k).damping())
        .number("Step Size", (r, k) -> step(r, k).stepSize())
        .numeric("Accepted", Field.Type.BOOLEAN, (r, k) -> step(r, k).accepted() ? 1 : 0)
        .cycle(PARAMETER, quantities.subList(0, parameters), 1)
        .number("Value", (r, k) -> step(r, k).parameters()[k % parameters]);
  }

  private Step step(Report report, int k) {
    return report.estimate().search().trace().get(k / parameters);
  }

  private Layout subjects() {
    List<Field> keys = new ArrayList<>(groups);
    subject.filter(field -> !keys.contains(field)).ifPresent(keys::add);
    Layout.KeyRow firstRow = (r, k) -> predicted(r).firstRows()[k / width(r)];
    Layout layout = new Layout(keys, firstRow, r -> predicted(r).firstRows().length * width(r));
    if (classesOfRows) {
      layout.numeric("Row", Field.Type.INTEGER, (r, k) -> firstRow.of(r, k) + 1);
    }
    return layout
        .text("Quantity", (r, k) -> predicted(r).quantities().get(k % width(r)))
        .number("Value", (r, k) -> predicted(r).values()[k % width(r)][k / width(r)]);
  }

  private static SubjectValues predicted(Report report) {
    return report.estimate().subjects();
  }

  private static int width(Report report) {
    return predicted(report).quantities().size();
  }
}
