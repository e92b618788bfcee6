package org.lmnodes.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lmnodes.InputException;

/** A table's columns, in order and with distinct names. It is known before any row is read. */
public record Schema(List<Field> fields) {
  /** The schema of a table without columns. */
  public static final Schema EMPTY = new Schema(List.of());

  private static final int NAMES_SHOWN = 20;

  /** Checks that no name occurs twice. */
  public Schema {
    fields = List.copyOf(fields);
    Set<String> seen = new HashSet<>();
    for (Field field : fields) {
      if (!seen.add(field.name())) {
        throw new InputException("Two columns are named '" + field.name() + "'.");
      }
    }
  }

  /** The columns' names, in order. */
  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  /**
   * The clause that says that no column {@linkplain #match matches} a name, and which there are.
   */
  public String describeAbsent(String name) {
    String some = String.join(", ", names().subList(0, Math.min(fields.size(), NAMES_SHOWN)));
    return "the table has no column '"
        + name
        + "'."
        + (fields.isEmpty()
            ? ""
            : " It has " + some + (fields.size() > NAMES_SHOWN ? " and more." : "."));
  }

  /** The column of exactly this name. */
  public Optional<Field> find(String name) {
    return fields.stream().filter(field -> field.name().equals(name)).findFirst();
  }

  /**
   * The column that a user means by a name: the one of exactly that name or else, if there is just
   * one, the one whose name differs only in case or outer spaces.
   */
  public Optional<Field> match(String name) {
    Optional<Field> exact = find(name);
    if (exact.isPresent()) {
      return exact;
    }
    List<Field> similar =
        fields.stream().filter(f -> f.name().strip().equalsIgnoreCase(name.strip())).toList();
    return similar.size() == 1 ? Optional.of(similar.get(0)) : Optional.empty();
  }
}
