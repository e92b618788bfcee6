package org.lmnodes.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.Parameter.Origin;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.formula.syntax.FormulaException;
import org.lmnodes.formula.syntax.Limit;
import org.lmnodes.formula.syntax.Node;
import org.lmnodes.formula.syntax.Span;
import org.lmnodes.formula.syntax.Spelling;

/**
 * A model's parameters by name. A draft takes new ones as they are met; its {@link #ordered} copy
 * is final and immutable.
 */
final class Parameters {
  private static final class Entry {
    final String name;

    /** Where it is brought, or else where it is first used. */
    Span firstUse;

    /** Orders the parameters that are brought at one place. */
    int sequence;

    Origin origin = Origin.DECLARED;
    Domain domain = Domain.REAL;

    Entry(String name, Span firstUse) {
      this.name = name;
      this.firstUse = firstUse;
    }

    /** The name without its index. */
    String family() {
      return name.endsWith("]") ? name.substring(0, name.indexOf('[')) : name;
    }

    int member() {
      return name.endsWith("]")
          ? Integer.parseInt(name.substring(name.indexOf('[') + 1, name.length() - 1))
          : 0;
    }
  }

  /** The user's spelling of each declared name, by its key. */
  private final Map<String, String> declared;

  private final boolean draft;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private int sequence;
  private int inUse = Integer.MAX_VALUE;
  private List<Parameter> list = List.of();

  /** An empty draft. */
  Parameters(List<String> declaredNames) {
    this(new LinkedHashMap<>(), true);
    declaredNames.forEach(name -> declared.putIfAbsent(key(name), name));
  }

  private Parameters(Map<String, String> declared, boolean draft) {
    this.declared = declared;
    this.draft = draft;
  }

  static String element(String family, int index) {
    return family + "[" + index + "]";
  }

  static String sd(String effect) {
    return "sd(" + effect + ")";
  }

  static String correlation(String first, String second) {
    return "cor(" + first + "," + second + ")";
  }

  private static String key(String name) {
    return Spelling.normalize(name).strip().replaceAll("\\s*([\\[\\](),])\\s*", "$1");
  }

  boolean isDraft() {
    return draft;
  }

  boolean isDeclared(String name) {
    return declared.containsKey(name);
  }

  /** What has brought this name so far, or {@code DECLARED} if nothing has. */
  Origin origin(String name) {
    Integer index = indices.get(name);
    return index == null ? Origin.DECLARED : entries.get(index).origin;
  }

  /** The index of a parameter, or null. */
  @Nullable Integer find(String name) {
    return indices.get(name);
  }

  /**
   * The index of a parameter, which a draft adds if it is new.
   *
   * @param origin what brings it, or {@code DECLARED} for a mere use
   */
  int use(String name, Origin origin, Span span) {
    if (!draft) {
      Integer index = indices.get(name);
      if (index == null) {
        throw new FormulaException(
            "The model has no parameter "
                + Spelling.cite(name)
                + "."
                + Hints.suggest(name, names()),
            span);
      }
      return index;
    }
    int index = indices.computeIfAbsent(name, absent -> entries.size());
    if (index == entries.size()) {
      Limit.PARAMETERS.check(index + 1L, span);
      entries.add(new Entry(name, span));
    }
    if (index < inUse || origin != Origin.DECLARED) {
      record(entries.get(index), origin, span);
    }
    return index;
  }

  private void record(Entry entry, Origin origin, Span span) {
    if (entry.origin != Origin.DECLARED && origin != Origin.DECLARED && entry.origin != origin) {
      throw new FormulaException(
          Spelling.cite(entry.family())
              + " already names the parameters of a spline or of classes.",
          span);
    }
    boolean newlyBrought = entry.origin == Origin.DECLARED && origin != Origin.DECLARED;
    if (newlyBrought || (entry.origin == origin && span.offset() < entry.firstUse.offset())) {
      entry.origin = origin;
      entry.firstUse = span;
      entry.sequence = ++sequence;
    }
  }

