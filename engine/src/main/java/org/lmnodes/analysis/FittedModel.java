package org.lmnodes.analysis;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Optional;
import org.lmnodes.InputException;
import org.lmnodes.inference.Uncertain;
import org.lmnodes.solver.Status;

/** A model with each group's estimates and their covariance, as a {@link Predictor} uses it. */
public final class FittedModel {
  /** One group's fit. */
  record Entry(Status status, Uncertain parameters) {}

  private final ModelSpec spec;
  private final ByGroup<Entry> entries;

  FittedModel(ModelSpec spec, Map<GroupKey, Entry> entries) {
    this.spec = spec;
    this.entries = new ByGroup<>(entries);
  }

  /**
   * Reads the text that a run gave to {@link ResultSink#modelText}, in this release or an earlier
   * one. The reader is left open.
   *
   * @throws InputException if the text is damaged or from a newer release
   */
  public static FittedModel read(Reader text) throws IOException {
    return ModelFile.read(new BufferedReader(text));
  }

  /** The model without its numbers. */
  public ModelSpec spec() {
    return spec;
  }

  Optional<Entry> find(GroupKey key) {
    return entries.find(key);
  }
}
