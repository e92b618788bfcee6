package org.lmnodes.model.likelihood.subject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.model.likelihood.subject.EffectLayout.Entry;

/**
 * The smooth maps from {@link SphericalCoordinates} to the entries of L and to the reported SDs and
 * correlations, with their derivatives. Row k of L is sₖ times a unit vector, whose j-th entry is
 * sin φₖⱼ times the cosines of the angles before it.
 */
final class CholeskyMap {
  private final int[] places;
  private final Kernel factor;
  private final Kernel factorDerivatives;
  private final Kernel reported;
  private final Kernel reportedDerivatives;

  /**
   * Compiles the maps.
   *
   * @param isDirect whether sin φ is to be the correlation itself, and not the partial one
   */
  CholeskyMap(EffectLayout layout, Predicate<Entry> isDirect) {
    List<Entry> entries = layout.entries();
    places = entries.stream().mapToInt(Entry::parameter).toArray();
    Graph graph = new Graph();
    List<Expr> x = graph.parameters(0, places.length);
    Expr[] scale = new Expr[layout.count()];
    for (int e = 0; e < places.length; e++) {
      // A row's SD comes last, after its correlations.
      scale[entries.get(e).row()] = x.get(e);
    }
    Expr[][] unit = unitRows(graph, layout, isDirect);
    List<Expr> l =
        entries.stream().map(e -> scale[e.row()].times(unit[e.row()][e.column()])).toList();
    List<Expr> shown = entries.stream().map(e -> reported(e, scale, unit)).toList();
    List<Expr> derivatives = jacobian(l, x);
    List<Expr> multipliers = graph.parameters(places.length, 2 * places.length);
    derivatives.addAll(Derivatives.hessian(dot(graph, multipliers, l), x));
    factor = Kernel.compile(l);
    factorDerivatives = Kernel.compile(derivatives);
    reported = Kernel.compile(shown);
    reportedDerivatives = Kernel.compile(jacobian(shown, x));
  }

  /** The Cholesky factor of the correlation matrix. Parameter e is the e-th entry's coordinate. */
  private static Expr[][] unitRows(Graph graph, EffectLayout layout, Predicate<Entry> isDirect) {
    Expr[][] unit = new Expr[layout.count()][layout.count()];
    Arrays.stream(unit).forEach(row -> Arrays.fill(row, graph.constant(0)));
    Expr rest = graph.constant(1);
    int coordinate = 0;
    for (Entry entry : layout.entries()) {
      Expr angle = graph.parameter(coordinate++);
      int k = entry.row();
      int j = entry.column();
      if (entry.isSd()) {
        unit[k][k] = rest;
        rest = graph.constant(1);
      } else if (j > 0 && isDirect.test(entry)) {
        unit[k][j] = angle.apply(Op.SIN).minus(dot(unit[k], unit[j])).over(unit[j][j]);
        rest = rest.square().minus(unit[k][j].square()).sqrt();
      } else {
        unit[k][j] = rest.times(angle.apply(Op.SIN));
        rest = rest.times(angle.apply(Op.COS));
      }
    }
    return unit;
  }

  private static Expr reported(Entry entry, Expr[] scale, Expr[][] unit) {
    Expr rowSign = sign(scale[entry.row()]);
    return entry.isSd()
        ? rowSign.times(scale[entry.row()])
        : rowSign
            .times(sign(scale[entry.column()]))
            .times(dot(unit[entry.row()], unit[entry.column()]));
  }

  /** -1 or 1, and 1 at 0. */
  private static Expr sign(Expr x) {
    Graph graph = x.graph();
    return graph.select(
        graph.apply(Op.LESS, x, graph.constant(0)), graph.constant(-1), graph.constant(1));
  }

  private static Expr dot(Expr[] a, Expr[] b) {
    return dot(a[0].graph(), List.of(a), List.of(b));
  }

  private static Expr dot(Graph graph, List<Expr> a, List<Expr> b) {
    return graph.sum(IntStream.range(0, a.size()).mapToObj(k -> a.get(k).times(b.get(k))).toList());
  }

  private static List<Expr> jacobian(List<Expr> functions, List<Expr> x) {
    List<Expr> rows = new ArrayList<>();
    functions.forEach(function -> rows.addAll(Derivatives.gradient(function, x)));
    return rows;
  }

  /** The point with the entries of L in place of their coordinates. */
  double[] toFactor(double[] x) {
    return replace(x, factor.valuesAt(gather(x)));
  }

  /** The point with the SDs and correlations in place of their coordinates. */
  double[] toReported(double[] x) {
    return replace(x, reported.valuesAt(gather(x)));
  }

  /** Writes the derivatives of the SDs and correlations into a Jacobian of all parameters. */
  void writeReportedJacobian(double[] x, double[][] jacobian) {
    double[] values = reportedDerivatives.valuesAt(gather(x));
    for (int k = 0; k < values.length; k++) {
      jacobian[places[k / places.length]][places[k % places.length]] = values[k];
    }
  }

  /** Turns a gradient and a Hessian by the entries of L into those by the coordinates. */
  void pullBack(double[] x, double[] gradient, double[][] hessian) {
    double[] derivatives = derivatives(x, gradient);
    pullBack(derivatives, gradient);
    double[] column = new double[x.length];
    for (double[] row : hessian) {
      pullBack(derivatives, row);
    }
    for (int b = 0; b < x.length; b++) {
      for (int a = 0; a < x.length; a++) {
        column[a] = hessian[a][b];
      }
      pullBack(derivatives, column);
      for (int a = 0; a < x.length; a++) {
        hessian[a][b] = column[a];
      }
    }
    for (int a = 0, cell = places.length * places.length; a < places.length; a++) {
      for (int b = 0; b <= a; b++) {
        hessian[places[a]][places[b]] += derivatives[cell++];
        hessian[places[b]][places[a]] = hessian[places[a]][places[b]];
      }
    }
  }

  /** Turns scores by the entries of L, by parameter and subject, into those by the coordinates. */
  void pullBackScores(double[] x, double[][] scores) {
    double[] derivatives = derivatives(x, new double[x.length]);
    double[] score = new double[x.length];
    for (int s = 0; places.length > 0 && s < scores[0].length; s++) {
      for (int place : places) {
        score[place] = scores[place][s];
      }
      pullBack(derivatives, score);
      for (int place : places) {
        scores[place][s] = score[place];
      }
    }
  }

  /** The Jacobian of L row by row, and then the Hessian of the multipliers' product with L. */
  private double[] derivatives(double[] x, double[] multipliers) {
    double[] arguments = Arrays.copyOf(gather(x), 2 * places.length);
    System.arraycopy(gather(multipliers), 0, arguments, places.length, places.length);
    return factorDerivatives.valuesAt(arguments);
  }

  private void pullBack(double[] jacobian, double[] gradient) {
    double[] byFactor = gather(gradient);
    for (int a = 0; a < places.length; a++) {
      double sum = 0;
      for (int e = 0; e < places.length; e++) {
        sum += byFactor[e] * jacobian[e * places.length + a];
      }
      gradient[places[a]] = sum;
    }
  }

  private double[] gather(double[] all) {
    double[] own = new double[places.length];
    Arrays.setAll(own, e -> all[places[e]]);
    return own;
  }

  private double[] replace(double[] all, double[] own) {
    double[] replaced = all.clone();
    for (int e = 0; e < places.length; e++) {
      replaced[places[e]] = own[e];
    }
    return replaced;
  }
}
