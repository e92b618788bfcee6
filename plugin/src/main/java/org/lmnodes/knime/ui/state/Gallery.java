package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.Locale;
import org.lmnodes.analysis.Picture;

/**
 * The fits that a view can show.
 *
 * @param fits how many the node has made, of which it may have kept fewer pictures
 */
public record Gallery(List<Picture> pictures, int fits) {
  /** Whether there are groups to choose from. */
  public boolean hasGroups() {
    return pictures.stream().anyMatch(picture -> !picture.group().isEmpty());
  }

  /** The pictures whose group or status holds some text, in any case. */
  public List<Picture> find(String search, boolean failedOnly) {
    String wanted = search.strip().toLowerCase(Locale.ROOT);
    return pictures.stream()
        .filter(picture -> !failedOnly || !picture.status().converged())
        .filter(
            picture ->
                picture.group().toLowerCase(Locale.ROOT).contains(wanted)
                    || picture.status().label().contains(wanted))
        .toList();
  }

  /** How many of the pictured fits did not converge. */
  public int failures() {
    return find("", true).size();
  }

  /** The counts in words. */
  public String summary() {
    String groups =
        fits > pictures.size()
            ? String.format(
                Locale.ROOT, "%,d of the %,d groups have a picture", pictures.size(), fits)
            : String.format(Locale.ROOT, fits == 1 ? "%,d group" : "%,d groups", fits);
    return failures() == 0
        ? groups + ", all converged."
        : String.format(Locale.ROOT, "%s, of which %,d did not converge.", groups, failures());
  }
}
