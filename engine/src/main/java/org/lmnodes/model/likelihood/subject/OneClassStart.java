package org.lmnodes.model.likelihood.subject;

import static org.lmnodes.model.likelihood.subject.SubjectModel.members;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lmnodes.formula.Classes;
import org.lmnodes.model.likelihood.TermRows;
import org.lmnodes.model.likelihood.subject.EffectLayout.Entry;
import org.lmnodes.model.likelihood.subject.integral.Integrand;
import org.lmnodes.model.likelihood.subject.integral.Marginal;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * A start at which all subjects form one class, found in steps that do not depend on the data's
 * units. The rows are first fitted without effects, and each SD is taken from how far the subjects
 * stray from that fit. If only some terms are linear and normal, as a joint model's marker is, they
 * go through this on their own before the others join.
 */
final class OneClassStart {
  private static final int ITERATIONS = 30;

  private final SubjectModel model;
  private final Surface pilot;
  private final TermRows rows;
  private final double[] given;
  private final EffectLayout layout;
  private final SphericalCoordinates coordinates;
  private final Bounds limits;
  private final int template;

  OneClassStart(SubjectModel model, Surface pilot, TermRows rows, double[] given) {
    this.model = model;
    this.pilot = pilot;
    this.rows = rows;
    this.given = given;
    layout = model.layout();
    coordinates = pilot.coordinates();
    limits = coordinates.limits();
    template =
        IntStream.range(0, model.classCount())
            .boxed()
            .max(Comparator.comparingLong(this::freeParameters))
            .orElseThrow();
  }

  /** The class that stands for all: the one with the most free parameters. */
  int template() {
    return template;
  }

  private long freeParameters(int latentClass) {
    return model.density(latentClass).parameters().stream().filter(j -> !limits.isFixed(j)).count();
  }

  /** The start. Each class has the template's values, except for those that the user gave. */
  double[] fit(Workers workers) {
    double[] x = fromRows(workers);
    Integrand whole = model.density(template);
    Integrand linear = whole.linearPart();
    BitSet pending = new BitSet();
    IntStream.range(0, layout.count()).map(layout::sd).filter(this::isOpen).forEach(pending::set);
    if (!whole.isQuadratic() && !linear.parameters().isEmpty()) {
      x = climb(linear, startSds(linear, x, pending, workers), pending, workers);
    }
    x = startSds(whole, x, pending, workers);
    // What is left are effects that only other classes use.
    for (int sd : pending.stream().toArray()) {
      x[sd] = limits.clamp(sd, 1);
    }
    return model.classCount() == 1 ? x : toAllClasses(climb(whole, x, pending, workers));
  }

  private boolean isOpen(int parameter) {
    return Double.isNaN(given[parameter]);
  }

  /** Every parameter's first value, with the SDs that the user left open at 0. */
  private double[] fromRows(Workers workers) {
    double[] partial = given.clone();
    for (Entry entry : layout.entries()) {
      int j = entry.parameter();
      partial[j] = isOpen(j) ? (entry.isSd() ? 0 : limits.clamp(j, 0)) : given[j];
    }
    for (int j = 0; j < partial.length; j++) {
      if (isOpen(j) && model.loadings().contains(j)) {
        partial[j] = limits.clamp(j, model.loadings().start(j));
      }
    }
    for (Classes.Family family : model.families()) {
      if (family.membership()) {
        members(family).filter(this::isOpen).forEach(j -> partial[j] = limits.clamp(j, 0));
      }
    }
    ToDoubleFunction<double[]> value = y -> pilot.value(coordinates.toCoordinates(y), workers);
    return coordinates.toCoordinates(model.rowStarts().find(rows, partial, limits, value, workers));
  }

  /**
   * Starts the pending SDs of a part, which then are no longer pending. With g and -A a subject's
   * first two derivatives by an effect at 0, the subject's own estimate of it is g/A, and the
   * variance starts at Σg²/ΣA².
   */
  private double[] startSds(Integrand part, double[] start, BitSet pending, Workers workers) {
    if (!part.parameters().intersects(pending)) {
      return start;
    }
    double[] x = climb(part, start, pending, workers).clone();
    double[] unitEffects = x.clone();
    layout.entries().forEach(entry -> unitEffects[entry.parameter()] = entry.isSd() ? 1 : 0);
    Marginal marginal = pilot.marginal().of(part);
    double[][] derivatives = marginal.slopesAndCurvatures(unitEffects, workers);
    for (int k = 0; k < layout.count(); k++) {
      int j = layout.sd(k);
      if (pending.get(j) && part.parameters().get(j)) {
        double sd = norm(derivatives[k]) / norm(derivatives[layout.count() + k]);
        x[j] = limits.clamp(j, sd > 0 && Double.isFinite(sd) ? sd : 1);
        pending.clear(j);
      }
    }
    return x;
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
  }

  /** Fits a part, without the effects whose SDs are pending. */
  private double[] climb(Integrand part, double[] x, BitSet pending, Workers workers) {
    BitSet moving = part.parameters();
    for (Entry entry : layout.entries()) {
      if (pending.get(layout.sd(entry.row())) || pending.get(layout.sd(entry.column()))) {
        moving.clear(entry.parameter());
      }
    }
    if (moving.cardinality() < part.parameters().cardinality()) {
      part.parameters().stream().filter(model.loadings()::contains).forEach(moving::clear);
    }
    // In a single class, a class-specific loading only repeats the effects' SDs.
    for (Classes.Family family : model.families()) {
      members(family).filter(model.loadings()::contains).forEach(moving::clear);
    }
    return pilot.of(pilot.marginal().of(part)).climb(x, moving, ITERATIONS, workers);
  }

  private double[] toAllClasses(double[] fitted) {
    double[] x = fitted.clone();
    for (Classes.Family family : model.families()) {
      int source = family.parameters().get(template);
      boolean shared = members(family).mapToDouble(j -> given[j]).distinct().count() == 1;
      for (int j : members(family).toArray()) {
        if (!isOpen(j) && !shared) {
          x[j] = given[j];
        } else if (source != Classes.ABSENT && !family.membership()) {
          x[j] = limits.clamp(j, fitted[source]);
        }
      }
    }
    return x;
  }
}
