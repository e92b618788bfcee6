package org.lmnodes.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;

/** The residuals of the {@link Mgh} problems. Indices begin at 1, as in the paper. */
final class MghFunctions {
  private final Graph graph = new Graph();
  private final int n;
  private final int m;
  private final double[] y;
  private final double[] u;

  MghFunctions(int n, int m, double[] y, double[] u) {
    this.n = n;
    this.m = m;
    this.y = y;
    this.u = u;
  }

  List<Expr> residuals(int number) {
    return switch (number) {
      case 1, 21 -> rosenbrock();
      case 2 -> List.of(cubic(-13, -2, 5, -1), cubic(-29, -14, 1, 1));
      case 3 ->
          List.of(
              x(1).times(x(2)).times(1e4).minus(1), decay(1, 1).plus(decay(2, 1)).minus(1.0001));
      case 4 -> List.of(x(1).minus(1e6), x(2).minus(2e-6), x(1).times(x(2)).minus(2));
      case 5 -> each(3, i -> x(1).times(x(2).pow(c(i)).minus(1)).plus(3 - 3.0 / (1 << i)));
      case 6 -> each(m, i -> c(2 + 2 * i).minus(decay(1, -i)).minus(decay(2, -i)));
      case 7 -> helicalValley();
      case 8 -> each(m, this::bard);
      case 9 -> each(m, i -> x(1).times(bell((8 - i) / 2.0, x(3), x(2).over(2))).minus(y[i - 1]));
      case 10 -> each(m, i -> x(1).times(x(2).over(x(3).plus(45 + 5 * i)).exp()).minus(y[i - 1]));
      case 11 -> each(m, i -> gulf(i / 100.0));
      case 12 -> each(m, i -> box(i / 10.0));
      case 13, 22 -> powellSingular();
      case 14 -> wood();
      case 15 -> each(m, i -> c(y[i - 1]).minus(kowalik(u[i - 1])));
      case 16 -> each(m, i -> brownDennis(i / 5.0));
      case 17 -> each(m, i -> c(y[i - 1]).minus(osborne1(10 * (i - 1))));
      case 18 -> each(m, i -> biggs(i / 10.0));
      case 19 -> each(m, i -> c(y[i - 1]).minus(osborne2((i - 1) / 10.0)));
      case 20 -> join(each(29, i -> watson(i / 29.0)), x(1), x(2).minus(x(1).square()).minus(1));
      case 23 ->
          join(
              each(n, i -> x(i).minus(1).times(Math.sqrt(1e-5))),
              sum(1, n, j -> x(j).square()).minus(0.25));
      case 24 -> penalty2();
      case 25 -> variablyDimensioned();
      case 26 -> each(n, this::trigonometric);
      case 27 -> brownAlmostLinear();
      case 28 -> each(n, this::boundaryValue);
      case 29 -> each(n, this::integralEquation);
      case 30 -> each(n, this::broydenTridiagonal);
      case 31 -> each(n, this::broydenBanded);
      case 32 -> each(m, i -> x(i).minus(sum(1, n, this::x).times(2.0 / m)).minus(1));
      case 33 -> each(m, i -> sum(1, n, j -> x(j).times(j)).times(i).minus(1));
      case 34 -> each(m, i -> sum(2, n - 1, j -> x(j).times(j)).times(i < m ? i - 1 : 0).minus(1));
      case 35 -> chebyquad();
      default -> throw new IllegalArgumentException("There is no problem " + number);
    };
  }

  private List<Expr> rosenbrock() {
    return each(
        n, i -> i % 2 == 1 ? x(i + 1).minus(x(i).square()).times(10) : x(i - 1).complement());
  }

  private Expr cubic(double c0, double c1, double c2, double c3) {
    return x(2).times(c3).plus(c2).times(x(2)).plus(c1).times(x(2)).plus(c0).plus(x(1));
  }

  private List<Expr> helicalValley() {
    Expr halfTurn = graph.select(graph.apply(Op.LESS, x(1), c(0)), c(0.5), c(0));
    Expr turn = x(2).over(x(1)).apply(Op.ATAN).over(2 * Math.PI).plus(halfTurn);
    Expr radius = x(1).square().plus(x(2).square()).sqrt();
    return List.of(x(3).minus(turn.times(10)).times(10), radius.minus(1).times(10), x(3));
  }

