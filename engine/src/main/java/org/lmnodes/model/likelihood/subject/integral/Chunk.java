package org.lmnodes.model.likelihood.subject.integral;

import org.lmnodes.parallel.Workers;

/**
 * Consecutive subjects of a panel, with all that one thread needs to evaluate them at a point.
 *
 * @param from the first subject
 * @param size the number of subjects, and so of lanes
 */
record Chunk(
    Panel panel, int from, int size, double[] parameters, Workspace workspace, Workers workers) {
  double[] weights() {
    return panel.weights(from, from + size);
  }
}
