package org.lmnodes.cli.csv;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that the user may mean as columns. They tell the header from the title lines around it
 * better than any look at the file alone could.
 */
public final class Vocabulary {
  private static final Pattern NAME = Pattern.compile("\\$([^$]+)\\$|[\\p{L}_][\\p{L}\\p{Nd}_.]*+");

  private final Set<String> names = new HashSet<>();

  /** The names in some texts, each of which may be a formula or one name. */
  public Vocabulary(Collection<String> texts) {
    for (String text : texts) {
      names.add(fold(text));
      Matcher matcher = NAME.matcher(fold(text));
      while (matcher.find()) {
        names.add(fold(matcher.group(1) != null ? matcher.group(1) : matcher.group()));
      }
    }
    names.remove("");
  }

  /** Whether the name is among them, whatever its case and outer spaces. */
  public boolean contains(String name) {
    return names.contains(fold(name));
  }

  private static String fold(String name) {
    return Accents.compose(name.strip()).toLowerCase(Locale.ROOT);
  }
}
