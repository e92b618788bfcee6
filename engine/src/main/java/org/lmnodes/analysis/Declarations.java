package org.lmnodes.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Setting;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.solver.Bounds;

/** What is said about each of the model's parameters, in its order, for one group or for all. */
record Declarations(
    List<String> names, List<ParameterEntry> entries, List<ParameterSpace.Prior> priors) {

  /** What the settings say. */
  static Declarations of(Problem problem) {
    double[] start = values(problem, ModelSettings.START, false);
    double[] lower = values(problem, ModelSettings.LOWER, true);
    double[] upper = values(problem, ModelSettings.UPPER, true);
    double[] fixedAt = values(problem, ModelSettings.FIX, false);
    Set<Integer> fixed =
        named(
            problem,
            ModelSettings.FIX,
            problem.settings().get(ModelSettings.FIX).stream().map(Assignment::name).toList());
    Set<Integer> shared =
        named(problem, ModelSettings.SHARED, problem.settings().get(ModelSettings.SHARED));
    List<ParameterEntry> entries = new ArrayList<>();
    for (int j = 0; j < start.length; j++) {
      double value = Double.isNaN(fixedAt[j]) ? start[j] : fixedAt[j];
      entries.add(
          new ParameterEntry(
              value, lower[j], upper[j], fixed.contains(j) ? 1 : 0, shared.contains(j) ? 1 : 0));
    }
    Declarations declarations =
        new Declarations(problem.parameterNames(), entries, priors(problem));
    for (int j = 0; j < start.length; j++) {
      entries.get(j).check(declarations.subject(j, ""));
    }
    return declarations;
  }

  /** A value for each parameter, or NaN. One for b[2] goes before one for the whole family b. */
  private static double[] values(
      Problem problem, Setting<List<Assignment>> setting, boolean required) {
    double[] values = new double[problem.model().parameters().size()];
    Arrays.fill(values, Double.NaN);
    List<Assignment> assignments = new ArrayList<>(problem.settings().get(setting));
    assignments.sort(Comparator.comparing(a -> -problem.parametersNamed(setting, a.name()).size()));
    Set<String> seen = new HashSet<>();
    for (Assignment assignment : assignments) {
      List<Integer> indices = problem.parametersNamed(setting, assignment.name());
      if (!seen.add(assignment.name())) {
        throw setting.invalid("'" + assignment.name() + "' is given twice.");
      }
      if (assignment.hasValue()) {
        indices.forEach(j -> values[j] = assignment.value());
      } else if (required) {
        throw setting.invalid(
            "'" + assignment.name() + "' needs a value, as in " + assignment.name() + "=1.");
      }
    }
    return values;
  }

  private static Set<Integer> named(Problem problem, Setting<?> setting, List<String> names) {
    Set<Integer> indices = new HashSet<>();
    names.forEach(name -> indices.addAll(problem.parametersNamed(setting, name)));
    return indices;
  }

  private static List<ParameterSpace.Prior> priors(Problem problem) {
    double[] means = values(problem, ModelSettings.PRIOR_MEAN, true);
    double[] sds = values(problem, ModelSettings.PRIOR_SD, true);
    List<ParameterSpace.Prior> priors = new ArrayList<>();
    for (int j = 0; j < means.length; j++) {
      if (Double.isNaN(means[j]) && Double.isNaN(sds[j])) {
        continue;
      }
      String name = problem.parameterNames().get(j);
      if (!Double.isFinite(means[j])) {
        throw ModelSettings.PRIOR_MEAN.invalid("the prior on '" + name + "' needs a finite mean.");
      }
      if (!(sds[j] > 0 && Double.isFinite(sds[j]))) {
        throw ModelSettings.PRIOR_SD.invalid(
            "the prior on '" + name + "' needs a finite SD above 0.");
      }
      priors.add(new ParameterSpace.Prior(j, means[j], sds[j]));
    }
    return List.copyOf(priors);
  }

  /** These declarations with an entry laid over that of parameter j. */
  Declarations with(int j, ParameterEntry entry) {
    List<ParameterEntry> changed = new ArrayList<>(entries);
    changed.set(j, entry.over(entries.get(j)));
    return new Declarations(names, changed, priors);
  }

  /** A parameter and a place, such as " of plate = A", to begin a sentence with. */
  String subject(int j, String place) {
    return "Parameter '" + names.get(j) + "'" + place;
  }

  /** The indices of the parameters that are marked as shared. */
  IntStream shared() {
    return IntStream.range(0, entries.size()).filter(j -> entries.get(j).shared() == 1);
  }

  /** The space that a fit searches. */
  ParameterSpace space(String place) {
    double[] start = new double[entries.size()];
    double[] lower = new double[entries.size()];
    double[] upper = new double[entries.size()];
    for (int j = 0; j < start.length; j++) {
      ParameterEntry entry = entries.get(j);
      if (entry.fixed() == 1 && Double.isNaN(entry.start())) {
        throw new InputException(subject(j, place) + " is fixed, but has no value.");
      }
      start[j] = entry.start();
      lower[j] = entry.least();
      upper[j] = entry.greatest();
    }
    return new ParameterSpace(start, new Bounds(lower, upper), priors).from(start);
  }
}
