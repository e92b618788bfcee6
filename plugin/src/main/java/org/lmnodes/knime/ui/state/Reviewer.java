package org.lmnodes.knime.ui.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.Analysis;
import org.lmnodes.analysis.Learner;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.Inspection;
import org.lmnodes.formula.Model;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Notice;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Parser;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.knime.ui.state.Finding.Level;
import org.lmnodes.table.Schema;

/** Makes one {@link Review}, on any thread. The rules are all the engine's. */
final class Reviewer {
  private static final int NAMES_CITED = 12;

  private final Learner learner;
  private final Settings settings;
  private final String text;
  private final List<String> declared;
  private final List<Finding> findings = new ArrayList<>();

  private Reviewer(Learner learner, Settings settings) {
    this.learner = learner;
    this.settings = settings;
    this.text = settings.get(ModelSettings.TEXT);
    this.declared =
        Stream.of(ModelSettings.START, ModelSettings.FIX)
            .flatMap(setting -> settings.get(setting).stream())
            .map(Assignment::name)
            .distinct()
            .toList();
  }

  /**
   * Reviews settings.
   *
   * @param schema the data's columns, unless they are not known yet
   */
  static Review review(Learner learner, Settings settings, Optional<Schema> schema) {
    Reviewer reviewer = new Reviewer(learner, settings);
    Optional<Map<String, Role>> roles = reviewer.examine(schema);
    reviewer.findings.sort(Comparator.comparing(Finding::level));
    return new Review(reviewer.text, List.copyOf(reviewer.findings), roles);
  }

  private Optional<Map<String, Role>> examine(Optional<Schema> schema) {
    if (text.isBlank()) {
      add(Level.NOTE, "Type a model, or choose a built-in curve.");
      return Optional.of(Map.of());
    }
    try {
      if (schema.isPresent()) {
        return Optional.of(examine(schema.get()));
      }
      add(Level.NOTE, "The input's columns are not known yet, so only the syntax is checked.");
      Object unused = Parser.statements(text);
    } catch (FormulaException e) {
      String place = Outline.sentence(e.span().toString());
      findings.add(Finding.at(e.span(), Level.ERROR, place + ": " + e.problem()));
    }
    return Optional.empty();
  }

  private Map<String, Role> examine(Schema schema) {
    Inspection inspection =
        learner == Learner.FIT
            ? ModelText.inspectRegression(text, schema, declared)
            : ModelText.inspectLikelihood(text, schema, declared);
    for (Notice notice : inspection.notices()) {
      Level level = notice.editorOnly() ? Level.NOTE : Level.WARNING;
      findings.add(Finding.at(notice.span(), level, notice.message()));
    }
    if (inspection.error().isPresent()) {
      throw inspection.error().get();
    }
    Map<String, Role> roles = new LinkedHashMap<>();
    inspection.parameters().forEach(p -> roles.put(p.name(), Role.of(p.origin())));
    offer(inspection.undeclared(), roles);
    addLeftOvers(modelIfDeclared(inspection.undeclared(), schema), roles);
    if (inspection.undeclared().isEmpty()) {
      checkAsTheNodeWill(schema, inspection.parameters().size());
    }
    return roles;
  }

  /** New names are offered together, but one that may be a typo needs a decision of its own. */
  private void offer(List<Inspection.Undeclared> undeclared, Map<String, Role> roles) {
    List<String> offered = new ArrayList<>();
    for (Inspection.Undeclared name : undeclared) {
      if (name.similarColumn().isPresent()) {
        roles.put(name.name(), Role.SUSPECT);
        findings.add(suspect(name, name.similarColumn().get()));
      } else {
        roles.put(name.name(), Role.OFFERED);
        offered.add(name.name());
      }
    }
    if (!offered.isEmpty()) {
      String message =
          cite(offered)
              + (offered.size() == 1
                  ? " is not a column. Is it a parameter?"
                  : " are not columns. Are they parameters?");
      findings.add(
          new Finding(
              Level.QUESTION, message, Optional.empty(), List.of(new Fix.Declare(offered))));
    }
  }

  private static Finding suspect(Inspection.Undeclared name, String column) {
    return Finding.at(
        name.span(),
        Level.ERROR,
        Spelling.cite(name.name())
            + " looks like the column "
            + Spelling.cite(column)
            + ", misspelt.",
        new Fix.UseColumn(name.span(), column),
        new Fix.Declare(List.of(name.name())));
  }

  private Model modelIfDeclared(List<Inspection.Undeclared> undeclared, Schema schema) {
    List<String> all =
        Stream.concat(declared.stream(), undeclared.stream().map(Inspection.Undeclared::name))
            .toList();
    return learner == Learner.FIT
        ? ModelText.regression(text, schema, all)
        : ModelText.likelihood(text, schema, all);
  }

  /** Adds the names that have entries but are not, as they are spelt, the model's parameters. */
  private void addLeftOvers(Model model, Map<String, Role> roles) {
    List<String> unused = new ArrayList<>();
    for (String name : namesWithEntries()) {
      Role role = model.parametersNamed(name).isEmpty() ? Role.UNUSED : Role.FAMILY;
      if (roles.putIfAbsent(name, role) == null && role == Role.UNUSED) {
        unused.add(name);
      }
    }
    if (!unused.isEmpty()) {
      String message = "The model does not use " + cite(unused) + ".";
      findings.add(
          new Finding(Level.WARNING, message, Optional.empty(), List.of(new Fix.Remove(unused))));
    }
  }

  private List<String> namesWithEntries() {
    Stream<String> valued =
        Stream.of(
                ModelSettings.LOWER,
                ModelSettings.UPPER,
                ModelSettings.PRIOR_MEAN,
                ModelSettings.PRIOR_SD)
            .flatMap(setting -> settings.get(setting).stream())
            .map(Assignment::name);
    return Stream.of(declared.stream(), valued, settings.get(ModelSettings.SHARED).stream())
        .flatMap(names -> names)
        .toList();
  }

  private void checkAsTheNodeWill(Schema schema, int parameters) {
    try {
      List<String> columns = Analysis.of(learner, settings, schema).neededColumns();
      add(
          Level.FINE,
          "The model has "
              + (parameters == 1 ? "1 parameter" : parameters + " parameters")
              + (columns.isEmpty() ? "." : " and reads " + cite(columns) + "."));
    } catch (InputException e) {
      add(Level.ERROR, String.valueOf(e.getMessage()));
    }
  }

  private void add(Level level, String message) {
    findings.add(Finding.of(level, message));
  }

  private static String cite(List<String> names) {
    List<String> items = new ArrayList<>();
    names.stream().limit(NAMES_CITED).map(Spelling::cite).forEach(items::add);
    if (names.size() > NAMES_CITED) {
      items.add((names.size() - NAMES_CITED) + " more");
    }
    String last = items.remove(items.size() - 1);
    return items.isEmpty() ? last : String.join(", ", items) + " and " + last;
  }
}