  /** Narrows a parameter's domain. */
  void restrict(int index, Domain domain) {
    if (draft && inUse == Integer.MAX_VALUE) {
      entries.get(index).domain = entries.get(index).domain.and(domain);
    }
  }

  /** Says that the model is complete: names met from now on are only checked. */
  void complete() {
    inUse = entries.size();
  }

  /** The names that were taken for parameters, but are neither declared nor brought. */
  List<Node.Name> unknown() {
    return entries.stream()
        .filter(this::isUnknown)
        .sorted(Comparator.comparingInt(entry -> entry.firstUse.offset()))
        .map(entry -> new Node.Name(entry.name, entry.firstUse))
        .toList();
  }

  /** The parameter of this index as an unknown name, or null if it is a known one. */
  Node.@Nullable Name unknown(int index) {
    Entry entry = entries.get(index);
    return draft && isUnknown(entry) ? new Node.Name(entry.name, entry.firstUse) : null;
  }

  private boolean isUnknown(Entry entry) {
    return entry.origin == Origin.DECLARED && !isDeclared(entry.name);
  }

  /** The final parameters of this draft, in the order that {@link Model#parameters} states. */
  Parameters ordered() {
    List<Entry> used = new ArrayList<>(entries.subList(0, Math.min(inUse, entries.size())));
    Map<String, Long> ranks = new HashMap<>();
    for (Entry entry : used) {
      long offset =
          entry.origin == Origin.RANDOM_EFFECT ? Integer.MAX_VALUE : entry.firstUse.offset();
      ranks.merge(entry.family(), (offset << Integer.SIZE) + entry.sequence, Math::min);
    }
    used.sort(
        Comparator.<Entry, Long>comparing(
                entry -> Objects.requireNonNull(ranks.get(entry.family())))
            .thenComparingInt(Entry::member));
    List<String> declaredOrder = List.copyOf(declared.keySet());
    Iterator<Entry> byDeclaration =
        used.stream()
            .filter(this::isOnlyDeclared)
            .sorted(Comparator.comparingInt(entry -> declaredOrder.indexOf(entry.name)))
            .toList()
            .iterator();
    Parameters ordered = new Parameters(declared, false);
    for (Entry slot : used) {
      Entry entry = isOnlyDeclared(slot) ? byDeclaration.next() : slot;
      ordered.indices.put(entry.name, ordered.entries.size());
      ordered.entries.add(entry);
    }
    ordered.list = ordered.entries.stream().map(this::toParameter).toList();
    return ordered;
  }

  private boolean isOnlyDeclared(Entry entry) {
    return entry.origin == Origin.DECLARED && isDeclared(entry.name);
  }

  private Parameter toParameter(Entry entry) {
    String name =
        isOnlyDeclared(entry) ? declared.getOrDefault(entry.name, entry.name) : entry.name;
    return new Parameter(name, entry.domain, entry.origin);
  }

  /** The final parameters. */
  List<Parameter> list() {
    return list;
  }

  /** The names that a hint may offer. */
  List<String> names() {
    List<String> names = new ArrayList<>(draft ? declared.values() : List.of());
    entries.stream().filter(entry -> !isUnknown(entry)).forEach(entry -> names.add(entry.name));
    return names;
  }

  /** The families that {@code name[class]} brings, in order. */
  List<String> classFamilies() {
    return entries.stream()
        .filter(entry -> entry.origin == Origin.CLASS)
        .map(Entry::family)
        .distinct()
        .toList();
  }

  /** See {@link Model#parametersNamed}. */
  List<Integer> indicesOf(String name) {
    String key = key(name);
    Integer index = indices.get(key);
    if (index == null) {
      index = indices.get(key.replaceFirst("^cor\\(([^,]*),([^,]*)\\)$", "cor($2,$1)"));
    }
    if (index != null) {
      return List.of(index);
    }
    List<Integer> members = new ArrayList<>();
    for (int j = 0; j < entries.size(); j++) {
      if (entries.get(j).family().equals(key)) {
        members.add(j);
      }
    }
    return List.copyOf(members);
  }
}
