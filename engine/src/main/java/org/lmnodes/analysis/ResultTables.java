package org.lmnodes.analysis;

import java.util.List;
import java.util.Optional;
import org.lmnodes.inference.Pivot;
import org.lmnodes.table.Field;

/**
 * What the columns of an analysis's tables depend on. Each table is defined by its {@link Sheet}.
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

  /** An empty sheet of a table, for about so many groups. */
  Sheet sheet(Output table, int groupCount) {
    return switch (table) {
      case PARAMETERS -> new ParameterSheet(this, groupCount);
      case COVARIANCE -> new CovarianceSheet(this, groupCount);
      case DIAGNOSTICS -> new DiagnosticsSheet(this, groupCount);
      case ITERATIONS -> new IterationSheet(this);
      case SUBJECTS -> new SubjectSheet(this);
      case MODEL, PICTURES -> throw new IllegalArgumentException(table + " is not a table");
    };
  }

  boolean isLeastSquares() {
    return learner == Learner.FIT;
  }

  List<String> parameterNames() {
    return quantities.subList(0, parameters);
  }
}