  private Expr bard(int i) {
    Expr denominator = x(2).times(16 - i).plus(x(3).times(Math.min(i, 16 - i)));
    return c(y[i - 1]).minus(x(1).plus(c(i).over(denominator)));
  }

  private Expr gulf(double t) {
    Expr distance = x(2).minus(25 + Math.pow(-50 * Math.log(t), 2.0 / 3)).apply(Op.ABS);
    return distance.pow(x(3)).over(x(1)).negate().exp().minus(t);
  }

  private Expr box(double t) {
    return decay(1, t).minus(decay(2, t)).minus(x(3).times(Math.exp(-t) - Math.exp(-10 * t)));
  }

  private List<Expr> powellSingular() {
    List<Expr> terms = new ArrayList<>();
    for (int i = 1; i < n; i += 4) {
      terms.add(x(i).plus(x(i + 1).times(10)));
      terms.add(x(i + 2).minus(x(i + 3)).times(Math.sqrt(5)));
      terms.add(x(i + 1).minus(x(i + 2).times(2)).square());
      terms.add(x(i).minus(x(i + 3)).square().times(Math.sqrt(10)));
    }
    return terms;
  }

  private List<Expr> wood() {
    return List.of(
        x(2).minus(x(1).square()).times(10),
        x(1).complement(),
        x(4).minus(x(3).square()).times(Math.sqrt(90)),
        x(3).complement(),
        x(2).plus(x(4)).minus(2).times(Math.sqrt(10)),
        x(2).minus(x(4)).over(Math.sqrt(10)));
  }

  private Expr kowalik(double t) {
    return x(1).times(x(2).plus(t).times(t)).over(x(3).plus(t).times(t).plus(x(4)));
  }

  private Expr brownDennis(double t) {
    Expr first = x(1).plus(x(2).times(t)).minus(Math.exp(t));
    return first.square().plus(x(3).plus(x(4).times(Math.sin(t))).minus(Math.cos(t)).square());
  }

  private Expr osborne1(double t) {
    return x(1).plus(x(2).times(decay(4, t))).plus(x(3).times(decay(5, t)));
  }

  private Expr biggs(double t) {
    double data = Math.exp(-t) - 5 * Math.exp(-10 * t) + 3 * Math.exp(-4 * t);
    Expr two = x(3).times(decay(1, t)).minus(x(4).times(decay(2, t)));
    return two.plus(x(6).times(decay(5, t))).minus(data);
  }

  private Expr osborne2(double t) {
    return x(1).times(decay(5, t)).plus(sum(2, 4, j -> x(j).times(bell(t, x(j + 7), x(j + 4)))));
  }

  private Expr watson(double t) {
    Expr slope = sum(2, n, j -> x(j).times((j - 1) * Math.pow(t, j - 2)));
    return slope.minus(sum(1, n, j -> x(j).times(Math.pow(t, j - 1))).square()).minus(1);
  }

  private List<Expr> penalty2() {
    double weight = Math.sqrt(1e-5);
    List<Expr> terms = new ArrayList<>(List.of(x(1).minus(0.2)));
    for (int i = 2; i <= n; i++) {
      double data = Math.exp(i / 10.0) + Math.exp((i - 1) / 10.0);
      terms.add(decay(i, -0.1).plus(decay(i - 1, -0.1)).minus(data).times(weight));
      terms.add(decay(i, -0.1).minus(Math.exp(-0.1)).times(weight));
    }
    return join(terms, sum(1, n, j -> x(j).square().times(n - j + 1)).minus(1));
  }

  private List<Expr> variablyDimensioned() {
    Expr total = sum(1, n, j -> x(j).minus(1).times(j));
    return join(each(n, i -> x(i).minus(1)), total, total.square());
  }

  private Expr trigonometric(int i) {
    Expr own = x(i).apply(Op.COS).complement().times(i).minus(x(i).apply(Op.SIN));
    return c(n).minus(sum(1, n, j -> x(j).apply(Op.COS))).plus(own);
  }

  private List<Expr> brownAlmostLinear() {
    Expr product = each(n, this::x).stream().reduce(c(1), Expr::times);
    return join(each(n - 1, i -> x(i).plus(sum(1, n, this::x)).minus(n + 1)), product.minus(1));
  }

