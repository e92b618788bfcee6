package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses among starts that fit equally well because the formula has a symmetry, so that every
 * group gets the same one: positive where the sign makes no difference, the larger value for the
 * name that sorts first (ka above ke, k1 above k2), and like terms such as peaks in rising order.
 */
final class Twins {
  /** Every pair is tried, so larger searches are left as they end. */
  private static final int MAX_PARAMETERS = 12;

  private final Plan plan;
  private final Projection projection;

  Twins(Plan plan, Projection projection) {
    this.plan = plan;
    this.projection = projection;
  }

  Candidate usual(Candidate found) {
    Candidate usual = found;
    for (int j : plan.nonlinear) {
      if (usual.values()[j] < 0) {
        double[] mirrored = usual.values().clone();
        mirrored[j] = -mirrored[j];
        usual = ifAsGood(mirrored, usual);
      }
    }
    return plan.curves.isEmpty() && plan.nonlinear.length <= MAX_PARAMETERS
        ? ordered(usual)
        : usual;
  }

  private Candidate ordered(Candidate found) {
    Candidate ordered = found;
    List<Integer> byName = plan.nonlinearByName;
    for (int a = 0; a < byName.size(); a++) {
      for (int later : byName.subList(a + 1, byName.size())) {
        ordered = withSmallerFirst(new int[] {later}, new int[] {byName.get(a)}, ordered);
      }
    }
    List<int[]> terms = new ArrayList<>();
    for (BitSet term : plan.terms) {
      terms.add(term.stream().toArray());
    }
    for (int a = 0; a < terms.size(); a++) {
      for (int[] later : terms.subList(a + 1, terms.size())) {
        if (later.length > 1 && later.length == terms.get(a).length) {
          ordered = withSmallerFirst(terms.get(a), later, ordered);
        }
      }
    }
    return ordered;
  }

  /** Exchanges two lists of parameters if the first begins with the larger value. */
  private Candidate withSmallerFirst(int[] first, int[] second, Candidate current) {
    double[] values = current.values();
    if (values[first[0]] <= values[second[0]]) {
      return current;
    }
    double[] exchanged = values.clone();
    for (int k = 0; k < first.length; k++) {
      exchanged[first[k]] = values[second[k]];
      exchanged[second[k]] = values[first[k]];
    }
    return ifAsGood(exchanged, current);
  }

  private Candidate ifAsGood(double[] values, Candidate current) {
    for (int j : plan.nonlinear) {
      if (!projection.allows(j, values[j])) {
        return current;
      }
    }
    Candidate twin = projection.solve(values);
    return current.clearlyBeats(twin) ? current : twin;
  }
}
