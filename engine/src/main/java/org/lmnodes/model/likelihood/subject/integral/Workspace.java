package org.lmnodes.model.likelihood.subject.integral;

import java.util.IdentityHashMap;
import org.lmnodes.formula.kernel.Evaluator;
import org.lmnodes.formula.kernel.Kernel;

/** The evaluators and scratch space of one thread at a time. */
final class Workspace {
  /** For each subject that a block of rows touches, where its rows begin in the block. */
  final int[] segments = new int[Panel.CHUNK_SUBJECTS + 1];

  private final IdentityHashMap<Kernel, Evaluator> evaluators = new IdentityHashMap<>();
  private final IdentityHashMap<Kernel, double[]> points = new IdentityHashMap<>();

  /** A kernel's evaluator at these parameters. The array must not change once it has been here. */
  Evaluator evaluator(Kernel kernel, double[] parameters) {
    Evaluator evaluator = evaluators.computeIfAbsent(kernel, Kernel::evaluator);
    if (points.put(kernel, parameters) != parameters) {
      evaluator.setParameters(parameters);
    }
    return evaluator;
  }
}