  private Expr boundaryValue(int i) {
    double h = 1.0 / (n + 1);
    return x(i).times(2).minus(x(i - 1)).minus(x(i + 1)).plus(source(i).times(h * h / 2));
  }

  private Expr integralEquation(int i) {
    double h = 1.0 / (n + 1);
    Expr below = sum(1, i, j -> source(j).times(j * h)).times(1 - i * h);
    Expr above = sum(i + 1, n, j -> source(j).times(1 - j * h)).times(i * h);
    return x(i).plus(below.plus(above).times(h / 2));
  }

  private Expr source(int j) {
    return x(j).plus(j / (n + 1.0) + 1).pow(c(3));
  }

  private Expr broydenTridiagonal(int i) {
    return x(i).times(-2).plus(3).times(x(i)).minus(x(i - 1)).minus(x(i + 1).times(2)).plus(1);
  }

  private Expr broydenBanded(int i) {
    Expr band = sum(i - 5, i + 1, j -> j == i ? c(0) : x(j).times(x(j).plus(1)));
    return x(i).times(x(i).square().times(5).plus(2)).plus(1).minus(band);
  }

  private List<Expr> chebyquad() {
    return each(
        m, i -> sum(1, n, j -> chebyshev(i, j)).over(n).plus(i % 2 == 0 ? 1.0 / (i * i - 1) : 0));
  }

  private Expr chebyshev(int degree, int j) {
    Expr shifted = x(j).times(2).minus(1);
    Expr before = c(1);
    Expr value = shifted;
    for (int k = 1; k < degree; k++) {
      Expr next = shifted.times(2).times(value).minus(before);
      before = value;
      value = next;
    }
    return value;
  }

  /** Nielsen's problems 18 and 19: two exponentials whose factors are parameters, or are solved. */
  List<Expr> exponentials() {
    IntFunction<Expr> a = i -> decay(1, -0.02 * i);
    IntFunction<Expr> b = i -> decay(2, -0.02 * i);
    Expr aa = sum(1, m, i -> a.apply(i).square());
    Expr ab = sum(1, m, i -> a.apply(i).times(b.apply(i)));
    Expr bb = sum(1, m, i -> b.apply(i).square());
    Expr ay = sum(1, m, i -> a.apply(i).times(y[i - 1]));
    Expr by = sum(1, m, i -> b.apply(i).times(y[i - 1]));
    Expr determinant = aa.times(bb).minus(ab.square());
    Expr first = n == 4 ? x(3) : bb.times(ay).minus(ab.times(by)).over(determinant);
    Expr second = n == 4 ? x(4) : aa.times(by).minus(ab.times(ay)).over(determinant);
    return each(m, i -> c(y[i - 1]).minus(first.times(a.apply(i)).plus(second.times(b.apply(i)))));
  }

  /** Nielsen's problem 20: Meyer's function, rescaled. */
  List<Expr> rescaledMeyer() {
    IntFunction<Expr> exponent = i -> x(2).times(10).over(x(3).plus(0.45 + 0.05 * i)).minus(13);
    return each(m, i -> x(1).times(exponent.apply(i).exp()).minus(1e-3 * y[i - 1]));
  }

  /** Parameter j, or 0 beyond either end. */
  private Expr x(int j) {
    return j < 1 || j > n ? c(0) : graph.parameter(j - 1);
  }

  private Expr c(double value) {
    return graph.constant(value);
  }

  private Expr decay(int j, double t) {
    return x(j).times(-t).exp();
  }

  private static Expr bell(double t, Expr centre, Expr sharpness) {
    return centre.minus(t).square().times(sharpness).negate().exp();
  }

  private Expr sum(int from, int to, IntFunction<Expr> term) {
    return IntStream.rangeClosed(from, to).mapToObj(term).reduce(c(0), Expr::plus);
  }

  private static List<Expr> each(int count, IntFunction<Expr> term) {
    return IntStream.rangeClosed(1, count).mapToObj(term).toList();
  }

  private static List<Expr> join(List<Expr> terms, Expr... more) {
    return Stream.concat(terms.stream(), Stream.of(more)).toList();
  }
}
