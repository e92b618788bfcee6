package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.stream.Stream;
import org.lmnodes.analysis.Learner;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

/** A built-in curve with the columns that the user has chosen for it. */
public record CurveChoice(Catalog.Entry curve, String response, String x) {
  /** The curves to choose from. */
  public static List<Catalog.Entry> curves() {
    return Catalog.entries().stream().filter(e -> e.kind() == Catalog.Kind.CURVE).toList();
  }

  /** At least two columns to choose from: the numeric ones, or else names to replace later. */
  public static List<String> candidates(Schema columns) {
    List<String> numeric =
        columns.fields().stream().filter(f -> f.type().isNumeric()).map(Field::name).toList();
    return numeric.size() >= 2
        ? numeric
        : Stream.concat(numeric.stream(), Stream.of("x", "y")).distinct().toList();
  }

  /** A whole model. In a likelihood, the curve is the mean of a normal response. */
  public String model(Learner learner, Schema columns) {
    String right = learner == Learner.FIT ? call() : "normal(" + call() + ", " + sd(columns) + ")";
    return Spelling.column(response) + " ~ " + right;
  }

  /** The parameters of that model which the curve does not bring. */
  List<String> declares(Learner learner, Schema columns) {
    return learner == Learner.FIT ? List.of() : List.of(sd(columns));
  }

  /** The curve as a further term after some text. */
  public Snippet termAfter(String before) {
    String text = before.stripTrailing();
    boolean afterValue =
        !text.isEmpty() && "~=+-*/^(,;".indexOf(text.charAt(text.length() - 1)) < 0;
    String gap = text.length() == before.length() ? " " : "";
    return Snippet.plain(afterValue ? gap + "+ " + call() : call());
  }

  private String call() {
    return curve.signature().name() + "(" + Spelling.column(x) + ")";
  }

  private static String sd(Schema columns) {
    StringBuilder name = new StringBuilder("sigma");
    while (columns.find(name.toString()).isPresent()) {
      name.append('_');
    }
    return name.toString();
  }
}
