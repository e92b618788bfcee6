package org.lmnodes.model.likelihood.subject;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.formula.Likelihood;
import org.lmnodes.formula.Term;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;

/** The parameters that vanish with the random effects, such as w in w·u. */
final class Loadings {
  private final BitSet all = new BitSet();
  private final BitSet leading = new BitSet();

  Loadings(Likelihood text, int effects) {
    Graph graph = text.graph();
    Map<Expr, Expr> zeros = new HashMap<>();
    for (int k = 0; k < effects; k++) {
      zeros.put(graph.input(k), graph.constant(0));
    }
    List<Expr> densities = text.terms().stream().flatMap(t -> t.logDensity().stream()).toList();
    densities.forEach(density -> all.or(density.parameters()));
    graph.substitute(densities, zeros).forEach(pooled -> all.andNot(pooled.parameters()));

    BitSet unseen = new BitSet();
    unseen.set(0, effects);
    for (Term term : text.terms().stream().sorted(Comparator.comparing(Term::once)).toList()) {
      if (term.logDensity().stream().anyMatch(density -> density.inputs().intersects(unseen))) {
        term.logDensity().forEach(density -> leading.or(density.parameters()));
      }
      term.logDensity().forEach(density -> unseen.andNot(density.inputs()));
    }
  }

  boolean contains(int parameter) {
    return all.get(parameter);
  }

  /**
   * A loading's start. It is 1 in the first term that an effect enters, where 0 would hide the
   * effect, and 0 in later terms, where its unit is unknown.
   */
  double start(int parameter) {
    return leading.get(parameter) ? 1 : 0;
  }
}
