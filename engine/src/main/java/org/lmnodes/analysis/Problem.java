package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.InferenceSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.Input;
import org.lmnodes.formula.Inputs;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Notice;
import org.lmnodes.formula.Objective;
import org.lmnodes.formula.Parameter;
import org.lmnodes.formula.RowExpression;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

/**
 * The model and the columns that some settings name, checked against a table's schema.
 *
 * @param weighting the weights or the known errors, whichever is given
 * @param notices what the user should know about how the settings were read
 */
record Problem(
    Learner learner,
    Settings settings,
    Schema schema,
    Model model,
    Optional<RowExpression> weighting,
    List<Field> groups,
    Optional<Field> cluster,
    List<String> notices) {

  static Problem of(Learner learner, Settings settings, Schema schema) {
    String text = settings.get(ModelSettings.TEXT);
    if (text.isBlank()) {
      throw ModelSettings.TEXT.invalid(
          "no model is given. Write one such as "
              + (learner == Learner.FIT ? "y ~ a*exp(-k*x)." : "y ~ normal(a + b*x, sigma)."));
    }
    List<String> declared = declared(settings);
    Model model =
        learner == Learner.FIT
            ? ModelText.regression(text, schema, declared)
            : ModelText.likelihood(text, schema, declared);
    Optional<RowExpression> weighting = weighting(model, settings);
    List<String> notices = new ArrayList<>();
    Stream.concat(model.notices().stream(), weighting.stream().flatMap(w -> w.notices().stream()))
        .filter(notice -> !notice.editorOnly())
        .map(Notice::message)
        .distinct()
        .forEach(notices::add);
    declared.stream()
        .filter(name -> model.parametersNamed(name).isEmpty())
        .forEach(
            name ->
                notices.add(
                    "Parameter '" + name + "' is declared, but the model does not use it."));
    if (!settings.get(DataSettings.SIGMA).isBlank()
        && settings.get(DataSettings.LOSS) != DataSettings.Loss.SQUARED) {
      notices.add(
          "Under a robust loss, known errors only weight the rows: standard errors follow the residuals."
              + (settings.get(DataSettings.LOSS_SCALE).isPresent()
                  ? ""
                  : " To judge outliers by the known errors, set loss-scale to 1."));
    }
    List<Field> groups =
        settings.get(DataSettings.GROUP).stream()
            .map(name -> column(DataSettings.GROUP, name, schema, notices))
            .distinct()
            .toList();
    Optional<Field> cluster =
        Optional.of(settings.get(InferenceSettings.CLUSTER))
            .filter(name -> !name.isEmpty())
            .map(name -> column(InferenceSettings.CLUSTER, name, schema, notices));
    return new Problem(learner, settings, schema, model, weighting, groups, cluster, notices);
  }

  /** The names that a start or a fixed value makes parameters. A bound alone declares nothing. */
  static List<String> declared(Settings settings) {
    return Stream.of(ModelSettings.START, ModelSettings.FIX)
        .flatMap(setting -> settings.get(setting).stream())
        .map(Assignment::name)
        .distinct()
        .toList();
  }

  private static Optional<RowExpression> weighting(Model model, Settings settings) {
    List<Setting<String>> given =
        Stream.of(DataSettings.WEIGHTS, DataSettings.SIGMA)
            .filter(s -> !settings.get(s).isBlank())
            .toList();
    if (given.size() > 1) {
      throw DataSettings.SIGMA.invalid("give either known errors or weights, not both.");
    }
    return given.stream().findFirst().map(s -> model.rowExpression(s.label(), settings.get(s)));
  }

  private static Field column(
      Setting<?> setting, String name, Schema schema, List<String> notices) {
    Field field =
        schema.match(name).orElseThrow(() -> setting.invalid(schema.describeAbsent(name)));
    if (!field.name().equals(name)) {
      notices.add(matchNotice(name, field.name()));
    }
    return field;
  }

  /** Tells the user that a name was matched to a column that is spelt otherwise. */
  static String matchNotice(String name, String column) {
    return "'" + name + "' is taken to be column '" + column + "'.";
  }

  /** Whether the weighting gives standard deviations. */
  boolean hasKnownErrors() {
    return !settings.get(DataSettings.SIGMA).isBlank();
  }

  List<String> parameterNames() {
    return model.parameters().stream().map(Parameter::name).toList();
  }

  /** The values that the parameters can take by their nature. */
  Bounds domain() {
    return new Bounds(
        model.parameters().stream().mapToDouble(p -> p.domain().lower()).toArray(),
        model.parameters().stream().mapToDouble(p -> p.domain().upper()).toArray());
  }

  /** What turns the minimised objective into the one that the user wrote. */
  double sign() {
    return model instanceof Likelihood || (model instanceof Objective o && o.maximize()) ? -1 : 1;
  }

  /** The inputs of the model, followed by those of the weighting alone. */
  List<Input> inputs() {
    return weighting.map(RowExpression::inputs).orElse(model.inputs());
  }

  Optional<Field> subject() {
    return model instanceof Likelihood likelihood
        ? likelihood.subject().flatMap(schema::find)
        : Optional.empty();
  }

  /** Whether rows, not subjects, belong to latent classes. */
  boolean hasClassesOfRows() {
    return model instanceof Likelihood likelihood && !likelihood.isRowWise() && subject().isEmpty();
  }

  List<String> groupNames() {
    return groups.stream().map(Field::name).toList();
  }

  /** The columns in which a missing value matters, which it does not in a group column. */
  List<String> valueColumns() {
    Stream<String> keys = Stream.of(subject(), cluster).flatMap(Optional::stream).map(Field::name);
    return Stream.concat(Inputs.columns(inputs()).stream(), keys).distinct().toList();
  }

  /** Every column that is read, in the table's order. */
  List<Field> neededFields() {
    List<String> values = valueColumns();
    return schema.fields().stream()
        .filter(f -> values.contains(f.name()) || groups.contains(f))
        .toList();
  }

  /** The columns whose cells are compared as text. */
  List<String> labelColumns() {
    Stream<String> keys =
        Stream.concat(groups.stream(), Stream.of(subject(), cluster).flatMap(Optional::stream))
            .map(Field::name);
    return Stream.concat(keys, textTested(inputs()).stream()).distinct().toList();
  }

  static List<String> textTested(List<Input> inputs) {
    return Inputs.columns(inputs.stream().filter(Input.TextTest.class::isInstance).toList());
  }

  /**
   * The indices of the parameters that a name in a setting means.
   *
   * @throws InputException if the name is neither in the model nor declared
   */
  List<Integer> parametersNamed(Setting<?> setting, String name) {
    List<Integer> indices = model.parametersNamed(name);
    if (indices.isEmpty() && !declared(settings).contains(name)) {
      throw setting.invalid(
          "'"
              + name
              + "' is not a parameter. The parameters are "
              + String.join(", ", parameterNames())
              + ".");
    }
    return indices;
  }
}
