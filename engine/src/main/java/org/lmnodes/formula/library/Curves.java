package org.lmnodes.formula.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The built-in curves. A new one is one more entry in {@link #all()}. */
public final class Curves {
  /** The axis of a parameter that enters linearly, and so needs no guess. */
  private static final double[] LINEAR = {Double.NaN};

  /** The share of the response reached at dose x, in a form that takes log(x) once for a fit. */
  private static final String OCCUPANCY = "plogis(hill*(log(x) - log(ec50)))";

  private static final List<Curve> ALL =
      List.of(
          Curve.of(
                  "logistic3",
                  "top, ec50, hill",
                  "top/(1 + (ec50/x)^hill)",
                  "Dose-response between 0 and top; hill is negative if it falls to 0.",
                  s -> grid(LINEAR, s.doses(6), hills(s)))
              .evaluatedAs("top*" + OCCUPANCY)
              .withPositive("ec50"),
          Curve.of(
                  "logistic4",
                  "bottom, top, ec50, hill",
                  "bottom + (top - bottom)/(1 + (ec50/x)^hill)",
                  "Dose-response with bottom below top; hill is negative if it falls.",
                  s -> grid(LINEAR, LINEAR, s.doses(6), hills(s)))
              .evaluatedAs("bottom + (top - bottom)*" + OCCUPANCY)
              .withPositive("ec50")
              .withCanonical(p -> p[0] > p[1] ? values(p[1], p[0], p[2], -p[3]) : p),
          Curve.of(
                  "logistic5",
                  "bottom, top, ec50, hill, asymmetry",
                  "bottom + (top - bottom)/(1 + (2^(1/asymmetry) - 1)*(ec50/x)^hill)^asymmetry",
                  "Asymmetric dose-response, half-way at ec50; a negative asymmetry mirrors it.",
                  s -> grid(LINEAR, LINEAR, s.doses(9), hills(s), values(0.4, 2.5, -0.4, -2.5)))
              .evaluatedAs(
                  "bottom + (top - bottom)*((asymmetry < 0) + sign(asymmetry)*exp(-abs(asymmetry)"
                      + "*log(1 + exp(log(2)/abs(asymmetry) + log(1 - exp(-log(2)/abs(asymmetry)))"
                      + " + sign(asymmetry)*hill*(log(ec50) - log(x))))))")
              .withPositive("ec50")
              .withCanonical(p -> p[0] > p[1] ? values(p[1], p[0], p[2], -p[3], -p[4]) : p),
          Curve.of(
              "michaelis_menten",
              "Vmax, Km",
              "Vmax*x/(Km + x)",
              "Saturation: half of Vmax is reached at x = Km.",
              s -> grid(LINEAR, s.doses(6))),
          Curve.of(
              "exp_decay",
              "amplitude, k, plateau",
              "plateau + amplitude*exp(-k*x)",
              "One-phase decay to a plateau; the half-life is log(2)/k.",
              s -> grid(LINEAR, signedRates(s), LINEAR)),
          Curve.of(
                  "exp_decay2",
                  "amplitude1, k1, amplitude2, k2, plateau",
                  "plateau + amplitude1*exp(-k1*x) + amplitude2*exp(-k2*x)",
                  "Two-phase decay to a plateau; phase 1 is the faster.",
                  s -> descending(grid(LINEAR, s.rates(8), LINEAR, s.rates(8), LINEAR), 1, 3))
              .withCanonical(p -> p[1] < p[3] ? values(p[2], p[3], p[0], p[1], p[4]) : p),
          Curve.of(
              "asymptotic_growth",
              "initial, plateau, k",
              "plateau + (initial - plateau)*exp(-k*x)",
              "Growth that slows from the start, from initial at x = 0 to a plateau.",
              s -> grid(LINEAR, LINEAR, signedRates(s))),
          Curve.of(
                  "logistic_growth",
                  "plateau, midpoint, k",
                  "plateau/(1 + exp(-k*(x - midpoint)))",
                  "Symmetric S-shaped growth from 0; half of the plateau at the midpoint.",
                  s -> grid(LINEAR, s.positions(6), slopes(s.span())))
              .evaluatedAs("plateau*plogis(k*(x - midpoint))"),
          Curve.of(
              "gompertz",
              "plateau, inflection, k",
              "plateau*exp(-exp(-k*(x - inflection)))",
              "S-shaped growth from 0 that is fastest at 37% of the plateau.",
              s -> grid(LINEAR, s.positions(6), slopes(s.span()))),
          Curve.of(
                  "weibull_growth",
                  "initial, plateau, scale, shape",
                  "plateau + (initial - plateau)*exp(-(x/scale)^shape)",
                  "Growth from initial to a plateau, 63% complete at x = scale.",
                  s -> grid(LINEAR, LINEAR, s.doses(7), values(0.5, 1.5, 4, 8 / s.logSpan())))
              .evaluatedAs("plateau + (initial - plateau)*exp(-exp(shape*(log(x) - log(scale))))")
              .withPositive("scale", "shape"),
          Curve.of(
              "power_law",
              "coefficient, exponent",
              "coefficient*x^exponent",
              "A straight line on log-log axes.",
              s -> grid(LINEAR, values(-4, -2, -1, -0.3, 0.3, 1, 2, 4))),
          Curve.of(
                  "gaussian",
                  "height, center, width",
                  "height*exp(-((x - center)/width)^2/2)",
                  "A bell-shaped peak; width is its standard deviation, positive.",
                  Curves::peaks)
              .withCanonical(Curves::positiveWidth),
          Curve.of(
                  "lorentzian",
                  "height, center, width",
                  "height/(1 + ((x - center)/width)^2)",
                  "A peak with long tails; width is its half width at half height, positive.",
                  Curves::peaks)
              .withCanonical(Curves::positiveWidth),
          Curve.of(
                  "damped_sine",
                  "amplitude, k, frequency, phase",
                  "amplitude*exp(-k*x)*sin(2*pi*frequency*x + phase)",
                  "A fading oscillation; amplitude and frequency positive, phase within ±pi.",
                  Curves::waves)
              .withCanonical(Curves::positiveWave),
          Curve.of(
                  "oral_dose",
                  "c0, ka, ke",
                  "c0*ka/(ka - ke)*(exp(-ke*x) - exp(-ka*x))",
                  "One compartment after an oral dose at x = 0; c0 is dose/volume, ka above ke.",
                  s -> descending(grid(LINEAR, s.rates(7), s.rates(7)), 1, 2))
              .evaluatedAs(
                  "c0*ka*if(x < 0, 0, if(abs((ka - ke)*x) < 0.01,"
                      + " x*exp(-(ka + ke)*x/2)*(1 + ((ka - ke)*x)^2/24 + ((ka - ke)*x)^4/1920),"
                      + " (exp(-ke*x) - exp(-ka*x))/(ka - ke)))")
              .withCanonical(
                  p -> p[1] < p[2] && p[2] != 0 ? values(p[0] * p[1] / p[2], p[2], p[1]) : p));

  private Curves() {}

  /** Every curve, in the order in which a picker shows them. */
  public static List<Curve> all() {
    return ALL;
  }

  /** The curve of this name. */
  public static Optional<Curve> named(String name) {
    return ALL.stream().filter(curve -> curve.name().equals(name)).findFirst();
  }

  private static double[] hills(Scatter scatter) {
    return slopes(scatter.logSpan());
  }

  /** A gentle and a steep transition across a range, rising and falling. */
  private static double[] slopes(double range) {
    return values(5 / range, 18 / range, -5 / range, -18 / range);
  }

  /**
   * The fit cannot pass through rate 0, where the amplitude is infinite, so both signs are tried.
   */
  private static double[] signedRates(Scatter scatter) {
    double[] rates = scatter.rates(8);
    rates[0] = -1 / scatter.span();
    return rates;
  }

  private static List<double[]> peaks(Scatter scatter) {
    List<double[]> guesses = new ArrayList<>();
    for (double width : scatter.widths(5)) {
      guesses.addAll(grid(LINEAR, scatter.peaks(width), values(width)));
    }
    return guesses;
  }

  private static List<double[]> waves(Scatter scatter) {
    List<double[]> guesses = new ArrayList<>();
    for (double decay : values(0.3 / scatter.span(), 4 / scatter.span())) {
      for (Scatter.Wave wave : scatter.waves(decay, 3)) {
        guesses.add(values(Double.NaN, decay, wave.frequency(), wave.phase()));
      }
    }
    return guesses;
  }

  private static double[] positiveWidth(double[] p) {
    return values(p[0], p[1], Math.abs(p[2]));
  }

  private static double[] positiveWave(double[] p) {
    double phase = p[2] < 0 ? Math.PI - p[3] : p[3];
    phase = Math.IEEEremainder(p[0] < 0 ? phase + Math.PI : phase, 2 * Math.PI);
    return values(Math.abs(p[0]), p[1], Math.abs(p[2]), phase);
  }

  /** The guesses in which one parameter exceeds another. */
  private static List<double[]> descending(List<double[]> guesses, int larger, int smaller) {
    return guesses.stream().filter(guess -> guess[larger] > guess[smaller]).toList();
  }

  /** Every combination of one value from each axis. */
  private static List<double[]> grid(double[]... axes) {
    int count = 1;
    for (double[] axis : axes) {
      count *= axis.length;
    }
    List<double[]> points = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      double[] point = new double[axes.length];
      int rest = index;
      for (int j = 0; j < axes.length; j++) {
        point[j] = axes[j][rest % axes[j].length];
        rest /= axes[j].length;
      }
      points.add(point);
    }
    return points;
  }

  private static double[] values(double... values) {
    return values;
  }
}
