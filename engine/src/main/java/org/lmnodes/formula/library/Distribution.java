package org.lmnodes.formula.library;

import static org.lmnodes.formula.library.Domain.POSITIVE;
import static org.lmnodes.formula.library.Domain.PROBABILITY;
import static org.lmnodes.formula.library.Domain.REAL;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;

/**
 * The distributions, with all normalising constants. In each method {@code a} holds the arguments
 * in the signature's order. Everything is computed from logarithms, and the graph's logarithm
 * undoes exp and plogis, so a linear predictor may be of any size.
 */
public enum Distribution {
  NORMAL("mean, sd", Support.REAL, "Measurements with symmetric errors.", REAL, POSITIVE),
  LOGNORMAL(
      "meanlog, sdlog", Support.POSITIVE, "Values whose logarithm is normal.", REAL, POSITIVE),
  STUDENT_T(
      "df, location, scale", Support.REAL, "Errors with heavy tails.", POSITIVE, REAL, POSITIVE),
  EXPONENTIAL("rate", Support.NOT_NEGATIVE, "Waiting times with a constant hazard.", POSITIVE),
  GAMMA("shape, rate", Support.POSITIVE, "Skewed values with mean shape/rate.", POSITIVE, POSITIVE),
  WEIBULL(
      "shape, scale",
      Support.POSITIVE,
      "Lifetimes with survival exp(-(t/scale)^shape).",
      POSITIVE,
      POSITIVE),
  BETA("a, b", Support.FRACTION, "Fractions with mean a/(a + b).", POSITIVE, POSITIVE),
  BERNOULLI("p", Support.BINARY, "1 with probability p, else 0.", PROBABILITY),
  BINOMIAL("n, p", Support.SUCCESSES, "Successes in n trials.", POSITIVE, PROBABILITY),
  POISSON("mean", Support.COUNT, "Counts whose variance is their mean.", POSITIVE),
  NEGBINOMIAL(
      "mean, theta",
      Support.COUNT,
      "Counts with variance mean + mean^2/theta.",
      POSITIVE,
      POSITIVE);

  private final String arguments;
  private final Support support;
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Domain> domains;

  Distribution(String arguments, Support support, String help, Domain... domains) {
    this.arguments = arguments;
    this.support = support;
    this.help = help;
    this.domains = List.of(domains);
  }

  /** The distribution of this name. */
  public static Optional<Distribution> named(String name) {
    return Arrays.stream(values()).filter(d -> d.signature().name().equals(name)).findFirst();
  }

  /** Its name and arguments. */
  public Signature signature() {
    return Signature.of(name().toLowerCase(Locale.ROOT), arguments.split(", "));
  }

  /** The domain of each argument. */
  public List<Domain> domains() {
    return domains;
  }

  /** The values that a response can take. */
  public Support support() {
    return support;
  }

  /** One line on what it is for. */
  public String help() {
    return help;
  }

  /** The expected value. For Student's t it is the location, whatever the degrees of freedom. */
  public Expr mean(List<Expr> a) {
    Expr first = a.get(0);
    Expr last = a.get(a.size() - 1);
    return switch (this) {
      case NORMAL, BERNOULLI, POISSON, NEGBINOMIAL -> first;
      case LOGNORMAL -> first.plus(last.square().times(0.5)).exp();
      case STUDENT_T -> a.get(1);
      case EXPONENTIAL -> first.reciprocal();
      case GAMMA -> first.over(last);
      case WEIBULL -> last.times(first.reciprocal().plus(1).apply(Op.LGAMMA).exp());
      case BETA -> first.over(first.plus(last));
      case BINOMIAL -> first.times(last);
    };
  }

  /** The log of the density, or of the probability, at a y within the support. */
  Expr logDensity(Expr y, List<Expr> a) {
    Expr first = a.get(0);
    Expr last = a.get(a.size() - 1);
    return switch (this) {
      case NORMAL -> normal(y, first, last);
      case LOGNORMAL -> normal(y.log(), first, last).minus(y.log());
      case STUDENT_T -> student(first, y.minus(a.get(1)).over(last)).minus(last.log());
      case EXPONENTIAL -> first.log().minus(first.times(y));
      case GAMMA ->
          first
              .times(last.log().plus(y.log()))
              .minus(last.times(y))
              .minus(lgamma(first))
              .minus(y.log());
      case WEIBULL -> {
        Expr logHazard = logCumulativeHazard(y, first, last);
        yield logHazard.minus(logHazard.exp()).plus(first.log()).minus(y.log());
      }
      case BETA ->
          first
              .minus(1)
              .times(y.log())
              .plus(last.minus(1).times(log1m(y)))
              .plus(lgamma(first.plus(last)).minus(lgamma(first)).minus(lgamma(last)));
      case BERNOULLI -> trials(y, y.complement(), first);
      case BINOMIAL ->
          trials(y, first.minus(y), last)
              .plus(logFactorial(first).minus(logFactorial(y)).minus(logFactorial(first.minus(y))));
      case POISSON -> y.timesOrZero(first.log()).minus(first).minus(logFactorial(y));
      case NEGBINOMIAL ->
          y.timesOrZero(first.log())
              .minus(last.plus(y).times(first.log().minus(last.log()).apply(Op.SOFTPLUS)))
              .plus(Stirling.excessRise(last, y))
              .minus(logFactorial(y));
    };
  }

