package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lmnodes.table.Field;

/** KNIME's way to keep column names apart: "Estimate", "Estimate (#1)", "Estimate (#2)". */
final class UniqueNames {
  private UniqueNames() {}

  /** The wanted fields, each renamed if a present one or an earlier one has its name. */
  static List<Field> avoiding(List<Field> present, List<Field> wanted) {
    Set<String> taken = new HashSet<>();
    present.forEach(field -> taken.add(field.name()));
    List<Field> unique = new ArrayList<>();
    for (Field field : wanted) {
      String name = field.name();
      for (int k = 1; !taken.add(name); k++) {
        name = numbered(field.name(), k);
      }
      unique.add(new Field(name, field.type()));
    }
    return unique;
  }

  /** The k-th name that stands in for one that is taken. */
  static String numbered(String name, int k) {
    return name + " (#" + k + ")";
  }
}
