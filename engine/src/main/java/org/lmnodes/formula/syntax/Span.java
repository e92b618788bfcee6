package org.lmnodes.formula.syntax;

/**
 * A stretch of the text as the user typed it.
 *
 * @param line the line of its first character, from 1
 * @param column the place of that character in its line, from 1
 * @param offset its index in the text, from 0, as {@link String#charAt} counts
 * @param length its number of {@code char}s; 0 at the end of the text
 */
public record Span(int line, int column, int offset, int length) {

  /** The place of a fault that belongs to the text as a whole. */
  public static final Span START = new Span(1, 1, 0, 0);

  /** The offset just past this span. */
  public int end() {
    return offset + length;
  }

  /** From the start of this span to the end of a later one. */
  public Span through(Span last) {
    return new Span(line, column, offset, last.end() - offset);
  }

  /** The characters of {@code text} that this span covers. */
  public String in(String text) {
    return text.substring(offset, end());
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column;
  }
}
