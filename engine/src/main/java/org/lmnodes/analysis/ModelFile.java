package org.lmnodes.analysis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.lmnodes.InputException;
import org.lmnodes.inference.Fit;
import org.lmnodes.inference.Uncertain;
import org.lmnodes.solver.Status;
import org.lmnodes.table.Field;

/**
 * The stored form of a fitted model: JSON Lines, so that it is written group by group. The first
 * line is the spec with the format's version, each further one a group, and the last counts them,
 * which shows that the file is whole. A number that does not exist is null.
 */
final class ModelFile {
  private static final String FORMAT = "lmnodes-model";
  private static final int VERSION = 1;

  private ModelFile() {}

  static String header(ModelSpec spec) {
    ModelSpec.Content content = spec.content();
    JsonArray columns = new JsonArray();
    for (Field field : content.columns()) {
      JsonObject column = new JsonObject();
      column.addProperty("name", field.name());
      column.addProperty("type", field.type().name().toLowerCase(Locale.ROOT));
      columns.add(column);
    }
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    json.addProperty("learner", content.learner().name().toLowerCase(Locale.ROOT));
    json.addProperty("model", content.model());
    json.add("declared", array(content.declared()));
    json.addProperty("weights", content.weights());
    json.addProperty("sigma", content.sigma());
    json.add("groups", array(content.groups()));
    json.add("columns", columns);
    json.add("parameters", array(content.parameters()));
    return json + "\n";
  }

  /** Spelt out, since a tree of JSON objects would take longer than a small fit. */
  static String line(GroupKey key, Fit fit) {
    Uncertain parameters = fit.parameters();
    StringJoiner labels = new StringJoiner(",", "[", "]");
    for (Optional<String> label : key.labels()) {
      labels.add(label.isPresent() ? new JsonPrimitive(label.get()).toString() : "null");
    }
    return ("{\"group\":" + labels)
        + (",\"status\":\"" + fit.estimate().status().label() + "\"")
        + (",\"values\":" + spell(parameters.values()))
        + (",\"covariance\":" + spell(parameters.covariance()))
        + (",\"errorVariance\":" + spell(parameters.errorVariance()))
        + (",\"df\":" + spell(parameters.degreesOfFreedom()) + "}\n");
  }

  static String footer(int groups) {
    return "{\"groupCount\":" + groups + "}\n";
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  private static String spell(double[] numbers) {
    StringJoiner array = new StringJoiner(",", "[", "]");
    for (double number : numbers) {
      array.add(spell(number));
    }
    return array.toString();
  }

  private static String spell(double number) {
    return Double.isFinite(number) ? Double.toString(number) : "null";
  }

  static ModelSpec readHeader(String line) {
    return parse(line.replaceFirst("^\\uFEFF", ""), 1, ModelFile::spec);
  }

  static FittedModel read(BufferedReader text) throws IOException {
    ModelSpec spec = readHeader(Optional.ofNullable(text.readLine()).orElse(""));
    Map<GroupKey, FittedModel.Entry> entries = new HashMap<>();
    int number = 1;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (parse(line, ++number, json -> readInto(entries, json, spec.content()))) {
        return new FittedModel(spec, entries);
      }
    }
    throw new InputException("The saved model is incomplete: it ends after line " + number + ".");
  }

  private static <T> T parse(String line, int number, Function<JsonObject, T> reader) {
    try {
      return reader.apply(JsonParser.parseString(line).getAsJsonObject());
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException e) {
      throw new InputException("The saved model is damaged in line " + number + ".", e);
    }
  }

  private static ModelSpec spec(JsonObject json) {
    require(FORMAT.equals(member(json, "format").getAsString()));
    int version = member(json, "version").getAsInt();
    if (version > VERSION) {
      throw new InputException(
          "The model was saved by a newer release of LM Nodes, in format "
              + version
              + ". Update to read it.");
    }
    return new ModelSpec(
        new ModelSpec.Content(
            Learner.valueOf(member(json, "learner").getAsString().toUpperCase(Locale.ROOT)),
            member(json, "model").getAsString(),
            list(json, "declared", JsonElement::getAsString),
            member(json, "weights").getAsString(),
            member(json, "sigma").getAsString(),
            list(json, "groups", JsonElement::getAsString),
            list(json, "columns", column -> field(column.getAsJsonObject())),
            list(json, "parameters", JsonElement::getAsString)));
  }

  private static Field field(JsonObject json) {
    return new Field(
        member(json, "name").getAsString(),
        Field.Type.valueOf(member(json, "type").getAsString().toUpperCase(Locale.ROOT)));
  }

  /** Reads a group, or else the last line, and says whether it was that. */
  private static boolean readInto(
      Map<GroupKey, FittedModel.Entry> entries, JsonObject json, ModelSpec.Content spec) {
    if (json.has("groupCount")) {
      require(member(json, "groupCount").getAsInt() == entries.size());
      return true;
    }
    List<Optional<String>> labels =
        list(
            json,
            "group",
            label -> label.isJsonNull() ? Optional.empty() : Optional.of(label.getAsString()));
    int size = spec.parameters().size();
    JsonElement df = member(json, "df");
    Uncertain parameters =
        new Uncertain(
            numbers(json, "values", size),
            numbers(json, "covariance", Uncertain.triangle(size)),
            number(member(json, "errorVariance")),
            df.isJsonNull() ? Double.POSITIVE_INFINITY : df.getAsDouble());
    require(labels.size() == spec.groups().size());
    entries.put(
        new GroupKey(labels),
        new FittedModel.Entry(Status.ofLabel(member(json, "status").getAsString()), parameters));
    return false;
  }

  private static double[] numbers(JsonObject json, String name, int size) {
    List<JsonElement> elements = member(json, name).getAsJsonArray().asList();
    require(elements.size() == size);
    return elements.stream().mapToDouble(ModelFile::number).toArray();
  }

  private static double number(JsonElement element) {
    return element.isJsonNull() ? Double.NaN : element.getAsDouble();
  }

  private static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> reader) {
    return member(json, name).getAsJsonArray().asList().stream().map(reader).toList();
  }

  private static JsonElement member(JsonObject json, String name) {
    return Optional.ofNullable(json.get(name))
        .orElseThrow(() -> new JsonParseException("No member " + name));
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new JsonParseException("The members do not agree with each other");
    }
  }
}
