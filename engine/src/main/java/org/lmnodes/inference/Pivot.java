package org.lmnodes.inference;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The distribution of an estimate's error over its standard error, at one confidence level:
 * Student's t, or the normal for infinite degrees of freedom. It is thread-safe.
 */
public final class Pivot {
  private final double level;

  /** A quantile costs more than a small fit, and most groups share their degrees of freedom. */
  private final Map<Double, Double> criticalValues = new ConcurrentHashMap<>();

  private final Map<Double, StudentTail> tails = new ConcurrentHashMap<>();

  /** The pivot at a confidence level, which is a fraction. */
  public Pivot(double level) {
    this.level = level;
  }

  /** The confidence level. */
  public double level() {
    return level;
  }

  /** How many standard errors an interval reaches to each side; NaN without degrees of freedom. */
  public double critical(double degreesOfFreedom) {
    if (!(degreesOfFreedom > 0)) {
      return Double.NaN;
    }
    Double known = criticalValues.get(degreesOfFreedom);
    return known != null ? known : criticalValues.computeIfAbsent(degreesOfFreedom, this::quantile);
  }

  private double quantile(double degreesOfFreedom) {
    double tail = (1 - level) / 2;
    return Double.isInfinite(degreesOfFreedom)
        ? NormalDistribution.of(0, 1).inverseSurvivalProbability(tail)
        : TDistribution.of(degreesOfFreedom).inverseSurvivalProbability(tail);
  }

  /** The probability of a statistic at least as far from 0 as the argument. */
  public DoubleUnaryOperator twoSidedP(double degreesOfFreedom) {
    if (!(degreesOfFreedom > 0)) {
      return statistic -> Double.NaN;
    }
    if (Double.isInfinite(degreesOfFreedom)) {
      return statistic -> Erfc.value(Math.abs(statistic) / Math.sqrt(2));
    }
    StudentTail known = tails.get(degreesOfFreedom);
    return (known != null ? known : tails.computeIfAbsent(degreesOfFreedom, StudentTail::new))
        ::beyond;
  }
}
