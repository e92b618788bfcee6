package org.lmnodes.benchmarks;

import java.util.List;

/** One problem, and those who solve it. The others' times are set against the first one's. */
public record Work(
    String name, String description, List<Contender> contenders, boolean needsReferenceData) {

  public Work(String name, String description, Contender... contenders) {
    this(name, description, List.of(contenders), false);
  }

  /** This work, to be skipped where the public reference data are absent. */
  public Work withReferenceData() {
    return new Work(name, description, contenders, true);
  }
}
