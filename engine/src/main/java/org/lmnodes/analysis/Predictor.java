package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.PredictorSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Inputs;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.inference.Response;
import org.lmnodes.inference.Uncertain;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Partition;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Schema;
import org.lmnodes.table.Table;

/** Applies a fitted model to new rows, each with the fit of its own group. It is immutable. */
public final class Predictor {
  private final ModelSpec spec;
  private final Problem problem;
  private final Schema schema;
  private final List<Forecast> forecasts;
  private final BitSet inputsRead = new BitSet();

  /** For each needed column as the model names it, the one of the new table. */
  private final Map<String, String> columns = new LinkedHashMap<>();

  private Predictor(ModelSpec spec, Settings settings, Schema schema) {
    this.spec = spec;
    this.problem = spec.problem();
    this.schema = schema;
    this.forecasts = forecasts(settings);
    for (String group : problem.groupNames()) {
      columns.put(group, require(group, "Each row needs its group").name());
    }
    for (Forecast forecast : forecasts) {
      inputsRead.or(forecast.inputs());
      inputs(forecast.inputs()).forEach(input -> connect(input, forecast.names().get(0)));
    }
  }

  /** The predictor's settings, each at its default. */
  public static Settings defaults() {
    return Settings.defaults(PredictorSettings.ALL);
  }

  /**
   * Checks that a table's columns suit a model and the settings.
   *
   * @throws InputException if they do not
   */
  public static Predictor of(ModelSpec spec, Settings settings, Schema schema) {
    return new Predictor(spec, settings, schema);
  }

  private List<Forecast> forecasts(Settings settings) {
    List<Forecast> all = new ArrayList<>();
    for (Response response : Response.of(problem.model())) {
      String name = all.isEmpty() ? settings.get(PredictorSettings.COLUMN).strip() : "";
      // A further response, such as the event of a joint model, is predicted where it can be.
      if (all.isEmpty() || isAvailable(response.mean().inputs())) {
        all.addAll(Forecast.of(problem, response, settings, name));
      }
    }
    if (all.isEmpty()) {
      refuseWithoutMean(settings);
    }
    if (problem.model() instanceof Likelihood likelihood) {
      Forecast logLikelihood = Forecast.logLikelihood(likelihood);
      if (all.isEmpty() || isAvailable(logLikelihood.inputs())) {
        all.add(logLikelihood);
      }
    }
    return all;
  }

  private void refuseWithoutMean(Settings settings) {
    if (!(problem.model() instanceof Likelihood)) {
      throw new InputException(
          "A model that only minimizes or maximizes an objective has nothing to predict.");
    }
    Stream.of(
            PredictorSettings.RESIDUALS, PredictorSettings.CONFIDENCE, PredictorSettings.PREDICTION)
        .filter(settings::get)
        .findFirst()
        .ifPresent(
            setting -> {
              throw setting.invalid(
                  "a likelihood written as loglik = ... has no mean. Name its distribution.");
            });
  }

  private List<Input> inputs(BitSet indices) {
    return indices.stream().mapToObj(problem.inputs()::get).toList();
  }

  private boolean isAvailable(BitSet indices) {
    return Inputs.columns(inputs(indices)).stream()
        .allMatch(name -> schema.match(name).isPresent());
  }

  private void connect(Input input, String purpose) {
    if (input instanceof Input.FromColumn source) {
      Field field = require(source.column(), "'" + purpose + "' cannot be computed");
      if (input instanceof Input.Numeric && !field.type().isNumeric()) {
        throw new InputException(
            "Column '" + field.name() + "' holds text, but the model was fitted to numbers.");
      }
      columns.put(source.column(), field.name());
    }
  }

  private Field require(String column, String consequence) {
    return schema
        .match(column)
        .orElseThrow(() -> new InputException(consequence + ": " + schema.describeAbsent(column)));
  }

  /** The columns that are read. */
  public List<String> neededColumns() {
    return columns.values().stream().distinct().toList();
  }

