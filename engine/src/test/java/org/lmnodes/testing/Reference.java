package org.lmnodes.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;
import org.opentest4j.TestAbortedException;

/**
 * The public data sets with known answers, which lie outside the repository. Where they are absent
 * a test that asks for one is skipped, or fails if {@code reference.required} is set.
 */
public final class Reference {
  private static final Path ROOT =
      Path.of(System.getProperty("reference.dir", "../shared/reference")).normalize();

  private Reference() {}

  /** The path of a file, given as in "nist/Misra1a.csv". */
  public static Path path(String file) {
    if (!Files.isDirectory(ROOT)) {
      String message = "The reference data are not at " + ROOT;
      if (Boolean.getBoolean("reference.required")) {
        throw new IllegalStateException(message);
      }
      System.err.println("SKIPPED: " + message + "; a test needs " + file);
      throw new TestAbortedException(message);
    }
    return ROOT.resolve(file);
  }

  /** A JSON file's top-level object. */
  public static JsonObject json(String file) {
    return JsonParser.parseString(read(file)).getAsJsonObject();
  }

  /** The problems of a folder: "nist", "fit", "likelihood" or "mgh". */
  public static List<JsonObject> problems(String folder) {
    return json(folder + "/problems.json").getAsJsonArray("problems").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** The problem of this name. */
  public static JsonObject problem(String folder, String name) {
    return problems(folder).stream()
        .filter(problem -> problem.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** A JSON object of numbers, in its order; null is NaN. */
  public static Map<String, Double> values(JsonElement object) {
    Map<String, Double> values = new LinkedHashMap<>();
    object
        .getAsJsonObject()
        .asMap()
        .forEach(
            (key, value) -> values.put(key, value.isJsonNull() ? Double.NaN : value.getAsDouble()));
    return values;
  }

  /** The data of a problem of this folder. */
  public static Table data(String folder, JsonObject problem) {
    return table(folder + "/" + problem.get("data").getAsString());
  }

  /** One of the CSV files, none of which has a quoted comma. */
  public static Table table(String file) {
    List<String[]> lines = read(file).replace("\"", "").lines().map(l -> l.split(",", -1)).toList();
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < lines.get(0).length; c++) {
      int index = c;
      columns.add(column(lines.get(0)[c], lines.stream().skip(1).map(l -> l[index]).toList()));
    }
    return Table.of(columns);
  }

  private static Column column(String name, List<String> cells) {
    try {
      return Column.ofNumbers(
          name,
          cells.stream()
              .mapToDouble(c -> c.isEmpty() ? Double.NaN : Double.parseDouble(c))
              .toArray());
    } catch (NumberFormatException notNumbers) {
      return Column.ofText(name, cells.stream().map(c -> c.isEmpty() ? null : c).toList());
    }
  }

  private static String read(String file) {
    try {
      return Files.readString(path(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
