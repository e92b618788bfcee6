package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.inference.Quantities;
import org.lmnodes.parallel.Workers;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/**
 * A learner's settings, checked against a table's columns and ready to run on its rows. It is
 * immutable, and knows its outputs' columns before any row is read.
 *
 * <pre>{@code
 * Settings settings = Learner.FIT.defaults().with("model", "y ~ a*exp(-k*x)").with("start", "a,k");
 * Results results = Analysis.of(Learner.FIT, settings, data.schema()).run(data, Workers.SERIAL);
 * }</pre>
 */
public final class Analysis {
  private final Problem problem;
  private final Declarations declarations;
  private final ResultTables tables;
  private final Inference inference;

  private Analysis(Problem problem) {
    this.problem = problem;
    this.declarations = Declarations.of(problem);
    Map<String, Expr> derived =
        Derivations.parse(problem.model(), problem.settings().get(InferenceSettings.DERIVE));
    List<String> quantities = new ArrayList<>(problem.parameterNames());
    int parameters = quantities.size();
    quantities.addAll(derived.keySet());
    this.inference =
        new Inference(problem, new Quantities(parameters, List.copyOf(derived.values())));
    this.tables =
        new ResultTables(
            problem.learner(),
            problem.groups(),
            problem.subject(),
            problem.hasClassesOfRows(),
            quantities,
            parameters,
            problem.sign(),
            inference.pivot());
    inference.check(declarations.shared().findAny().isPresent());
    Studies.check(problem);
  }

  /**
   * Checks the settings of a learner against the columns of its data.
   *
   * @throws InputException if they cannot be used
   */
  public static Analysis of(Learner learner, Settings settings, Schema schema) {
    if (!settings.definitions().equals(learner.defaults().definitions())) {
      throw new IllegalArgumentException(
          "The settings must derive from " + learner + ".defaults()");
    }
    return new Analysis(Problem.of(learner, settings, schema));
  }

  /** The columns that a run reads, in the table's order. The data need have no others. */
  public List<String> neededColumns() {
    return problem.neededFields().stream().map(Field::name).toList();
  }

  /** Those of the needed columns whose cells are compared as text, and so should have labels. */
  public List<String> labelColumns() {
    return problem.labelColumns();
  }

  /**
   * The columns that a run reads from a parameter table.
   *
   * @throws InputException if such a table cannot be used
   */
  public List<String> parameterColumns(Schema parameters) {
    return new ParameterTable(parameters, problem.groupNames()).columns();
  }

  /** What the user should know about how the settings were read. */
  public List<String> notices() {
    return List.copyOf(problem.notices());
  }

  /** The columns of one of the {@linkplain Output#TABLES tables}. */
  public Schema schema(Output table) {
    return tables.sheet(table, 0).schema();
  }

  /** The columns of the data from which a table's first columns come, perhaps renamed. */
  public List<String> keyColumns(Output table) {
    return tables.sheet(table, 0).keyColumns();
  }

  /** What a predictor can know about the fitted model before there is one. */
  public ModelSpec modelSpec() {
    return ModelSpec.of(problem);
  }

  /**
   * Fits every group and hands the results to a sink as they are finished.
   *
   * @param parameters a {@link ParameterTable}, if there is one
   * @throws InputException if the input cannot be used, or if a setting makes a missing value or a
   *     fit that does not converge an error
   * @throws java.util.concurrent.CancellationException if the workers are canceled
   */
  public Summary run(Table data, @Nullable Table parameters, Workers workers, ResultSink sink) {
    Dataset dataset = Dataset.of(problem, data);
    dataset.checkMissing();
    Spaces spaces = spaces(dataset, parameters);
    inference.check(spaces.isGlobal());
    return new Run(dataset, spaces, inference, tables, sink, workers).execute(workers);
  }

  private Spaces spaces(Dataset dataset, @Nullable Table parameters) {
    return parameters == null
        ? new Spaces(problem, declarations, dataset.count())
        : new Spaces(problem, declarations, parameters, dataset.table(), dataset.groups());
  }

  /** Fits every group, and collects all the tables and the model. */
  public Results run(Table data, Workers workers) {
    return run(data, null, workers);
  }

  /** As {@link #run(Table, Workers)}, with a {@link ParameterTable} if there is one. */
  public Results run(Table data, @Nullable Table parameters, Workers workers) {
    Results.Collector collector = new Results.Collector(this);
    return collector.finish(run(data, parameters, workers, collector));
  }

  /** The groups of the data in words, in order; one empty text without group columns. */
  public List<String> groups(Table data) {
    Dataset dataset = Dataset.of(problem, data);
    return IntStream.range(0, dataset.count())
        .mapToObj(g -> dataset.describe(dataset.groups().rows(g)))
        .toList();
  }

  /**
   * Draws one group by itself, whatever it would share with others.
   *
   * @param parameters a {@link ParameterTable}, if there is one
   * @param group its index in {@link #groups}
   * @param fit whether to fit the model; if not, only missing start values are looked for
   */
  public Preview preview(
      Table data, @Nullable Table parameters, int group, boolean fit, Workers workers) {
    Dataset dataset = Dataset.of(problem, data);
    if (group < 0 || group >= dataset.count()) {
      throw new InputException("The data have no group to preview.");
    }
    return Preview.of(
        dataset, group, spaces(dataset, parameters).of(group), fit, inference, workers);
  }
}
