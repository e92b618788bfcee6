package org.lmnodes.model.likelihood.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.formula.Classes;
import org.lmnodes.formula.Classes.Family;
import org.lmnodes.solver.Bounds;

/**
 * Numbers the classes by their first class-specific parameter, ascending. Only those change places
 * that neither the text nor the user's start values, bounds and fixed values tell apart.
 */
final class ClassOrder {
  private final Classes classes;
  private final List<Family> families;
  private final double[] given;
  private final Bounds bounds;

  ClassOrder(Classes classes, List<Family> families, double[] given, Bounds bounds) {
    this.classes = classes;
    this.families = families;
    this.given = given;
    this.bounds = bounds;
  }

  /** The point with its classes in order. */
  double[] sorted(double[] x) {
    if (!classes.exchangeable()) {
      return x;
    }
    Map<List<Double>, List<Integer>> alike = new LinkedHashMap<>();
    for (int g = 0; g < classes.count(); g++) {
      alike.computeIfAbsent(signature(g), unused -> new ArrayList<>()).add(g);
    }
    int[] source = new int[classes.count()];
    for (List<Integer> places : alike.values()) {
      List<Integer> ranked = places.stream().sorted(byValues(x)).toList();
      for (int k = 0; k < places.size(); k++) {
        source[places.get(k)] = ranked.get(k);
      }
    }
    return permuted(x, source);
  }

  private Comparator<Integer> byValues(double[] x) {
    List<Family> keys = families.stream().filter(family -> !family.membership()).toList();
    return Comparator.comparing(
        g -> keys.stream().mapToDouble(family -> value(family, g, x)).toArray(), Arrays::compare);
  }

  /** What the user said about a class. A log-odds that starts at 0 is like the reference's. */
  private List<Double> signature(int g) {
    List<Double> signature = new ArrayList<>();
    for (Family family : families) {
      int j = family.parameters().get(g);
      boolean absent = j == Classes.ABSENT;
      signature.add(absent || (family.membership() && given[j] == 0) ? Double.NaN : given[j]);
      signature.add(absent ? Double.NEGATIVE_INFINITY : bounds.lower(j));
      signature.add(absent ? Double.POSITIVE_INFINITY : bounds.upper(j));
    }
    return signature;
  }

  /** Log-odds are against the last class, so they move with the class that takes its place. */
  private double[] permuted(double[] x, int[] source) {
    double[] permuted = x.clone();
    for (Family family : families) {
      double reference = family.membership() ? value(family, source[source.length - 1], x) : 0;
      for (int g = 0; g < source.length; g++) {
        int j = family.parameters().get(g);
        if (j != Classes.ABSENT) {
          permuted[j] = value(family, source[g], x) - reference;
        }
      }
    }
    return permuted;
  }

  private static double value(Family family, int g, double[] x) {
    int j = family.parameters().get(g);
    return j == Classes.ABSENT ? 0 : x[j];
  }
}
