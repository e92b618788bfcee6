package org.lmnodes.knime.ui.state;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmnodes.InputException;
import org.lmnodes.analysis.settings.Assignment;
import org.lmnodes.analysis.settings.ModelSettings;
import org.lmnodes.analysis.settings.Settings;
import org.lmnodes.formula.syntax.Spelling;

/**
 * The parameter grid: the user's entries, laid over the names that the model's text has. Entries
 * outlive any change of the text, and go into the draft's settings whenever one is edited.
 */
public final class ParameterSheet extends Observed {
  private final Draft draft;
  private final Map<String, Map<Cell, String>> entries = new LinkedHashMap<>();
  private Map<String, Role> roles = Map.of();

  ParameterSheet(Draft draft) {
    this.draft = draft;
  }

  /** Begins anew from the draft's settings. */
  void load() {
    entries.clear();
    roles = Map.of();
    Settings settings = draft.values();
    read(settings.get(ModelSettings.START), Cell.START);
    read(settings.get(ModelSettings.FIX), Cell.START);
    read(settings.get(ModelSettings.LOWER), Cell.LOWER);
    read(settings.get(ModelSettings.UPPER), Cell.UPPER);
    read(settings.get(ModelSettings.PRIOR_MEAN), Cell.PRIOR_MEAN);
    read(settings.get(ModelSettings.PRIOR_SD), Cell.PRIOR_SD);
    settings.get(ModelSettings.FIX).forEach(a -> entry(a.name()).put(Cell.FIXED, Cell.ON));
    settings.get(ModelSettings.SHARED).forEach(name -> entry(name).put(Cell.SHARED, Cell.ON));
    changed();
  }

  private void read(List<Assignment> assignments, Cell cell) {
    for (Assignment assignment : assignments) {
      Map<Cell, String> entry = entry(assignment.name());
      if (assignment.hasValue()) {
        entry.put(cell, Numbers.text(assignment.value()));
      }
    }
  }

  private Map<Cell, String> entry(String name) {
    return entries.computeIfAbsent(name, absent -> new EnumMap<>(Cell.class));
  }

  /** Takes the names that a review has found in the text. */
  void follow(Map<String, Role> found) {
    roles = found;
    changed();
  }

  /** The rows: the model's names in its order, and then any others that have entries. */
  public List<String> names() {
    Stream<String> inModel =
        roles.keySet().stream().filter(name -> !isLeftOver(name) || entries.containsKey(name));
    return Stream.concat(inModel, entries.keySet().stream()).distinct().toList();
  }

  private boolean isLeftOver(String name) {
    return role(name) == Role.UNUSED || role(name) == Role.FAMILY;
  }

  /** What a row's name is to the model. */
  public Role role(String name) {
    Role found = roles.getOrDefault(name, Role.DECLARED);
    // While the text is broken, no review can tell that a declaration has been removed.
    return found == Role.DECLARED && !hasEntry(name) ? Role.OFFERED : found;
  }

  /** Whether a start will be found for a row that has none. */
  public boolean startsItself(String name) {
    return !role(name).isOpen() && !isLeftOver(name) && text(name, Cell.FIXED).isEmpty();
  }

  /** Whether there is anything to {@link #remove}. */
  public boolean hasEntry(String name) {
    return entries.containsKey(name);
  }

  /** A cell as it was typed. */
  public String text(String name, Cell cell) {
    return entries.getOrDefault(name, Map.of()).getOrDefault(cell, "");
  }

  /** Takes a cell's text, whatever it is. Saying something about a new name declares it. */
  public void enter(String name, Cell cell, String text) {
    if (text.strip().equals(text(name, cell))) {
      return;
    }
    Map<Cell, String> entry = entry(name);
    entry.put(cell, text.strip());
    if (role(name).isBrought() && entry.values().stream().allMatch(String::isEmpty)) {
      entries.remove(name);
    }
    store();
  }

  /** Makes these names parameters. */
  public void declare(List<String> names) {
    names.forEach(this::entry);
    store();
  }

  /**
   * Declares what the user has listed, as in {@code a=1, b}.
   *
   * @throws InputException if that is no such list
   */
  public void declareListed(String list) {
    read(ModelSettings.START.type().parse(list), Cell.START);
    store();
  }

  /** Forgets the declarations and entries of these names. */
  public void remove(List<String> names) {
    names.forEach(entries::remove);
    store();
  }

  /** Takes values as the starts of the parameters that are not fixed. */
  void startAt(Map<String, Double> values) {
    for (String name : names()) {
      double value = values.getOrDefault(name, Double.NaN);
      if (Double.isFinite(value) && text(name, Cell.FIXED).isEmpty()) {
        entry(name).put(Cell.START, Numbers.text(rounded(name, value)));
      }
    }
    store();
  }

  private double rounded(String name, double value) {
    double rough = Numbers.rough(value);
    return rough < number(name, Cell.LOWER) || rough > number(name, Cell.UPPER) ? value : rough;
  }

  /** What is wrong with a cell, in a sentence that names it. */
  public Optional<String> problem(String name, Cell cell) {
    String text = text(name, cell);
    if (cell.isSwitch() || text.isEmpty() || !Double.isNaN(number(name, cell))) {
      return Optional.empty();
    }
    String advice = text.contains(",") ? " Use a decimal point." : "";
    return Optional.of(
        "%s of %s: %s is not a number.%s"
            .formatted(cell.title(), Spelling.cite(name), Spelling.cite(text), advice));
  }

  /** The problems of all cells, row by row. */
  List<String> problems() {
    return names().stream()
        .flatMap(name -> Stream.of(Cell.values()).flatMap(cell -> problem(name, cell).stream()))
        .toList();
  }

  /** A cell's number, or NaN if it holds none. */
  private double number(String name, Cell cell) {
    String text = text(name, cell);
    try {
      return text.isEmpty() ? Double.NaN : Assignment.parseValue(text);
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  private void store() {
    List<String> names = names().stream().filter(entries::containsKey).toList();
    for (Cell cell : Cell.values()) {
      Stream<String> items = names.stream().flatMap(name -> item(name, cell).stream());
      draft.enter(cell.setting(), items.collect(Collectors.joining(",")));
    }
    changed();
  }

  /**
   * A row's part of the setting behind a column. A fixed value is stored as a start as well, so
   * that a flow variable can replace either list without the other losing its meaning.
   */
  private Optional<String> item(String name, Cell cell) {
    Assignment value = new Assignment(name, number(name, cell.isSwitch() ? Cell.START : cell));
    boolean given = cell.isSwitch() ? !text(name, cell).isEmpty() : value.hasValue();
    if (!given && cell != Cell.START) {
      return Optional.empty();
    }
    return Optional.of(
        cell == Cell.SHARED ? ModelSettings.SHARED.type().format(List.of(name)) : value.toString());
  }
}
