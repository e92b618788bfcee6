package org.lmnodes.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.DataSettings;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

/** A fitted model without its numbers: all that a predictor needs to know its columns. */
public final class ModelSpec {
  /**
   * What is stored.
   *
   * @param columns those that the model, the weighting and the groups use
   * @param parameters in the order of every stored value
   */
  record Content(
      Learner learner,
      String model,
      List<String> declared,
      String weights,
      String sigma,
      List<String> groups,
      List<Field> columns,
      List<String> parameters) {}

  private final Content content;

  ModelSpec(Content content) {
    this.content = content;
  }

  static ModelSpec of(Problem problem) {
    Settings settings = problem.settings();
    return new ModelSpec(
        new Content(
            problem.learner(),
            settings.get(ModelSettings.TEXT),
            Problem.declared(settings),
            settings.get(DataSettings.WEIGHTS),
            settings.get(DataSettings.SIGMA),
            problem.groupNames(),
            problem.neededFields(),
            problem.parameterNames()));
  }

  /**
   * Reads what {@link #toText} wrote, in this release or an earlier one.
   *
   * @throws InputException if the text is damaged or from a newer release
   */
  public static ModelSpec parse(String text) {
    return ModelFile.readHeader(text);
  }

  /** The spec as one line of text, with its format's version. */
  public String toText() {
    return ModelFile.header(this).strip();
  }

  /** The learner that fits such a model. */
  public Learner learner() {
    return content.learner();
  }

  /** The names of the columns that the model was fitted to. A predictor needs some of them. */
  public List<String> columnNames() {
    return content.columns().stream().map(Field::name).toList();
  }

  /** The model text. */
  public String model() {
    return content.model();
  }

  Content content() {
    return content;
  }

  /** The model, checked again against the columns that it was fitted to. */
  Problem problem() {
    Settings settings =
        content
            .learner()
            .defaults()
            .with(ModelSettings.TEXT, content.model())
            .with(
                ModelSettings.START,
                content.declared().stream().map(name -> new Assignment(name, Double.NaN)).toList())
            .with(DataSettings.GROUP, content.groups())
            .with(DataSettings.WEIGHTS, content.weights());
    if (!content.sigma().isBlank()) {
      settings = settings.with(DataSettings.SIGMA, content.sigma());
    }
    Problem problem = Problem.of(content.learner(), settings, new Schema(content.columns()));
    if (!problem.parameterNames().equals(content.parameters())) {
      throw new InputException(
          "The saved model is damaged: it has values for "
              + content.parameters()
              + ", but its text has "
              + problem.parameterNames()
              + ".");
    }
    return problem;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModelSpec spec && content.equals(spec.content);
  }

  @Override
  public int hashCode() {
    return content.hashCode();
  }

  @Override
  public String toString() {
    return toText();
  }
}
