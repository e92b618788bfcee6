package org.lmnodes.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;

/**
 * A text file of known encoding that can be read more than once. The encoding is the one that the
 * file marks, or the one given, or UTF-8 if the whole file is valid in it, or else Windows-1252.
 */
public final class TextFile {
  /** Stands in for bytes that cannot be decoded. Unlike U+FFFD, it is in no real text. */
  private static final char UNDECODABLE = '\uFFFF';

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final Path path;
  private final String name;
  private final Charset charset;
  private final Survey survey;

  private TextFile(Path path, String name, Charset charset) throws IOException {
    this.path = path;
    this.name = name;
    this.charset = charset;
    this.survey = new Survey();
    try (Reader reader = reader()) {
      survey.scan(reader);
    }
  }

  /** Opens a file, a pipe or, by the name {@code -}, the standard input. */
  public static TextFile open(Path path, @Nullable Charset encoding, Consumer<String> notices) {
    boolean standardInput = path.toString().equals("-");
    String name = standardInput ? "the standard input" : path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException("Cannot read " + name + ": it is a folder, not a file.");
    }
    try {
      if (!standardInput && Files.isRegularFile(path)) {
        return decode(path, name, encoding, notices);
      }
      try (InputStream once = standardInput ? System.in : Files.newInputStream(path)) {
        return decode(spool(once), name, encoding, notices);
      }
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  private static Path spool(InputStream in) throws IOException {
    Path copy = Files.createTempFile("lm-", ".txt");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private static TextFile decode(
      Path path, String name, @Nullable Charset given, Consumer<String> notices)
      throws IOException {
    String head = head(path);
    refuseBinaryFormats(name, head);
    Charset marked = markedEncoding(head);
    Charset stated = marked != null ? marked : given;
    TextFile file = new TextFile(path, name, stated != null ? stated : unmarkedEncoding(head));
    long firstUndecodable = file.survey.undecodableLine;
    // Valid UTF-8 beside invalid bytes is two files joined, or a multi-byte code page: no guess.
    if (stated == null && firstUndecodable > 0 && !file.survey.beyondAscii) {
      file = new TextFile(path, name, Charset.forName("windows-1252"));
      file.checkDecoded();
      notices.accept(
          file.place(firstUndecodable)
              + " is not UTF-8, so the file is read as Windows-1252; --encoding names another.");
    }
    file.checkDecoded();
    return file;
  }

  /** The first bytes, one in each character. */
  private static String head(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(4), ISO_8859_1);
    }
  }

  private static void refuseBinaryFormats(String name, String head) {
    if (head.equals("PK\3\4") || head.equals("\320\317\21\340")) {
      throw new InputException(name + " is a workbook or an archive. Save the sheet as CSV.");
    }
    if (head.startsWith("\37\213")) {
      throw new InputException(name + " is compressed. Unpack it, or pipe it in as the file '-'.");
    }
  }

  private static @Nullable Charset markedEncoding(String head) {
    if (head.equals("\377\376\0\0") || head.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (head.startsWith("\377\376")) {
      return UTF_16LE;
    }
    if (head.startsWith("\376\377")) {
      return UTF_16BE;
    }
    return head.startsWith("\357\273\277") ? UTF_8 : null;
  }

  /** In UTF-16 every other byte of Latin text is zero, which it never is in other encodings. */
  private static Charset unmarkedEncoding(String head) {
    int zero = head.indexOf(0);
    if (zero < 0) {
      return UTF_8;
    }
    return zero % 2 == 0 ? UTF_16BE : UTF_16LE;
  }

  private void checkDecoded() {
    if (survey.undecodableLine > 0) {
      throw new InputException(
          place(survey.undecodableLine)
              + " is not text in "
              + charset
              + ". Save the file as UTF-8, or name its encoding with --encoding.");
    }
  }

  /** The whole text. */
  public String text() {
    try (Reader reader = reader()) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  /** A new reader at the start of the text. */
  BufferedReader reader() throws IOException {
    var decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODABLE));
    var reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), decoder));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /** How messages call the file. */
  String name() {
    return name;
  }

  /** How messages call one of its lines. */
  String place(long line) {
    return name + ", line " + line;
  }

  /** The number of lines, which bounds the number of rows. */
  long lineCount() {
    return survey.lineCount();
  }

  /** Whether an ASCII character that is no part of a plain number occurs in the text. */
  boolean contains(char ascii) {
    return survey.seen[ascii];
  }

  /** What one pass over the text shows. */
  private static final class Survey {
    private final boolean[] seen = new boolean[128];
    private boolean beyondAscii;
    private long undecodableLine;
    private long lineEnds;
    private char previous = '\n';

    void scan(Reader reader) throws IOException {
      char[] buffer = new char[8192];
      for (int length; (length = reader.read(buffer)) > 0; ) {
        scan(buffer, length);
      }
    }

    private void scan(char[] buffer, int length) {
      for (int i = 0; i < length; i++) {
        char c = buffer[i];
        if (c < '-' || c > '9') {
          note(c, i > 0 ? buffer[i - 1] : previous);
        }
      }
      previous = buffer[length - 1];
    }

    private void note(char c, char before) {
      if (c == '\r' || (c == '\n' && before != '\r')) {
        lineEnds++;
      } else if (c == UNDECODABLE || c == 0) {
        undecodableLine = undecodableLine > 0 ? undecodableLine : lineEnds + 1;
      } else if (c < seen.length) {
        seen[c] = true;
      } else {
        beyondAscii = true;
      }
    }

    long lineCount() {
      return previous == '\n' || previous == '\r' ? lineEnds : lineEnds + 1;
    }
  }
}
