package org.lmnodes.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.lmnodes.benchmarks.curves.CurveWorks;
import org.lmnodes.benchmarks.objective.ObjectiveWorks;
import org.lmnodes.benchmarks.subjects.SubjectWorks;

/** Every work, in the order of the report. Listing them makes no data. */
final class Works {
  static final List<Work> ALL =
      Stream.of(
              // Each package of works adds its list here.
              CurveWorks.all(), MixedModelWorks.all(), SubjectWorks.all(), ObjectiveWorks.all())
          .flatMap(List::stream)
          .toList();

  private Works() {}

  static Work named(String name) {
    return ALL.stream()
        .filter(work -> work.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No work '" + name + "'; try --list."));
  }
}
