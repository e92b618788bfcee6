package org.lmnodes.formula.library;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;

/**
 * A built-in function of numbers.
 *
 * @param defaults the values of the arguments that may be left out
 * @param body the value for a full list of arguments
 */
public record Builtin(
    Signature signature, List<Double> defaults, String help, Function<List<Expr>, Expr> body) {

  /** The argument of dnorm and pnorm that must be positive. */
  public static final String SD = "sd";

  private static final List<Builtin> ALL =
      List.of(
          unary("exp", Op.EXP, "e to the power x."),
          unary("expm1", Op.EXPM1, "exp(x) - 1, accurate near 0."),
          new Builtin(
              Signature.of("log", "x", "base").requiring(1),
              List.of(Math.E),
              "The natural logarithm, unless a base is given.",
              a -> a.get(0).log().over(a.get(1).log())),
          unary("ln", Op.LOG, "The natural logarithm."),
          unary("log10", Op.LOG10, "The logarithm to base 10."),
          unary("log2", Op.LOG2, "The logarithm to base 2."),
          unary("log1p", Op.LOG1P, "log(1 + x), accurate near 0."),
          unary("sqrt", Op.SQRT, "The square root."),
          unary("abs", Op.ABS, "The absolute value."),
          unary("sign", Op.SIGN, "-1, 0 or 1."),
          unary("floor", Op.FLOOR, "The largest whole number not above x."),
          of("ceiling", "The smallest whole number not below x.", Builtin::ceiling, "x"),
          extreme("min", Op.MIN, "The smallest of two or more values of one row."),
          extreme("max", Op.MAX, "The largest of two or more values of one row."),
          unary("sin", Op.SIN, "The sine of x radians."),
          unary("cos", Op.COS, "The cosine of x radians."),
          unary("tan", Op.TAN, "The tangent of x radians."),
          unary("asin", Op.ASIN, "The inverse sine."),
          unary("acos", Op.ACOS, "The inverse cosine."),
          unary("atan", Op.ATAN, "The inverse tangent."),
          of("atan2", "The angle of the point (x, y).", a -> fold(Op.ATAN2, a), "y", "x"),
          unary("sinh", Op.SINH, "The hyperbolic sine."),
          unary("cosh", Op.COSH, "The hyperbolic cosine."),
          unary("tanh", Op.TANH, "The hyperbolic tangent."),
          unary("asinh", Op.ASINH, "The inverse hyperbolic sine."),
          unary("acosh", Op.ACOSH, "The inverse hyperbolic cosine."),
          unary("atanh", Op.ATANH, "The inverse hyperbolic tangent."),
          unary("erf", Op.ERF, "The error function."),
          unary("erfc", Op.ERFC, "1 - erf(x), accurate for large x."),
          unary("lgamma", Op.LGAMMA, "The logarithm of the gamma function."),
          unary("plogis", Op.PLOGIS, "The logistic function 1/(1 + exp(-x))."),
          unary("qlogis", Op.QLOGIS, "The log-odds log(x/(1 - x))."),
          normal("dnorm", "The normal density.", a -> standardized(a).dnorm().over(a.get(2))),
          normal(
              "pnorm", "The normal distribution function.", a -> standardized(a).apply(Op.PNORM)),
          normal(
              "qnorm",
              "The normal quantile of a probability x.",
              a -> a.get(1).plus(a.get(2).times(a.get(0).apply(Op.QNORM)))));

  /** Every function, in the order in which a list shows them. */
  public static List<Builtin> all() {
    return ALL;
  }

  /** The function of this name. */
  public static Optional<Builtin> named(String name) {
    return ALL.stream().filter(function -> function.signature().name().equals(name)).findFirst();
  }

  private static Builtin of(
      String name, String help, Function<List<Expr>, Expr> body, String... arguments) {
    return new Builtin(Signature.of(name, arguments), List.of(), help, body);
  }

  private static Builtin unary(String name, Op op, String help) {
    return of(name, help, a -> a.get(0).apply(op), "x");
  }

  private static Builtin extreme(String name, Op op, String help) {
    Signature signature = Signature.of(name, "a", "b").repeatingLast();
    return new Builtin(signature, List.of(), help, a -> fold(op, a));
  }

  private static Builtin normal(String name, String help, Function<List<Expr>, Expr> body) {
    Signature signature = Signature.of(name, "x", "mean", SD).requiring(1);
    return new Builtin(signature, List.of(0.0, 1.0), help, body);
  }

  private static Expr fold(Op op, List<Expr> values) {
    return values.stream().reduce((a, b) -> a.graph().apply(op, a, b)).orElseThrow();
  }

  private static Expr ceiling(List<Expr> a) {
    return a.get(0).negate().apply(Op.FLOOR).negate();
  }

  private static Expr standardized(List<Expr> a) {
    return a.get(0).minus(a.get(1)).over(a.get(2));
  }
}
