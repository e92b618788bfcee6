package org.lmnodes.formula.library;

import java.util.function.IntFunction;

/**
 * Logarithms of the incomplete gamma and beta ratios, on {@link Taylor} polynomials. The smaller
 * tail is summed, by the power series or Legendre's continued fraction for gamma and by DiDonato
 * and Morris's for beta; the larger is its complement. Neither underflows.
 */
final class Tails {
  private static final double TOLERANCE = 1e-15;

  /** Terms needed grow as the root of the shape, so this serves shapes up to about 1e8. */
  private static final int MAX_TERMS = 100_000;

  private static final double LOG_2 = StrictMath.log(2);

  private Tails() {}

  /** One level of a continued fraction b0 + a1/(b1 + a2/(b2 + …)). */
  private record Level(Taylor numerator, Taylor denominator) {}

  /** log P(a, x), or log Q(a, x) for the upper tail. */
  static Taylor gamma(Taylor a, Taylor logX, boolean upper) {
    Taylor x = logX.exp();
    if (logX.value() == Double.NEGATIVE_INFINITY || Double.isInfinite(x.value())) {
      return certain(a, upper == (logX.value() < 0));
    }
    Taylor prefix = a.times(logX).minus(x).minus(logGamma(a));
    boolean beyondBulk = x.value() >= a.value() + 1;
    Taylor tail =
        beyondBulk ? prefix.minus(gammaFraction(a, x).log()) : prefix.plus(gammaSeries(a, x).log());
    return beyondBulk == upper ? tail : tail.log1mexp();
  }

  private static Taylor gammaSeries(Taylor a, Taylor x) {
    Taylor term = a.constant(1).over(a);
    Taylor sum = term;
    for (int n = 1; term.norm() > TOLERANCE / 10 * sum.value(); n++) {
      if (n == MAX_TERMS) {
        return a.constant(Double.NaN);
      }
      term = term.times(x).over(a.plus(n));
      sum = sum.plus(term);
    }
    return sum;
  }

  private static Taylor gammaFraction(Taylor a, Taylor x) {
    Taylor excess = x.minus(a);
    return fraction(excess.plus(1), n -> new Level(a.plus(-n).times(n), excess.plus(2.0 * n + 1)));
  }

  /** log I(x; a, b), or the log of its complement, at x = plogis(logit). b may be 0. */
  static Taylor beta(Taylor a, Taylor b, Taylor logit, boolean upper) {
    if (b.value() == 0 || Double.isInfinite(logit.value())) {
      return certain(a, upper == (b.value() == 0 || logit.value() < 0));
    }
    Taylor logX = logit.times(-1).log1pexp().times(-1);
    Taylor logY = logit.log1pexp().times(-1);
    Taylor prefix = a.times(logX).plus(b.times(logY)).minus(logBeta(a, b));
    Taylor x = logX.exp();
    Taylor y = logY.exp();
    boolean beyondBulk = x.value() * (b.value() + 1) > y.value() * (a.value() + 1);
    Taylor fraction = beyondBulk ? betaFraction(b, a, y, x) : betaFraction(a, b, x, y);
    Taylor tail = prefix.minus(fraction.log());
    return beyondBulk == upper ? tail : tail.log1mexp();
  }

  /** The log of Student's distribution function. */
  static Taylor student(Taylor df, Taylor t) {
    Taylor ratio = t.times(t).over(df);
    if (Double.isInfinite(ratio.value())) {
      return certain(df, t.value() > 0);
    }
    Taylor a = df.times(0.5);
    Taylor half = df.constant(0.5);
    if (ratio.value() * (df.value() + 2) > 3) {
      Taylor tail = beta(a, half, ratio.log().times(-1), false).plus(-LOG_2);
      return t.value() < 0 ? tail : tail.log1mexp();
    }
    // Near 0 the factor t stays outside the logarithm, so that it may vanish or change sign.
    Taylor logY = ratio.log1p().times(-1);
    Taylor y = logY.exp();
    Taylor prefix = a.plus(0.5).times(logY).minus(df.log().times(0.5)).minus(logBeta(a, half));
    Taylor central = t.times(prefix.exp()).over(betaFraction(half, a, ratio.times(y), y));
    return central.log1p().plus(-LOG_2);
  }

  /** The f in I(x; a, b) = x^a y^b / (B(a, b) f), where y = 1 - x. */
  private static Taylor betaFraction(Taylor a, Taylor b, Taylor x, Taylor y) {
    Taylor lambda = a.times(y).minus(b.times(x)).plus(1);
    Taylor total = a.plus(b);
    return fraction(
        a.times(lambda).over(a.plus(1)),
        n -> {
          Taylor share = x.over(a.plus(2.0 * n - 1));
          Taylor common = b.plus(-n).times(n).times(share);
          Taylor rest = a.plus(n).times(lambda.plus(y.plus(1).times(n))).over(a.plus(2.0 * n + 1));
          return new Level(
              common.times(share).times(a.plus(n - 1)).times(total.plus(n - 1)),
              common.plus(rest).plus(n));
        });
  }

  /** Steed's method, whose corrections fall to 0 without a floor of rounding errors. */
  private static Taylor fraction(Taylor first, IntFunction<Level> levels) {
    Level level = levels.apply(1);
    Taylor pivot = level.denominator();
    Taylor correction = level.numerator().over(pivot);
    Taylor sum = first.plus(correction);
    for (int n = 2; correction.norm() > TOLERANCE * Math.abs(sum.value()); n++) {
      if (n == MAX_TERMS) {
        return first.constant(Double.NaN);
      }
      level = levels.apply(n);
      Taylor quotient = level.numerator().over(pivot);
      pivot = level.denominator().plus(quotient);
      correction = correction.times(quotient.over(pivot)).times(-1);
      sum = sum.plus(correction);
    }
    return sum;
  }

  private static Taylor certain(Taylor shape, boolean happens) {
    return shape.constant(happens ? 0 : Double.NEGATIVE_INFINITY);
  }

  private static Taylor logGamma(Taylor a) {
    return a.plus(-0.5).times(a.log()).minus(a).plus(stirling(a)).plus(Stirling.LOG_ROOT_2PI);
  }

  /** The larger argument's two log-gammas are subtracted in closed form, since they cancel. */
  private static Taylor logBeta(Taylor a, Taylor b) {
    if (a.value() < b.value()) {
      return logBeta(b, a);
    }
    Taylor total = a.plus(b);
    Taylor rise = total.plus(-0.5).times(b.over(a).log1p()).plus(b.times(a.log().plus(-1)));
    return logGamma(b).minus(rise).minus(stirling(total)).plus(stirling(a));
  }

  private static Taylor stirling(Taylor a) {
    return a.compose(a.value(), k -> Stirling.scaledDerivative(k, a.value()));
  }
}
