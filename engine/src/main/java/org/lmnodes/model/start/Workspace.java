package org.lmnodes.model.start;

import org.lmnodes.formula.kernel.Evaluator;

/** One thread's evaluators for a plan, kept from one group of rows to the next. */
final class Workspace {
  /** The rows at which a proposal looks at the formula's parts. */
  static final int PROBE_ROWS = 8;

  final Plan plan;
  final Evaluator basis;
  final Evaluator slopes;
  final Evaluator parts;

  Workspace(Plan plan, int rows) {
    this.plan = plan;
    basis = plan.basis.evaluator(rows);
    slopes = plan.slopes.evaluator(rows);
    parts = plan.parts.evaluator(PROBE_ROWS);
  }

  boolean serves(Plan wanted, int rows) {
    return plan.equals(wanted) && rows <= basis.capacity();
  }
}
