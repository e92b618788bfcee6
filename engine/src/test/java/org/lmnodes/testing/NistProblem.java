package org.lmnodes.testing;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lmnodes.analysis.Results;
import org.lmnodes.table.Table;

/** One of NIST's 27 nonlinear regression problems, with its certified answer. */
public final class NistProblem {
  /** NIST certifies this many digits. */
  private static final double DIGITS = 11;

  private final JsonObject entry;
  private final Table data;
  private final List<String> names;

  private NistProblem(JsonObject entry) {
    this.entry = entry;
    data = Reference.data("nist", entry);
    names = List.copyOf(Reference.values(entry.get("certified")).keySet());
  }

  /** All of them. */
  public static List<NistProblem> all() {
    return Reference.problems("nist").stream().map(NistProblem::new).toList();
  }

  /** NIST's two starts, as the text of the start setting. */
  public List<String> starts() {
    return List.of(start(entry.get("start1")), start(entry.get("start2")));
  }

  /** Twenty random starts around NIST's first. */
  public List<String> hardStarts() {
    return Reference.json("nist/hard_starts.json").getAsJsonArray(toString()).asList().stream()
        .map(this::start)
        .toList();
  }

  /** A fit with options as in {@link Analyses}. */
  public Results fit(String start, String... options) {
    return Analyses.fit(data, entry.get("formula").getAsString(), start, options);
  }

  /** The certified sum of squares. */
  public double rss() {
    return entry.get("rss").getAsDouble();
  }

  /** Whether a fit has reached the certified sum of squares. */
  public boolean isBestFit(Results fit) {
    return fit.diagnostic("RSS") <= rss() * (1 + 1e-6) + 1e-20;
  }

  /** The correct digits of the worst estimate. */
  public double digits(Results fit) {
    return digits(fit, "certified", "Estimate");
  }

  /** The correct digits of the worst standard error. */
  public double standardErrorDigits(Results fit) {
    return digits(fit, "certified_sd", "Std. Err.");
  }

  /** Whether the residuals are so near rounding that the standard errors have few digits. */
  public boolean hasRoundingResiduals() {
    return entry.get("rss_at_certified").getAsDouble() > 2 * rss();
  }

  @Override
  public String toString() {
    return entry.get("name").getAsString();
  }

  private double digits(Results fit, String key, String column) {
    double worst = 0;
    for (Map.Entry<String, Double> certified : Reference.values(entry.get(key)).entrySet()) {
      double error = fit.parameter(certified.getKey(), column) / certified.getValue() - 1;
      worst = Math.max(worst, Math.abs(error));
    }
    return worst < 1 ? Math.min(DIGITS, -Math.log10(worst)) : 0;
  }

  private String start(JsonElement values) {
    return IntStream.range(0, names.size())
        .mapToObj(
            j ->
                names.get(j)
                    + "="
                    + (values.isJsonArray()
                        ? values.getAsJsonArray().get(j)
                        : values.getAsJsonObject().get(names.get(j))))
        .collect(Collectors.joining(","));
  }
}
