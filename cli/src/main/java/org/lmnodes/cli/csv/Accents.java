package org.lmnodes.cli.csv;

import java.text.Normalizer;

/** Lets é be one name, whether it was saved as one character or as a letter and an accent. */
public final class Accents {
  private static final char FIRST_COMBINING = '\u0300';

  private Accents() {}

  /** The text in Unicode's composed form. Plain text spares the loading of Unicode's tables. */
  public static String compose(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_COMBINING) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }
}
