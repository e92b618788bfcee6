package org.lmnodes.knime.ui.state;

/**
 * Text to insert into a model. Its blank is left selected, so that what is typed or inserted next
 * takes its place.
 */
public record Snippet(String before, String blank, String after) {
  /** Text without a blank, which leaves the caret at its end. */
  public static Snippet plain(String text) {
    return new Snippet(text, "", "");
  }

  /** This snippet with the editor's selection in its blank, if there are both. */
  public Snippet around(String selection) {
    return blank.isEmpty() || selection.isEmpty() ? this : new Snippet(before, selection, after);
  }

  /** All of its text. */
  public String text() {
    return before + blank + after;
  }
}
