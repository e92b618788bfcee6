package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.List;
import org.lmnodes.model.SubjectValues;
import org.lmnodes.table.Field;

/** The Subjects table: a row for each subject and each of its effects or classes. */
final class SubjectSheet extends Sheet {
  private final Numbers rowNumber = count("Row").onlyIf(tables.classesOfRows());
  private final Texts quantity = text("Quantity");
  private final Numbers value = number("Value");

  SubjectSheet(ResultTables tables) {
    super(tables, keys(tables), 0);
  }

  private static List<Field> keys(ResultTables tables) {
    List<Field> keys = new ArrayList<>(tables.groups());
    tables.subject().filter(field -> !keys.contains(field)).ifPresent(keys::add);
    return keys;
  }

  @Override
  void add(Report report) {
    SubjectValues predicted = report.estimate().subjects();
    for (int subject = 0; subject < predicted.firstRows().length; subject++) {
      for (int q = 0; q < predicted.quantities().size(); q++) {
        beginRow(predicted.firstRows()[subject]);
        rowNumber.set(predicted.firstRows()[subject] + 1);
        quantity.set(predicted.quantities().get(q));
        value.set(predicted.values()[q][subject]);
      }
    }
  }
}
