package org.lmnodes.model.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Classes;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Inputs;
import org.lmnodes.formula.Law;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.RowExpression;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.model.Sample;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Column;
import org.lmnodes.table.Labels;
import org.lmnodes.table.Partition;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/** A table as a likelihood sees it: which rows count for which terms, and whether they can. */
final class LikelihoodData {
  private static final double[] NO_PARAMETERS = {};

  private final Table table;
  private final List<Input> inputs;
  private final List<Term> terms;
  private final double[][] columns;

  /** The inputs without which a row has no term at all. */
  private final List<Integer> alwaysNeeded;

  /** Each row's weight, NaN where that needs a missing cell, and −∞ where it cannot be computed. */
  private final double @Nullable [] weights;

  private final @Nullable Labels subjects;
  private final @Nullable Labels clusters;
  private final List<Optional<Kernel>> supportChecks;

  /** Whether no cell is missing, which is quicker to see by column than by row. */
  private final boolean complete;

  /** Whether every response of the table is one that its distribution can give. */
  private final boolean supported;

  LikelihoodData(
      Model model,
      List<Term> terms,
      Optional<RowExpression> weights,
      Optional<String> cluster,
      Table table,
      Workers workers) {
    this.table = table;
    this.inputs = model.inputs();
    this.terms = terms;
    this.columns = Inputs.read(inputs, table);
    this.weights = weights.map(expression -> evaluate(expression, table)).orElse(null);
    Optional<String> subject = model instanceof Likelihood l ? l.subject() : Optional.empty();
    this.alwaysNeeded =
        model instanceof Likelihood l
            ? l.classes().map(Classes::needs).orElse(List.of())
            : List.of();
    this.subjects = subject.map(table::column).map(Column::labels).orElse(null);
    this.clusters = cluster.map(table::column).map(Column::labels).orElse(null);
    this.supportChecks =
        terms.stream()
            .map(
                term ->
                    term.law().map(law -> Kernel.compile(List.of(law.inSupport(), law.response()))))
            .toList();
    this.complete = RowScan.holdsThroughout(table.rowCount(), workers, this::isComplete);
    this.supported = RowScan.holdsThroughout(table.rowCount(), workers, this::isSupported);
  }

  private boolean isComplete(int from, int to) {
    for (double[] column : columns) {
      if (hasMissing(column, from, to)) {
        return false;
      }
    }
    return (weights == null || !hasMissing(weights, from, to))
        && !hasMissing(subjects, from, to)
        && !hasMissing(clusters, from, to);
  }

