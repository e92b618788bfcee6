package org.lmnodes.model.global;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Expansion;
import org.lmnodes.parallel.Workers;

/**
 * The objective of a global fit as a function of the shared parameters alone, each group's own
 * being at their optimum. Its Hessian is the sum of the groups' Schur complements. Every group
 * starts from where the tangent at the best point so far says that its optimum has moved.
 */
final class SharedObjective {
  /** A group's share of the gradient and the Hessian. */
  private record Term(double[] gradient, DMatrixRMaj hessian, DMatrixRMaj tangent) {}

  private final Groups groups;
  private Slice anchor;
  private List<Optional<Term>> anchorTerms = List.of();
  private Slice last;

  /** The objective over those groups that have a fit at the start. */
  SharedObjective(Groups groups, Slice start) {
    this.groups = groups;
    this.anchor = start;
    this.last = start;
  }

  /** The value, or NaN if one of the groups cannot be computed. */
  double value(double[] shared) {
    Slice slice = slice(shared);
    return slice.fitted() == anchor.fitted() ? slice.objective() : Double.NaN;
  }

  /** The groups' optima at these shared values. */
  Slice slice(double[] shared) {
    if (Arrays.equals(shared, anchor.shared())) {
      return anchor;
    }
    if (!Arrays.equals(shared, last.shared())) {
      last = new Slice(shared.clone(), groups.map((g, inner) -> follow(g, shared, inner)));
    }
    return last;
  }

  private Estimate follow(int g, double[] shared, Workers inner) {
    Estimate from = anchor.estimates().get(g);
    if (!from.hasValues()) {
      return from;
    }
    if (from.status().converged() && !anchorTerms.isEmpty()) {
      DMatrixRMaj tangent = anchorTerms.get(g).orElseThrow().tangent();
      double[] predicted = from.values().clone();
      for (int j = 0; j < predicted.length; j++) {
        for (int s = 0; s < shared.length; s++) {
          predicted[j] += tangent.get(j, s) * (shared[s] - anchor.shared()[s]);
        }
      }
      Estimate estimate = groups.refine(g, predicted, shared, inner);
      if (estimate.status().converged()) {
        return estimate;
      }
    }
    return groups.refine(g, from.values(), shared, inner);
  }

  /** Adds the gradient and the Hessian to the given arrays. */
  void derivatives(double[] shared, double[] gradient, double[][] hessian) {
    Slice slice = slice(shared);
    List<Optional<Term>> terms =
        groups.map(
            (g, inner) ->
                Optional.of(slice.estimates().get(g))
                    .filter(Estimate::hasValues)
                    .map(e -> term(g, e, inner)));
    for (Term term : terms.stream().flatMap(Optional::stream).toList()) {
      for (int s = 0; s < shared.length; s++) {
        gradient[s] += term.gradient()[s];
        for (int t = 0; t < shared.length; t++) {
          hessian[s][t] += term.hessian().get(Math.max(s, t), Math.min(s, t));
        }
      }
    }
    if (Slice.BEST_FIRST.compare(slice, anchor) <= 0) {
      anchor = slice;
      anchorTerms = terms;
    }
  }

  private Term term(int g, Estimate estimate, Workers inner) {
    Expansion expansion = groups.expand(g, estimate, inner);
    Design design = groups.design();
    Elimination elimination =
        Elimination.of(expansion.hessian(), design.own(estimate.states()), design.shared());
    // The own parameters' slopes are 0 but for rounding, and that is corrected along the tangent.
    double[] gradient = groups.shared(expansion.gradient());
    for (int s = 0; s < gradient.length; s++) {
      for (int k = 0; k < elimination.own().length; k++) {
        gradient[s] +=
            elimination.response().get(k, s) * expansion.gradient()[elimination.own()[k]];
      }
    }
    return new Term(
        gradient, elimination.remainder(), elimination.tangent(estimate.values().length));
  }
}
