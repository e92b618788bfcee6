package org.lmnodes.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.table.Schema;

/**
 * Turns text into a checked {@link Model}, given a table's columns and the names that the user has
 * declared as parameters. Any text gives a model or a {@link FormulaException}.
 *
 * <p>A text is translated twice. A draft finds out which parameters there are, since a name may be
 * used before the curve that brings it; the second translation has them in their final order.
 */
public final class ModelText {
  private ModelText() {}

  /** A model for least squares. */
  public static Regression regression(String text, Schema schema, List<String> declared) {
    return check(text, schema, declared, ModelBuilder::regression);
  }

  /** A {@link Likelihood} or an {@link Objective}. */
  public static Model likelihood(String text, Schema schema, List<String> declared) {
    return check(text, schema, declared, ModelBuilder::likelihoodOrObjective);
  }

  /** Looks at a text for least squares, and never fails. */
  public static Inspection inspectRegression(String text, Schema schema, List<String> declared) {
    return inspect(text, schema, declared, ModelBuilder::regression);
  }

  /** Looks at a text for a likelihood or an objective, and never fails. */
  public static Inspection inspectLikelihood(String text, Schema schema, List<String> declared) {
    return inspect(text, schema, declared, ModelBuilder::likelihoodOrObjective);
  }

  private static <M extends Model> M check(
      String text, Schema schema, List<String> declared, Function<ModelBuilder, M> build) {
    Program program = new Program(text);
    Parameters draft = new Parameters(declared);
    Names names = new Names(program, schema, draft);
    Optional<FormulaException> error = draft(names, build);
    if (error.isPresent()) {
      throw error.get();
    }
    if (!draft.unknown().isEmpty()) {
      throw names.unknown(draft.unknown());
    }
    Parameters parameters = draft.ordered();
    if (parameters.list().isEmpty()) {
      throw new FormulaException("The model has no parameter to estimate.", Span.START);
    }
    return build.apply(new ModelBuilder(new Names(program, schema, parameters)));
  }

  private static Inspection inspect(
      String text, Schema schema, List<String> declared, Function<ModelBuilder, ?> build) {
    Parameters draft = new Parameters(declared);
    Names names;
    try {
      names = new Names(new Program(text), schema, draft);
    } catch (FormulaException error) {
      return new Inspection(List.of(), List.of(), List.of(), Optional.of(error));
    }
    Optional<FormulaException> error = draft(names, build);
    List<Inspection.Undeclared> undeclared =
        draft.unknown().stream()
            .map(
                name ->
                    new Inspection.Undeclared(
                        name.name(),
                        name.span(),
                        Hints.misspeltColumn(name.name(), schema.names())))
            .toList();
    return new Inspection(undeclared, draft.ordered().list(), names.notices(), error);
  }

  /** Translates with unknown names taken as parameters, and returns the first fault. */
  private static Optional<FormulaException> draft(Names names, Function<ModelBuilder, ?> build) {
    try {
      ModelBuilder builder = new ModelBuilder(names);
      Object unused = build.apply(builder);
      builder.checkUnused();
      return Optional.empty();
    } catch (FormulaException error) {
      return Optional.of(error);
    }
  }
}
