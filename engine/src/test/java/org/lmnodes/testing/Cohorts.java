package org.lmnodes.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.lmnodes.table.Column;
import org.lmnodes.table.Table;

/** Simulated studies with several rows for each subject. The subject's column is {@code id}. */
public final class Cohorts {
  /** The model of {@link #fourClasses}: 34 free parameters once {@code w[4]} is fixed at 1. */
  public static final String FOUR_CLASSES =
      """
      classes 4 by id
      random u0, u1, u2 by id
      membership = xi0[class] + xi1[class]*X1 + xi2[class]*X2 + xi3[class]*X3
      own = w[class]*(u0 + u1*t + u2*t^2)
      Y ~ normal(b0[class] + b1[class]*t + b2[class]*t^2 + own, sigma)
      """;

  /** For each of the four classes: b0, b1, b2 and w. */
  public static final List<List<Double>> FOUR_TRAJECTORIES =
      List.of(
          List.of(38.0, -3.0, 0.10, 0.8),
          List.of(48.0, -0.2, -0.04, 1.2),
          List.of(53.0, 0.6, -0.02, 0.7),
          List.of(61.0, -1.5, 0.05, 1.0));

  /** Takes one subject's rows, and lends it the study's random numbers. */
  public static final class Subject {
    private final SplittableRandom random;
    private final List<double[]> rows = new ArrayList<>();

    private Subject(long seed) {
      random = new SplittableRandom(seed);
    }

    /** Adds a row, without its subject. */
    public void row(double... cells) {
      rows.add(cells);
    }

    /** A normal number with mean 0. */
    public double normal(double sd) {
      return sd * random.nextGaussian();
    }

    /** A number between 0 and 1. */
    public double uniform() {
      return random.nextDouble();
    }

    /** 1 with this probability, and else 0. */
    public int bernoulli(double probability) {
      return uniform() < probability ? 1 : 0;
    }

    /** An exponential number with mean 1. */
    public double exponential() {
      return -Math.log1p(-uniform());
    }

    /** A Poisson count. */
    public int poisson(double mean) {
      int count = 0;
      for (double time = exponential(); time < mean; time += exponential()) {
        count++;
      }
      return count;
    }

    /** An index, drawn with these log-odds. */
    public int category(double... logits) {
      int first = 0;
      double earliest = Double.POSITIVE_INFINITY;
      for (int g = 0; g < logits.length; g++) {
        double time = exponential() / Math.exp(logits[g]);
        if (time < earliest) {
          earliest = time;
          first = g;
        }
      }
      return first;
    }
  }

  private Cohorts() {}

  /**
   * A study.
   *
   * @param columns the names of the cells of a row, separated by spaces
   * @param simulation writes one subject's rows
   */
  public static Table simulate(
      int subjects, long seed, String columns, Consumer<Subject> simulation) {
    Subject subject = new Subject(seed);
    List<Integer> ids = new ArrayList<>();
    for (int id = 1; id <= subjects; id++) {
      simulation.accept(subject);
      while (ids.size() < subject.rows.size()) {
        ids.add(id);
      }
    }
    List<Column> table = new ArrayList<>(List.of(Analyses.column("id", ids.size(), ids::get)));
    for (String name : columns.split(" ", -1)) {
      int cell = table.size() - 1;
      table.add(Analyses.column(name, ids.size(), row -> subject.rows.get(row)[cell]));
    }
    return Table.of(table);
  }

  /**
   * Four overlapping classes of quadratic trajectories, after Philipps et al. (2021, section 5.2):
   * yearly visits for up to 20 years, and three covariates of membership.
   */
  public static Table fourClasses(int subjects, long seed) {
    return simulate(
        subjects,
        seed,
        "t X1 X2 X3 Y",
        s -> {
          double x1 = s.bernoulli(0.5);
          double x2 = s.normal(1);
          double x3 = 45 + s.normal(8);
          List<Double> own =
              FOUR_TRAJECTORIES.get(
                  s.category(
                      -1.4 + 0.6 * x1 + 0.02 * x3, -0.4 - 0.5 * x2, 1.2 - 0.3 * x1 - 0.02 * x3, 0));
          double u0 = s.normal(4);
          double u1 = -0.03 * u0 + s.normal(0.4);
          double u2 = -0.02 * u1 + s.normal(0.02);
          double visits = Math.min(21, 2 + 16 * s.exponential());
          for (int t = 0; t < visits; t++) {
            double fixed = own.get(0) + own.get(1) * t + own.get(2) * t * t;
            s.row(t, x1, x2, x3, fixed + own.get(3) * (u0 + u1 * t + u2 * t * t) + s.normal(2));
          }
        });
  }

  /**
   * A marker m(t) = 10 + u0 + (-0.5 + u1)·t with SDs 2 and 0.3 and noise of SD 1, measured yearly
   * until death or year 8. The hazard is exp(0.5 - 0.5·treated - 0.3·m(t)).
   */
  public static Table markerAndDeath(int subjects, long seed) {
    return simulate(
        subjects,
        seed,
        "treated t marker Time death",
        s -> {
          double treated = s.bernoulli(0.5);
          double level = 10 + s.normal(2);
          double slope = -0.5 + s.normal(0.3);
          double hazard = Math.exp(0.5 - 0.5 * treated - 0.3 * level);
          double growth = -0.3 * slope;
          double lifetime = Math.log1p(growth * s.exponential() / hazard) / growth;
          // A falling hazard may never reach the draw, which leaves the lifetime NaN.
          boolean dies = lifetime < 8;
          double end = dies ? lifetime : 8;
          for (int t = 0; t < end; t++) {
            s.row(treated, t, level + slope * t + s.normal(1), end, dies ? 1 : 0);
          }
        });
  }
}
