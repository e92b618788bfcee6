package org.lmnodes.knime.ui.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lmnodes.analysis.Learner;
import org.lmnodes.formula.library.Catalog;
import org.lmnodes.formula.library.Signature;
import org.lmnodes.formula.syntax.Spelling;
import org.lmnodes.table.Field;
import org.lmnodes.table.Schema;

/**
 * An entry of the lists beside the model's text.
 *
 * @param tag a word to show beside the title, or nothing
 * @param usage how it is written, with all its arguments
 */
public record Phrase(String title, String tag, String usage, String help, Snippet snippet) {
  /** The columns of the data. */
  public static List<Phrase> columns(Schema schema) {
    return schema.fields().stream().map(Phrase::column).toList();
  }

  private static Phrase column(Field field) {
    String written = Spelling.column(field.name());
    String help =
        switch (field.type()) {
          case NUMBER, INTEGER -> "A column of numbers.";
          case BOOLEAN -> "True is 1 and false is 0.";
          case TEXT -> "Compare it, as in " + written + " == \"A\", or group by it.";
        };
    String tag = field.type().name().toLowerCase(Locale.ROOT);
    return new Phrase(field.name(), tag, written, help, Snippet.plain(written));
  }

  /** What the language offers a learner, by heading. */
  public static Map<String, List<Phrase>> language(Learner learner) {
    Map<String, List<Phrase>> lists = new LinkedHashMap<>();
    if (learner == Learner.MAXIMIZE) {
      lists.put("Distributions", calls(Catalog.Kind.DISTRIBUTION, Catalog.Kind.CENSORING));
      lists.put("Statements", statements());
    }
    lists.put("Functions", calls(Catalog.Kind.FUNCTION));
    lists.put("Curves", calls(Catalog.Kind.CURVE));
    return lists;
  }

  private static List<Phrase> calls(Catalog.Kind... kinds) {
    return Catalog.entries().stream()
        .filter(entry -> List.of(kinds).contains(entry.kind()))
        .map(Phrase::call)
        .toList();
  }

  private static Phrase call(Catalog.Entry entry) {
    Signature signature = entry.signature();
    List<String> required = signature.arguments().subList(0, signature.required());
    String name = signature.name();
    String others = required.stream().skip(1).map(a -> ", " + a).collect(Collectors.joining());
    String help =
        Stream.of(entry.help(), entry.formula())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n"));
    return new Phrase(
        name,
        "",
        signature.toString(),
        help,
        new Snippet(name + "(", required.get(0), others + ")"));
  }

  private static List<Phrase> statements() {
    String objective = "Any objective. If it uses columns, it is summed over the rows.";
    return List.of(
        statement(
            new Snippet("random u by ", "subject", ""),
            "A normal random effect u with mean 0, one for each value of a column."),
        statement(
            new Snippet("random u0, u1 by ", "subject", ""),
            "Correlated random effects. Write 'independent' before 'by' for uncorrelated ones."),
        statement(
            new Snippet("classes 2 by ", "subject", ""),
            "Latent classes. A parameter written b[class] has a value for each."),
        statement(
            new Snippet("membership = ", "xi[class]", ""),
            "The multinomial logit of a subject's class. The last class is the reference."),
        statement(new Snippet("loglik = ", "value", ""), "One row's log-likelihood, written out."),
        statement(
            new Snippet("once loglik = ", "value", ""),
            "A term that counts once for each subject."),
        statement(new Snippet("minimize ", "value", ""), objective),
        statement(new Snippet("maximize ", "value", ""), objective));
  }

  private static Phrase statement(Snippet snippet, String help) {
    return new Phrase(snippet.text(), "", snippet.text(), help, snippet);
  }
}
