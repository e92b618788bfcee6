package org.lmnodes.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Regression;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.formula.library.Curve;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.ParameterSpace;
import org.lmnodes.model.RegressionEstimator;
import org.lmnodes.model.leastsquares.CompiledRegression;
import org.lmnodes.model.leastsquares.Weighting;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Multistart;
import org.lmnodes.solver.leastsquares.LeastSquaresOptions;
import org.lmnodes.table.Column;
import org.lmnodes.table.Rows;
import org.lmnodes.table.Table;

/**
 * Simulated data for a built-in curve, fitted with no start. The units of x and y are each
 * log-uniform on 1e-9 to 1e9, and the noise is 0.5% to 5% of the curve's range. The best fit is the
 * best of eight starts, the first of them the truth.
 */
public final class CurveTrials {
  /**
   * What became of some data sets.
   *
   * @param reached how many fits came within 1e-6 of the best RSS, or below it
   * @param converged how many of those are verified optima; the others have none, or not a unique
   *     one
   */
  public record Tally(int reached, int converged, List<Integer> missedSets) {}

  /** The x of a data set, and its true parameters in the order of the curve's signature. */
  private record Truth(double[] x, double... parameters) {}

  /** One data set's random choices, in its own units. */
  private record Draw(SplittableRandom random, double unitX, double unitY) {
    double uniform(double from, double to) {
      return random.nextDouble(from, to);
    }

    double logUniform(double from, double to) {
      return from * Math.pow(to / from, random.nextDouble());
    }

    double sign() {
      return random.nextBoolean() ? 1 : -1;
    }

    double x(double from, double to) {
      return unitX * uniform(from, to);
    }

    double y(double from, double to) {
      return unitY * uniform(from, to);
    }

    double rate(double from, double to) {
      return logUniform(from, to) / unitX;
    }

    /** At least so many points between 0 and the unit, evenly spaced or jittered. */
    double[] times(int fewest) {
      double[] x = new double[random.nextInt(fewest, 4 * fewest)];
      double jitter = random.nextInt(2);
      Arrays.setAll(x, i -> unitX * (i + jitter * random.nextDouble()) / x.length);
      return x;
    }

    /** As {@link #times}, but closer together early on. */
    double[] earlyTimes(int fewest) {
      return Arrays.stream(times(fewest)).map(t -> t * t / unitX).toArray();
    }

    /** 8 to 12 doses over four decades around the unit, 1 to 3 times; half the series have a 0. */
    double[] doses() {
      int levels = random.nextInt(8, 13);
      boolean zero = random.nextBoolean();
      double[] x = new double[levels * random.nextInt(1, 4)];
      Arrays.setAll(x, i -> unitX * Math.pow(10, 4.0 * (i % levels) / (levels - 1) - 2));
      Arrays.setAll(x, i -> zero && i % levels == 0 ? 0 : x[i]);
      return x;
    }

    double ec50() {
      return unitX * logUniform(0.1, 10);
    }

    double hill() {
      return sign() * logUniform(0.6, 3);
    }
  }

  private static final LeastSquaresOptions THOROUGH =
      LeastSquaresOptions.AUTOMATIC.toBuilder()
          .multistart(new Multistart(8, Multistart.Design.RANDOM, 1))
          .build();

  private static final Table COLUMNS = table(new double[0], new double[0]);

  private final Function<Draw, Truth> truth;
  private final Regression model;
  private final Kernel mean;
  private final CompiledRegression automatic;
  private final CompiledRegression thorough;

  private CurveTrials(Function<Draw, Truth> truth, String right, List<String> declared) {
    this.truth = truth;
    model = ModelText.regression("y ~ " + right, COLUMNS.schema(), declared);
    mean = Kernel.compile(List.of(model.mean()));
    automatic = new CompiledRegression(model, Weighting.NONE, LeastSquaresOptions.AUTOMATIC, 1);
    thorough = new CompiledRegression(model, Weighting.NONE, THOROUGH, 1);
  }

  /** The curve called by its name, so that it starts itself. */
  public static CurveTrials builtIn(Curve curve) {
    return new CurveTrials(draw -> truth(curve.name(), draw), curve.name() + "(x)", List.of());
  }

  /** The curve's formula typed out, which leaves it to the general search. */
  public static CurveTrials typedOut(Curve curve) {
    return new CurveTrials(draw -> truth(curve.name(), draw), curve.formula(), curve.parameters());
  }

  /** A sum of Gaussian peaks, which may overlap, on a baseline. */
  public static CurveTrials peaks(int count) {

    return new CurveTrials(
        draw -> spectrum(count, draw), "gaussian(x) + ".repeat(count) + "c", List.of("c"));
  }

