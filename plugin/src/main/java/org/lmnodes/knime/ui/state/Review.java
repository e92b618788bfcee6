package org.lmnodes.knime.ui.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the engine says about a learner's settings, before any row is read.
 *
 * @param text the model's text, to which the findings' spans refer
 * @param findings the gravest first
 * @param roles the grid's names in order, unless the text is too broken to tell them
 */
record Review(String text, List<Finding> findings, Optional<Map<String, Role>> roles) {
  /** Before anything has been looked at. */
  static final Review NONE = new Review("", List.of(), Optional.empty());
}