  /** Those of the needed columns whose cells are compared as text, and so should have labels. */
  public List<String> labelColumns() {
    return Stream.concat(
            problem.groupNames().stream(), Problem.textTested(inputs(inputsRead)).stream())
        .map(this::actual)
        .distinct()
        .toList();
  }

  private String actual(String column) {
    return Objects.requireNonNull(columns.get(column));
  }

  /** What the user should know about how the columns were matched. */
  public List<String> notices() {
    return columns.entrySet().stream()
        .filter(match -> !match.getKey().equals(match.getValue()))
        .map(match -> Problem.matchNotice(match.getKey(), match.getValue()))
        .toList();
  }

  /** The columns that are appended, with names that the table does not have yet. */
  public Schema appended() {
    List<Field> wanted =
        forecasts.stream()
            .flatMap(f -> f.names().stream())
            .map(name -> new Field(name, Field.Type.NUMBER))
            .toList();
    return new Schema(UniqueNames.avoiding(schema.fields(), wanted));
  }

  /** Begins a pass through a table, with a model of this predictor's spec. */
  public Run start(FittedModel model) {
    if (!model.spec().equals(spec)) {
      throw new IllegalArgumentException(
          "The model is not the one that this predictor was made for");
    }
    return new Run(model);
  }

  /** One pass through a table, batch by batch, on one thread. */
  public final class Run {
    private final FittedModel model;
    private final List<Field> fields = appended().fields();
    private long rowsWithoutFit;
    private String firstCause = "";

    private Run(FittedModel model) {
      this.model = model;
    }

    /** The appended columns for some rows, which have at least the needed columns. */
    public Table predict(Table batch) {
      int size = batch.rowCount();
      List<Column> renamed =
          columns.keySet().stream().map(name -> batch.column(actual(name)).named(name)).toList();
      Table table = new Table(renamed, size, batch::rowName);
      double[][] inputs = new double[problem.inputs().size()][0];
      inputsRead.stream().forEach(i -> inputs[i] = Inputs.read(problem.inputs().get(i), table));
      double[][] cells = new double[fields.size()][size];
      Arrays.stream(cells).forEach(column -> Arrays.fill(column, Double.NaN));

      List<Column> keys = problem.groupNames().stream().map(table::column).toList();
      Partition groups =
          Partition.of(Rows.range(0, size), keys.stream().map(Column::labels).toList());
      for (int g = 0; g < groups.count() && size > 0; g++) {
        Rows rows = groups.rows(g);
        fitOf(GroupKey.of(keys, rows.get(0)), rows.size())
            .ifPresent(fit -> fill(cells, fit, inputs, rows));
      }
      List<Column> appended = new ArrayList<>();
      fields.forEach(field -> appended.add(Column.of(field, cells[appended.size()])));
      return Table.of(appended);
    }

    private Optional<Uncertain> fitOf(GroupKey key, int rows) {
      Optional<FittedModel.Entry> entry = model.find(key);
      if (entry.isPresent() && entry.get().status().converged()) {
        return Optional.of(entry.get().parameters());
      }
      rowsWithoutFit += rows;
      if (firstCause.isEmpty()) {
        String group = key.describe(problem.groupNames());
        firstCause =
            entry
                .map(
                    e ->
                        (group.isEmpty() ? "the fit" : "the fit of " + group)
                            + " did not converge ("
                            + e.status().label()
                            + ")")
                .orElse("the model has no group " + group);
      }
      return Optional.empty();
    }

    private void fill(double[][] cells, Uncertain fit, double[][] inputs, Rows rows) {
      int column = 0;
      for (Forecast forecast : forecasts) {
        for (double[] values : forecast.cells().at(fit, inputs, rows)) {
          for (int i = 0; i < values.length; i++) {
            cells[column][rows.get(i)] = values[i];
          }
          column++;
        }
      }
    }

    /** The one warning about all the rows so far whose group is unknown or failed. */
    public Optional<String> warning() {
      if (rowsWithoutFit == 0) {
        return Optional.empty();
      }
      return Optional.of(
          rowsWithoutFit == 1
              ? "1 row has no prediction, because " + firstCause + "."
              : rowsWithoutFit + " rows have no prediction; the first because " + firstCause + ".");
    }
  }
}
