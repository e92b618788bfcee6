package org.lmnodes.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

class TableWriterTest {
  @Test
  void textThatASpreadsheetWouldRunIsEscapedAndNumbersAreNot() throws IOException {
    Table table =
        Table.of(
            Column.ofText("=g", Arrays.asList("=1+1", "@cmd", "-2", "a,b", null)),
            Column.ofNumbers("y", -0.1, 1e-300, 3, Double.NaN, Double.NEGATIVE_INFINITY));
    assertThat(write(table))
        .isEqualTo("'=g,y\n'=1+1,-0.1\n'@cmd,1.0E-300\n-2,3\n\"a,b\",\n,-Infinity\n");
  }

  @Property(tries = 300, seed = "1")
  void whatIsWrittenIsReadBack(@ForAll("labels") String label, @ForAll long bits)
      throws IOException {
    double value = Double.longBitsToDouble(bits) + 0.0; // A table has no negative zero.
    Table table =
        Table.of(
            Column.ofNumbers("x", 1),
            Column.ofText("g", List.of(label)),
            Column.ofNumbers("y", value));
    Path file = Files.writeString(Files.createTempFile("lm-", ".csv"), write(table));
    try {
      Vocabulary names = new Vocabulary(table.schema().names());
      Table read =
          new CsvFile(file, CsvOptions.DETECT, names, notice -> {})
              .read(table.schema().fields(), Set.of());
      assertThat(read.column("g").text(0)).isEqualTo(label);
      assertThat(read.column("y").numbers()).containsExactly(value);
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<String> labels() {
    return Arbitraries.of("'", "=", "+", "-", "@", "\"", ",", ";", "NA", "#N/A", "0", "é", "a\nb")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  private static String write(Table table) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TableWriter writer = new TableWriter(bytes, table.schema().names());
    writer.write(table);
    writer.flush();
    return bytes.toString(UTF_8);
  }
}