  private static boolean hasMissing(double[] column, int from, int to) {
    for (int row = from; row < to; row++) {
      if (Double.isNaN(column[row])) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasMissing(@Nullable Labels labels, int from, int to) {
    for (int row = from; labels != null && row < to; row++) {
      if (isMissing(labels, row)) {
        return true;
      }
    }
    return false;
  }

  private boolean isSupported(int from, int to) {
    for (Optional<Kernel> check : supportChecks) {
      if (check.isPresent() && !isTrue(check.get(), from, to)) {
        return false;
      }
    }
    return true;
  }

  private boolean isTrue(Kernel check, int from, int to) {
    for (double truth : check.column(0, NO_PARAMETERS, columns, Rows.range(from, to))) {
      if (truth != 1) {
        return false;
      }
    }
    return true;
  }

  private static double[] evaluate(RowExpression expression, Table table) {
    double[][] cells = Inputs.read(expression.inputs(), table);
    Kernel kernel = Kernel.compile(List.of(expression.value()));
    double[] values = kernel.column(0, NO_PARAMETERS, cells, table.rowCount());
    List<Integer> needs = expression.value().inputs().stream().boxed().toList();
    for (int row = 0; row < values.length; row++) {
      if (!hasAll(cells, needs, row)) {
        values[row] = Double.NaN;
      } else if (Double.isNaN(values[row])) {
        values[row] = Double.NEGATIVE_INFINITY;
      }
    }
    return values;
  }

  private static boolean hasAll(double[][] cells, List<Integer> needs, int row) {
    for (int i = 0; i < needs.size(); i++) {
      if (Double.isNaN(cells[needs.get(i)][row])) {
        return false;
      }
    }
    return true;
  }

  /** The usable ones among a group's rows. */
  TermRows select(Rows group) {
    Rows counted = weights == null ? group : group.filter(row -> weight(row) != 0);
    Rows used = complete ? counted : counted.filter(this::isUsable);
    int firstSkipped = -1;
    for (int i = 0; firstSkipped < 0 && used.size() < counted.size(); i++) {
      firstSkipped = isUsable(counted.get(i)) ? -1 : counted.get(i);
    }
    List<double[]> factors = new ArrayList<>();
    if (isWeighted(terms, weights != null)) {
      terms.forEach(term -> factors.add(factors(term, used)));
    }
    return new TermRows(
        table,
        used,
        Arrays.stream(columns).map(used::gather).toArray(double[][]::new),
        List.copyOf(factors),
        Optional.ofNullable(subjects),
        Sample.ofRows(used.size(), counted.size() - used.size(), firstSkipped));
  }

  /** Whether the terms of a row can have factors other than 1. */
  static boolean isWeighted(List<Term> terms, boolean hasWeights) {
    return hasWeights || terms.size() > 1;
  }

  private double weight(int row) {
    return weights == null ? 1 : weights[row];
  }

  private boolean isUsable(int row) {
    if (Double.isNaN(weight(row))
        || !hasAll(columns, alwaysNeeded, row)
        || isMissing(subjects, row)
        || isMissing(clusters, row)) {
      return false;
    }
    for (Term term : terms) {
      if (hasAll(columns, term.needs(), row)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMissing(@Nullable Labels labels, int row) {
    return labels != null && labels.code(row) == Labels.MISSING;
  }

  private double[] factors(Term term, Rows used) {
    double[] factors = new double[used.size()];
    Arrays.setAll(
        factors, i -> hasAll(columns, term.needs(), used.get(i)) ? weight(used.get(i)) : 0);
    return factors;
  }

  /** Names the first row that no parameters could explain, if there is one. */
  Optional<String> findInvalid(TermRows rows) {
    return findInvalidWeight(rows)
        .or(
            () ->
                IntStream.range(0, terms.size())
                    .boxed()
                    .flatMap(t -> findOutsideSupport(rows, t).stream())
                    .findFirst())
        .or(() -> findSplitSubject(rows));
  }

  private Optional<String> findInvalidWeight(TermRows rows) {
    for (int i = 0; weights != null && i < rows.size(); i++) {
      double weight = weight(rows.rows().get(i));
      if (weight < 0 || Double.isInfinite(weight)) {
        return Optional.of(
            "The weight of "
                + rows.rowName(i)
                + " is "
                + (Double.isFinite(weight) ? "negative" : "not finite")
                + ". Correct it or remove the row.");
      }
    }
    return Optional.empty();
  }

  private Optional<String> findOutsideSupport(TermRows rows, int t) {
    Kernel check = supportChecks.get(t).orElse(null);
    if (check == null || supported) {
      return Optional.empty();
    }
    double[] inSupport = check.column(0, NO_PARAMETERS, rows.inputs(), rows.size());
    for (int i = 0; i < inSupport.length; i++) {
      if (inSupport[i] != 1 && rows.weight(t, i) != 0) {
        Law law = terms.get(t).law().orElseThrow();
        double response = check.column(1, NO_PARAMETERS, rows.inputs(), rows.size())[i];
        return Optional.of(
            "In "
                + rows.rowName(i)
                + ", "
                + terms.get(t).label()
                + " is "
                + Sentences.number(response)
                + ", but for "
                + law.distribution().signature().name()
                + " it must be "
                + law.requirement()
                + ". Correct the row or choose another distribution.");
      }
    }
    return Optional.empty();
  }

  private Optional<String> findSplitSubject(TermRows rows) {
    if (subjects == null || clusters == null) {
      return Optional.empty();
    }
    Partition partition = Partition.of(rows.rows(), List.of(subjects));
    for (int subject = 0; subject < partition.count(); subject++) {
      Rows own = partition.rows(subject);
      for (int i = 1; i < own.size(); i++) {
        if (clusters.code(own.get(i)) != clusters.code(own.get(0))) {
          return Optional.of(
              "One subject lies in two clusters, in "
                  + table.rowName(own.get(0))
                  + " and "
                  + table.rowName(own.get(i))
                  + ". A cluster must hold whole subjects.");
        }
      }
    }
    return Optional.empty();
  }

  /** Names the first infinite cell, which is an error only if the likelihood then has no value. */
  Optional<String> findInfinite(TermRows rows) {
    for (int i = 0; i < rows.size(); i++) {
      for (int k = 0; k < inputs.size(); k++) {
        if (Double.isInfinite(rows.inputs()[k][i])
            && inputs.get(k) instanceof Input.FromColumn from
            && !isLimit(k)) {
          return Optional.of(
              "In "
                  + rows.rowName(i)
                  + ", "
                  + from.column()
                  + " is infinite. Correct or remove the row.");
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the support check has passed an input, as it does an open end of an interval. */
  private boolean isLimit(int input) {
    return terms.stream()
        .anyMatch(
            term -> term.law().filter(law -> law.inSupport().inputs().get(input)).isPresent());
  }

  /**
   * How many values the distributions describe. A term that is written out may hold any number in
   * one row, so with one of those there is no limit.
   */
  long observations(TermRows rows) {
    long count = 0;
    for (int t = 0; t < terms.size(); t++) {
      int term = t;
      long present =
          rows.weights().isEmpty()
              ? rows.size()
              : IntStream.range(0, rows.size()).filter(i -> rows.weight(term, i) != 0).count();
      if (present > 0 && terms.get(t).law().isEmpty()) {
        return Integer.MAX_VALUE;
      }
      count += present;
    }
    return count;
  }

  /** The independent clusters of a likelihood's units. */
  Clusters clusters(LogLikelihood likelihood) {
    Labels labels = clusters;
    return labels == null
        ? Clusters.singles(likelihood.units())
        : Clusters.of(likelihood.units(), unit -> labels.code(likelihood.firstRow(unit)));
  }
}
