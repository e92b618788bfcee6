package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.global.Design;
import org.lmnodes.solver.Bounds;
import org.lmnodes.table.Column;
import org.lmnodes.table.Partition;
import org.lmnodes.table.Table;

/** Each group's parameter space: what the settings say, overlaid by the parameter table. */
final class Spaces {
  private final Problem problem;
  private final List<ParameterSpace> byGroup;
  private final Set<Integer> shared = new TreeSet<>();
  private final List<String> warnings = new ArrayList<>();

  /** The same space for every group. */
  Spaces(Problem problem, Declarations declared, int groups) {
    this.problem = problem;
    this.byGroup = Collections.nCopies(groups, declared.space(""));
    declared.shared().forEach(shared::add);
  }

  /** The spaces under a parameter table, which may have all, some or none of the group columns. */
  Spaces(Problem problem, Declarations declared, Table parameters, Table data, Partition groups) {
    this.problem = problem;
    this.byGroup = new ArrayList<>();
    ParameterTable reader = new ParameterTable(parameters.schema(), problem.groupNames());
    List<String> keys = reader.groups();
    Map<GroupKey, Declarations> listed = overlay(declared, parameters, reader.rows(parameters));
    ByGroup<Declarations> given = new ByGroup<>(listed);
    List<Column> keyColumns = keys.stream().map(data::column).toList();
    IdentityHashMap<Declarations, ParameterSpace> spaces = new IdentityHashMap<>();
    for (int g = 0; g < groups.count(); g++) {
      GroupKey key =
          keys.isEmpty() ? new GroupKey(List.of()) : GroupKey.of(keyColumns, groups.rows(g).get(0));
      Declarations own = given.find(key).orElse(declared);
      own.shared().forEach(shared::add);
      byGroup.add(
          spaces.computeIfAbsent(
              own, d -> d.space(keys.isEmpty() ? "" : " of " + key.describe(keys))));
    }
    int count = listed.size();
    listed.values().removeIf(spaces::containsKey);
    if (!listed.isEmpty() && groups.count() > 0) {
      warnings.add(
          "Of the "
              + count
              + " groups in the parameter table, the data lack "
              + listed.size()
              + ", such as "
              + listed.keySet().iterator().next().describe(keys)
              + ".");
    }
  }

  private Map<GroupKey, Declarations> overlay(
      Declarations declared, Table parameters, List<ParameterTable.Row> listed) {
    List<ParameterTable.Row> rows = new ArrayList<>(listed);
    rows.sort(Comparator.comparing(row -> -problem.model().parametersNamed(row.name()).size()));
    Map<GroupKey, Declarations> given = new LinkedHashMap<>();
    Map<Map.Entry<GroupKey, String>, Integer> seen = new HashMap<>();
    Set<String> unknown = new TreeSet<>();
    Set<Integer> pinned = pinned();
    for (ParameterTable.Row row : rows) {
      GroupKey key = row.group();
      Integer earlier = seen.put(Map.entry(key, row.name()), row.index());
      if (earlier != null) {
        throw new InputException(
            "The parameter table gives '"
                + row.name()
                + "' twice, in "
                + parameters.rowName(earlier)
                + " and "
                + parameters.rowName(row.index())
                + ". To give groups their own values, group the data by the same columns.");
      }
      List<Integer> indices = problem.model().parametersNamed(row.name());
      if (indices.isEmpty()) {
        unknown.add(row.name());
      }
      for (int j : indices) {
        ParameterEntry entry =
            pinned.contains(j) && Double.isNaN(row.entry().fixed())
                ? row.entry().withoutStart()
                : row.entry();
        Declarations own = given.getOrDefault(key, declared).with(j, entry);
        own.entries()
            .get(j)
            .check(
                own.subject(
                    j, ", in " + parameters.rowName(row.index()) + " of the parameter table,"));
        given.put(key, own);
      }
    }
    if (!unknown.isEmpty()) {
      warnings.add(
          "The parameter table names "
              + String.join(", ", unknown)
              + ", which the model does not have.");
    }
    return given;
  }

  /** The parameters that the settings fix at a value, which a mere start must not move. */
  private Set<Integer> pinned() {
    return problem.settings().get(ModelSettings.FIX).stream()
        .filter(Assignment::hasValue)
        .flatMap(fixed -> problem.model().parametersNamed(fixed.name()).stream())
        .collect(Collectors.toSet());
  }

  List<String> warnings() {
    return warnings;
  }

  /** Whether the groups are fitted as one. */
  boolean isGlobal() {
    return !shared.isEmpty() && !byGroup.isEmpty();
  }

  ParameterSpace of(int group) {
    return byGroup.get(group);
  }

  /** The design of a global fit. A shared parameter starts from the first value given for it. */
  Design global() {
    List<String> names = problem.parameterNames();
    List<double[]> starts = byGroup.stream().map(space -> space.start().clone()).toList();
    for (int j : shared) {
      Bounds first = byGroup.get(0).bounds();
      if (byGroup.stream()
          .anyMatch(
              s ->
                  s.bounds().lower(j) != first.lower(j) || s.bounds().upper(j) != first.upper(j))) {
        throw ModelSettings.SHARED.invalid(
            "'"
                + names.get(j)
                + "' is shared, but the parameter table bounds or fixes it differently in different groups.");
      }
      double start =
          starts.stream()
              .mapToDouble(values -> values[j])
              .filter(v -> !Double.isNaN(v))
              .findFirst()
              .orElse(Double.NaN);
      starts.forEach(values -> values[j] = start);
    }
    return new Design(
        names,
        IntStream.range(0, starts.size())
            .mapToObj(g -> byGroup.get(g).from(starts.get(g)))
            .toList(),
        shared.stream().mapToInt(Integer::intValue).toArray(),
        problem.learner() == Learner.MAXIMIZE ? problem.domain() : Bounds.none(names.size()));
  }
}
