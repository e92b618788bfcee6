package org.lmnodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A run of the command line inside the test's own process. */
record Lm(Exit exit, String out, String err) {
  static Lm run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    Exit exit = Main.run(new Terminal(out, err, UTF_8), words);
    return new Lm(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  Lm succeeds() {
    assertThat(exit).as(out + err).isEqualTo(Exit.SUCCESS);
    return this;
  }

  /** Asserts that the input was refused, with one message that has all these parts. */
  void isRefused(String... parts) {
    assertThat(exit).as(out + err).isEqualTo(Exit.UNUSABLE_INPUT);
    assertThat(out).isEmpty();
    assertThat(err).containsOnlyOnce("Error: ").contains(parts).doesNotContain("Exception");
  }

  static List<String> column(Path file, String name) throws IOException {
    return column(Files.readString(file), name);
  }

  static List<String> column(String csv, String name) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream().map(r -> r.getField(name)).toList();
  }

  static double[] numbers(List<String> cells) {
    return cells.stream().mapToDouble(Double::parseDouble).toArray();
  }
}
