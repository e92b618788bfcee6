package org.lmnodes.model.likelihood;

import org.lmnodes.formula.Law;
import org.lmnodes.formula.Model;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/** Starts for the parameters in one distribution's arguments. */
record LawStart(Model model, int term, Law law) {
  void fill(TermRows rows, double[] start, Bounds bounds, Workers workers) {}
}
