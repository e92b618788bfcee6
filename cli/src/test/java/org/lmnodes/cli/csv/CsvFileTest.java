package org.lmnodes.cli.csv;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lmnodes.InputException;
import org.lmnodes.table.Column;
import org.lmnodes.table.Field;
import org.lmnodes.table.Table;

class CsvFileTest {
  private static final String CLEAN = "g,x,y\né,0.5,1200\n007,-2,3.25\n";
  private static final String EUROPEAN = "g;x;y\né;0,5;1200\n007;-2;3,25\n";

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  static Stream<Arguments> savedForms() {
    return Stream.of(
        form("clean", CLEAN),
        form("byte-order mark", "\uFEFF" + CLEAN),
        argumentSet("UTF-16 with tabs", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE)),
        argumentSet("UTF-16 without a mark", CLEAN.getBytes(UTF_16BE)),
        argumentSet("Windows-1252", CLEAN.getBytes(ISO_8859_1)),
        form("CRLF", CLEAN.replace("\n", "\r\n")),
        form("CR", CLEAN.replace("\n", "\r")),
        form("no last line end", CLEAN.strip()),
        form("decomposed accent", CLEAN.replace("é", "e\u0301")),
        form("semicolons", CLEAN.replace(',', ';')),
        form("decimal commas", EUROPEAN),
        form("decimal commas and tabs", EUROPEAN.replace(';', '\t')),
        form("quoted decimal commas", "g,x,y\né,\"0,5\",1200\n007,-2,\"3,25\"\n"),
        form("thousands points", EUROPEAN.replace("1200", "1.200")),
        form("thousands commas", CLEAN.replace("1200", "\"1,200\"")),
        form("thousands spaces", EUROPEAN.replace("1200", "1\u00A0200")),
        form("typographic minus", CLEAN.replace('-', '−')),
        form("full-width digits", CLEAN.replace("1200", "１２００")),
        form("aligned with spaces", "  g    x     y\n  é  0.5  1200\n007   -2  3.25\n"),
        form("padded quotes", CLEAN.replaceAll("[^,\n]+", " \"$0\" ")),
        form("cased and padded names", CLEAN.replace("g,x,y", "G , X\u00A0,Y ")),
        form("blank rows", "\n" + CLEAN.replace("\n", "\n  \n,,\n")),
        form("trailing separators", CLEAN.replace("\n", ",\n")),
        form("titles", "Run 7, plate 2, cold\n\"Raw\" data\nTemperature,25\n\n" + CLEAN),
        form("titles with commas", "a, b, c\nd, e, f\n" + EUROPEAN),
        form("a title that names a column", "y,,\n" + CLEAN),
        form("Excel's separator line", "sep=;\n" + EUROPEAN),
        form("units", CLEAN.replace("y\n", "y\n,1/s,m2\n")),
        form("code fence", "```csv\n" + CLEAN + "```\n"),
        form("notes", ",g,x,y,n,n\n1,é,0.5,1200,\"a\nb; c\",5\" tall\n2,007,-2,3.25,,\n"));
  }

  private static Arguments form(String name, String text) {
    return argumentSet(name, text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileAsPeopleSaveItGivesTheCleanTable(byte[] content) {
    Table table = read(content, CsvOptions.DETECT);
    assertThat(table.column("g").labels().levels()).containsExactly("é", "007");
    assertThat(table.column("x").numbers()).containsExactly(0.5, -2);
    assertThat(table.column("y").numbers()).containsExactly(1200, 3.25);
  }

  @Test
  void aCleanFileNeedsNoNoticeAndEachGuessGetsOne() {
    read(CLEAN);
    read(EUROPEAN);
    assertThat(notices).isEmpty();
    read(("Title\n" + CLEAN.replace("y\n", "y\n,s,m\n")).getBytes(ISO_8859_1), CsvOptions.DETECT);
    assertThat(notices)
        .satisfiesExactly(
            notice -> assertThat(notice).contains("line 4", "Windows-1252"),
            notice -> assertThat(notice).contains("line 2", "header"),
            notice -> assertThat(notice).contains("line 3", "units"));
  }

  static Stream<Arguments> refusedForms() {
    return Stream.of(
        refused("", "is empty"),
        refused("1,2\n3,4\n", "line 1 holds numbers", "--header-line 1"),
        refused("x,y\n1,2\n3,about 4\n", "line 3, column 'y'", "--na 'about 4'", "--skip 3"),
        refused("x,y\n<0.1,<0.2\n1,2\n", "line 2, column 'x'"),
        refused("x,y\n1,#DIV/0!\n2,3\n", "line 2, column 'y'", "--na"),
        refused("x,y\n1,low\n2,high\n", "line 2, column 'y'", "most cells"),
        refused("x,y\n1,\"1,500\"\n", "line 2, column 'y'", "1.500 or 1500", "--decimal"),
        refused("x;y\n1;1.500\n", "line 2, column 'y'", "1.500 or 1500"),
        refused("x;y\n0,5;1\n2;0.25\n", "line 3, column 'y'", "0,5 on line 2"),
        refused("x,y\n1,2\n3,4,5\n", "line 3 has 3 cells", "decimal comma"),
        refused("x,y\n1,2\n3\n4,5\n", "line 3 has 1 cell", "--fill"),
        refused("x,y,x\n1,2,3\n", "columns 1 and 3", "'x'"),
        refused("x,y,n\n1,2,\"a\"b\n3,4,c\n", "line 2", "quote"),
        refused("x,y,n\n1,2,\"open\n3,4,c\n5,6,d\n", "line 2, column 'n'", "quote"),
        refused("x,y,n\n1,2,a\n3,4,\"\n5,6,\"\n7,8,b\n", "line 3, column 'n'", "quote"),
        refused("n,x,y\na,1,2\nb,3,4\nTotal,4,6\nMean,2,3\n", "line 4", "--skip 4-"),
        refused("x,y,n\n1,2,a\n3,4,b\n2,3,MEAN:\n1,1,SD\n", "line 4 looks like a summary"),
        refused("PK\3\4", "workbook"));
  }

  private static Arguments refused(String text, String... message) {
    return argumentSet(message[0], text, message);
  }

  @ParameterizedTest
  @MethodSource("refusedForms")
  void whatCouldBeMisreadIsRefusedWithItsPlace(String text, String[] message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"5d", "1f", "0x1p3", "10²", "12%", "(5)", "5-", "1e", "-", "1 2", "1.2.3"})
  void whatOnlyResemblesANumberIsNone(String cell) {
    assertThatThrownBy(() -> read("x,y\n1,2\n3," + cell)).hasMessageContaining("not a number");
  }

  @Test
  void theUsualWordsForMissingAndInfiniteValuesAreKnown() {
    assertThat(read("x,y\n1,NA\n2,#N/A\n3,\n4,NaN\n5,-Inf\n").column("y").numbers())
        .containsExactly(NaN, NaN, NaN, NaN, Double.NEGATIVE_INFINITY);
  }

  @Test
  void aLateCellSettlesTheDecimalMarkOfEarlyOnes() {
    Table table = read("x\ty\n" + "1\t1.500\n".repeat(500) + "2\t0,5\n");
    assertThat(table.column("y").numbers()).startsWith(1500).endsWith(0.5);
  }

  @Test
  void aSingleColumnMayHaveDecimalCommas() {
    assertThat(read("y\n1,5\n2,25\n").column("y").numbers()).containsExactly(1.5, 2.25);
  }

  @Test
  void aSecondHeaderNeverTurnsTheRowsAboveItIntoTitles() {
    assertThatThrownBy(() -> read("x,y\n1,2\nx,y,z\n3,4,5\n")).hasMessageContaining("line 3");
  }

  @Test
  void labelsThatAreAlsoNamesInTheModelDoNotMakeARowTheHeader() {
    assertThat(read("plate,well,x\nA,G,1\nA,Y,2\n").column("x").numbers()).containsExactly(1, 2);
  }

  @Test
  void aLabelThatReadsLikeASummaryIsDataIfItRepeats() {
    assertThat(read("g,y\nTotal,1\nBound,2\nBound,3\nTotal,4\n").rowCount()).isEqualTo(4);
  }

  @Test
  void optionsSettleWhatTheFileLeavesOpen() {
    String text = "x:y\ng:x:y\nNA:1.500:-999\nskip this\nł:2\nTotal:3:4\n";
    Charset polish = Charset.forName("windows-1250");
    Table table =
        read(
            text.getBytes(polish),
            new CsvOptions(polish, ':', ',', 2, Set.of("-999"), LineSet.parse("4"), true));
    assertThat(table.column("g").labels().levels()).containsExactly("NA", "ł", "Total");
    assertThat(table.column("x").numbers()).containsExactly(1500, 2, 3);
    assertThat(table.column("y").numbers()).containsExactly(NaN, NaN, 4);
  }

  @Test
  void mixedEncodingsAreNotGuessedAt() {
    byte[] mixed = "g,y\n\303\251,1\n\351,2\n".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(mixed, CsvOptions.DETECT))
        .hasMessageContainingAll("line 3", "--encoding");
  }

  @Test
  void rowsAreNamedByTheirLines() {
    Table table = read("Title\nx,y,n\n1,2,\n\n3,4,\"a\nb\"\n5,6,\n7,8,\n");
    assertThat(Stream.of(0, 1, 2, 3).map(table::rowName))
        .containsExactly("line 3", "line 5", "line 7", "line 8");
  }

  @Test
  void labelsThatAreEqualAsNumbersStayApartWithANotice() {
    assertThat(read("g,y\n1,1\n1.0,2\n").column("g").labels().levels()).containsExactly("1", "1.0");
    assertThat(notices).singleElement().asString().contains("1 and 1.0");
  }

  @Test
  void aColumnHasTheTypeOfMostOfItsCells() {
    CsvFile file =
        open("x,y,g\n1,TRUE,a\nn.d.,FALSE,b\n3,NA,7\n".getBytes(UTF_8), CsvOptions.DETECT);
    assertThat(file.schema().fields())
        .extracting(Field::type)
        .containsExactly(Field.Type.NUMBER, Field.Type.BOOLEAN, Field.Type.TEXT);
    assertThat(file.read(file.schema().fields().subList(1, 2), Set.of()).column("y").numbers())
        .containsExactly(1, 0, NaN);
  }

  private Table read(String text) {
    return read(text.getBytes(UTF_8), CsvOptions.DETECT);
  }

  /** Reads g as text, and x and y as numbers, as far as the file has them. */
  private Table read(byte[] content, CsvOptions options) {
    CsvFile file = open(content, options);
    List<Column> columns = new ArrayList<>();
    List<String> names =
        Stream.of("g", "x", "y").filter(name -> file.schema().match(name).isPresent()).toList();
    List<Field> fields = new ArrayList<>();
    for (String name : names) {
      String actual = file.schema().match(name).orElseThrow().name();
      fields.add(new Field(actual, name.equals("g") ? Field.Type.TEXT : Field.Type.NUMBER));
    }
    Table table = file.read(fields, Set.of());
    for (int i = 0; i < names.size(); i++) {
      columns.add(table.columns().get(i).named(names.get(i)));
    }
    return new Table(columns, table.rowCount(), table::rowName);
  }

  private CsvFile open(byte[] content, CsvOptions options) {
    try {
      Path path = Files.write(folder.resolve("data.csv"), content);
      return new CsvFile(path, options, new Vocabulary(List.of("y ~ a*x", "g")), notices::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