  /** log P(Y ≤ y), or for the upper tail the log of the rest, at a y within the support. */
  Expr logTail(boolean upper, Expr y, List<Expr> a) {
    Expr first = a.get(0);
    Expr last = a.get(a.size() - 1);
    return switch (this) {
      case NORMAL -> normalTail(upper, y.minus(first).over(last));
      case LOGNORMAL -> normalTail(upper, y.log().minus(first).over(last));
      case STUDENT_T -> LogTail.student(upper, first, y.minus(a.get(1)).over(last));
      case EXPONENTIAL -> upper ? first.times(y).negate() : failure(first.log().plus(y.log()));
      case GAMMA -> LogTail.gamma(upper, first, last.log().plus(y.log()));
      case WEIBULL -> {
        Expr logHazard = logCumulativeHazard(y, first, last);
        yield upper ? logHazard.exp().negate() : failure(logHazard);
      }
      case BETA -> LogTail.beta(upper, first, last, y.apply(Op.QLOGIS));
      case BERNOULLI -> BINOMIAL.logTail(upper, y, List.of(y.graph().constant(1), first));
      case BINOMIAL ->
          LogTail.beta(!upper, y.plus(1), first.minus(y), last.log().minus(log1m(last)));
      case POISSON -> LogTail.gamma(!upper, y.plus(1), first.log());
      case NEGBINOMIAL -> LogTail.beta(upper, last, y.plus(1), last.log().minus(first.log()));
    };
  }

  /**
   * 0 where every argument lies in its domain, and else NaN. Without it a negative Poisson mean
   * would raise the likelihood of a count of 0.
   */
  Expr domainCheck(List<Expr> a) {
    Graph graph = a.get(0).graph();
    Expr check = graph.constant(0);
    for (int k = 0; k < a.size(); k++) {
      Op op = a.get(k).op();
      Domain domain = domains.get(k);
      boolean inside =
          domain == REAL
              || op == Op.PLOGIS
              || op == Op.PNORM
              || (op == Op.EXP && domain == POSITIVE);
      if (!inside) {
        Expr valid = Support.between(domain.lower(), a.get(k), domain.upper());
        check = check.plus(graph.select(valid, graph.constant(0), graph.constant(Double.NaN)));
      }
    }
    return check;
  }

  private static Expr normal(Expr y, Expr mean, Expr sd) {
    return y.minus(mean).over(sd).square().times(-0.5).minus(sd.log().plus(Stirling.LOG_ROOT_2PI));
  }

  private static Expr normalTail(boolean upper, Expr z) {
    return (upper ? z.negate() : z).apply(Op.LOG_PNORM);
  }

  private static Expr student(Expr df, Expr t) {
    Expr constant =
        Stirling.excessRise(df.times(0.5), df.graph().constant(0.5)).minus(Stirling.LOG_ROOT_2PI);
    return constant.minus(df.plus(1).times(0.5).times(t.square().over(df).apply(Op.LOG1P)));
  }

  private static Expr logCumulativeHazard(Expr y, Expr shape, Expr scale) {
    return shape.times(y.log().minus(scale.log()));
  }

  /** log(1 - exp(-H)) from log(H). Below exp(-40), H is that probability to rounding. */
  private static Expr failure(Expr logHazard) {
    Graph graph = logHazard.graph();
    Expr tiny = graph.apply(Op.LESS, logHazard, graph.constant(-40));
    return graph.select(tiny, logHazard, logHazard.exp().negate().apply(Op.LOG1MEXP));
  }

  private static Expr trials(Expr successes, Expr failures, Expr p) {
    return successes.timesOrZero(p.log()).plus(failures.timesOrZero(log1m(p)));
  }

  private static Expr log1m(Expr x) {
    return x.negate().apply(Op.LOG1P);
  }

  private static Expr lgamma(Expr x) {
    return x.apply(Op.LGAMMA);
  }

  private static Expr logFactorial(Expr n) {
    return lgamma(n.plus(1));
  }
}