  /** Fits the data sets of consecutive seeds. */
  public Tally run(int firstSeed, int sets) {
    int converged = 0;
    List<Integer> missed = new ArrayList<>();
    for (int set = firstSeed; set < firstSeed + sets; set++) {
      SplittableRandom random = new SplittableRandom(set);
      Truth drawn = truth.apply(new Draw(random, unit(random), unit(random)));
      Table data = table(drawn.x(), noisy(drawn, random));
      ParameterSpace open = ParameterSpace.open(model.parameters().size());
      Estimate best = bind(thorough, data).estimate(from(drawn), Workers.SERIAL);
      Estimate found = bind(automatic, data).estimate(open, Workers.SERIAL);
      if (found.objective() <= best.objective() * (1 + 1e-6)) {
        converged += found.status().converged() ? 1 : 0;
      } else {
        missed.add(set);
      }
    }
    return new Tally(sets - missed.size(), converged, missed);
  }

  /** The truth as a start, within the curve's domain: a Weibull curve has a positive shape. */
  private ParameterSpace from(Truth drawn) {
    Bounds bounds = Bounds.none(drawn.parameters().length);
    for (int j = 0; j < bounds.size(); j++) {
      Domain domain = model.parameters().get(j).domain();
      bounds = bounds.with(j, domain.lower(), domain.upper());
    }
    return new ParameterSpace(drawn.parameters(), bounds, List.of());
  }

  private static double unit(SplittableRandom random) {
    return Math.pow(10, random.nextDouble(-9, 9));
  }

  private double[] noisy(Truth drawn, SplittableRandom random) {
    double[][] inputs = {drawn.x(), drawn.x()};
    double[] y = mean.column(0, drawn.parameters(), inputs, drawn.x().length);
    double range = Arrays.stream(y).max().orElseThrow() - Arrays.stream(y).min().orElseThrow();
    double sd = range * 0.005 * Math.pow(10, random.nextDouble());
    return Arrays.stream(y).map(value -> value + sd * random.nextGaussian()).toArray();
  }

  private static Table table(double[] x, double[] y) {
    return Table.of(Column.ofNumbers("x", x), Column.ofNumbers("y", y));
  }

  private static RegressionEstimator bind(CompiledRegression regression, Table data) {
    return regression.on(data, Workers.SERIAL).get().bind(Rows.range(0, data.rowCount()));
  }

  private static Truth truth(String curve, Draw d) {
    return switch (curve) {
      case "logistic3" -> new Truth(d.doses(), d.y(0.5, 2), d.ec50(), d.hill());
      case "logistic4" -> new Truth(d.doses(), d.y(-1, 1), d.y(1.5, 3), d.ec50(), d.hill());
      case "logistic5" ->
          new Truth(d.doses(), d.y(-1, 1), d.y(1.5, 3), d.ec50(), d.hill(), d.logUniform(0.4, 2.5));
      case "michaelis_menten" ->
          new Truth(d.times(8), d.y(0.5, 2), d.unitX() * d.logUniform(0.02, 1));
      case "exp_decay" -> new Truth(d.times(10), d.sign() * d.y(0.5, 2), d.rate(1, 15), d.y(-1, 1));
      case "exp_decay2" ->
          new Truth(
              d.earlyTimes(20),
              d.y(0.5, 2),
              d.rate(15, 80),
              d.y(0.5, 2),
              d.rate(1.5, 5),
              d.y(-1, 1));
      case "asymptotic_growth" -> new Truth(d.times(10), d.y(-1, 1), d.y(1.5, 3), d.rate(1, 15));
      case "logistic_growth" -> new Truth(d.times(12), d.y(0.5, 2), d.x(0.2, 0.8), d.rate(5, 30));
      case "gompertz" -> new Truth(d.times(12), d.y(0.5, 2), d.x(0.15, 0.7), d.rate(4, 25));
      case "weibull_growth" ->
          new Truth(d.times(12), d.y(-1, 1), d.y(1.5, 3), d.x(0.15, 0.6), d.logUniform(0.7, 5));
      case "power_law" -> powerLaw(d);
      case "gaussian", "lorentzian" ->
          new Truth(d.times(25), d.sign() * d.y(0.5, 2), d.x(0.1, 0.9), d.x(0.03, 0.25));
      case "damped_sine" ->
          new Truth(d.times(40), d.y(0.5, 2), d.rate(0.3, 5), d.rate(1, 12), d.uniform(-3.1, 3.1));
      case "oral_dose" -> new Truth(d.earlyTimes(10), d.y(0.5, 2), d.rate(10, 60), d.rate(1, 6));
      default -> throw new IllegalArgumentException("No simulation for the curve " + curve);
    };
  }

  private static Truth powerLaw(Draw d) {
    double exponent = d.sign() * d.uniform(0.2, 3);
    double[] x = Arrays.stream(d.times(8)).map(t -> t + 0.1 * d.unitX()).toArray();
    return new Truth(x, d.y(0.5, 2) / Math.pow(d.unitX(), exponent), exponent);
  }

  private static Truth spectrum(int count, Draw d) {
    double[] parameters = new double[3 * count + 1];
    for (int k = 0; k < count; k++) {
      parameters[3 * k] = d.y(0.5, 2);
      parameters[3 * k + 1] = d.x(k + 0.8, k + 1.2) / (count + 1);
      parameters[3 * k + 2] = d.x(0.1, 0.35) / (count + 1);
    }
    parameters[3 * count] = d.y(-1, 1);
    return new Truth(d.times(30 * count), parameters);
  }
}
