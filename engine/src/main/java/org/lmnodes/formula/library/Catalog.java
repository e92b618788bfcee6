package org.lmnodes.formula.library;

import java.util.ArrayList;
import java.util.List;

/** Everything that the language has built in, for pickers, help texts and hints. */
public final class Catalog {
  /** Where in a model an entry can stand. */
  public enum Kind {
    FUNCTION,
    CURVE,
    DISTRIBUTION,
    CENSORING
  }

  /**
   * One thing that can be called.
   *
   * @param formula what it computes, or empty where the help says it all
   */
  public record Entry(Kind kind, Signature signature, String formula, String help) {}

  private static final List<Entry> ENTRIES = collect();

  private Catalog() {}

  /** Every entry, by kind. */
  public static List<Entry> entries() {
    return ENTRIES;
  }

  /** The names of the entries of some kinds. */
  public static List<String> names(Kind... kinds) {
    return ENTRIES.stream()
        .filter(entry -> List.of(kinds).contains(entry.kind()))
        .map(entry -> entry.signature().name())
        .toList();
  }

  private static List<Entry> collect() {
    List<Entry> entries = new ArrayList<>();
    for (Builtin function : Builtin.all()) {
      entries.add(new Entry(Kind.FUNCTION, function.signature(), "", function.help()));
    }
    for (Form form : Form.values()) {
      entries.add(new Entry(Kind.FUNCTION, form.signature(), "", form.help()));
    }
    for (Curve curve : Curves.all()) {
      entries.add(new Entry(Kind.CURVE, curve.signature(), curve.formula(), curve.help()));
    }
    for (Distribution law : Distribution.values()) {
      String help = law.help() + " The response is " + law.support().description() + ".";
      entries.add(new Entry(Kind.DISTRIBUTION, law.signature(), "", help));
    }
    for (Censoring kind : Censoring.values()) {
      entries.add(new Entry(Kind.CENSORING, kind.signature(), kind.formula(), kind.help()));
    }
    return List.copyOf(entries);
  }
}
