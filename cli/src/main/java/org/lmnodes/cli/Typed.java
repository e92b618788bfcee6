package org.lmnodes.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lmnodes.InputException;
import org.lmnodes.cli.csv.Vocabulary;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

/**
 * An analysis or a predictor, with the column types under which it was made. A CSV file has no
 * types, so its first rows give only a guess, and the model's use of a column decides. A column of
 * "12 mg" that the model computes with is thus read as numbers, and fails with a line and a cell.
 */
record Typed<T>(T value, Schema schema) {
  /**
   * Finds types that the model accepts, with text for every column that serves only as labels.
   *
   * @param make throws an InputException if the model does not fit a schema
   * @param labelColumns the columns whose cells the result compares as labels
   */
  static <T> Typed<T> find(
      Schema guess,
      Vocabulary names,
      Function<Schema, T> make,
      Function<T, List<String>> labelColumns) {
    Typed<T> typed = accepted(guess, names, make);
    for (Field field : typed.fields(labelColumns.apply(typed.value))) {
      if (field.type().isNumeric()) {
        typed = attempt(flip(typed.schema, field::equals), make).orElse(typed);
      }
    }
    return typed;
  }

  /** The fields of these names. */
  List<Field> fields(List<String> names) {
    return schema.fields().stream().filter(field -> names.contains(field.name())).toList();
  }

  private static <T> Typed<T> accepted(Schema guess, Vocabulary names, Function<Schema, T> make) {
    try {
      return new Typed<>(make.apply(guess), guess);
    } catch (InputException refusal) {
      List<Field> named = guess.fields().stream().filter(f -> names.contains(f.name())).toList();
      List<Schema> others = new ArrayList<>();
      named.forEach(field -> others.add(flip(guess, field::equals)));
      others.add(flip(guess, field -> named.contains(field) && !field.type().isNumeric()));
      for (Schema other : others) {
        Optional<Typed<T>> typed = attempt(other, make);
        if (typed.isPresent()) {
          return typed.get();
        }
      }
      throw refusal;
    }
  }

  private static <T> Optional<Typed<T>> attempt(Schema schema, Function<Schema, T> make) {
    try {
      return Optional.of(new Typed<>(make.apply(schema), schema));
    } catch (InputException refusal) {
      return Optional.empty();
    }
  }

  /** The schema with text for numbers, and numbers for text, in the chosen columns. */
  private static Schema flip(Schema schema, Predicate<Field> chosen) {
    List<Field> fields = new ArrayList<>();
    for (Field field : schema.fields()) {
      Field.Type other = field.type().isNumeric() ? Field.Type.TEXT : Field.Type.NUMBER;
      fields.add(chosen.test(field) ? new Field(field.name(), other) : field);
    }
    return new Schema(fields);
  }
}
