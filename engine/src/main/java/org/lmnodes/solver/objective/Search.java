package org.lmnodes.solver.objective;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.objective.Ending.Reason;

/** One run from a valid start: descend, examine the end, and go on if that finds a way. */
final class Search {
  /** After this many steps without an end, the run is taken to be crawling along a valley. */
  private static final int LEG = 60;

  /** How often a descent is resumed from a lower point that the examination found. */
  private static final int RESUMPTIONS = 12;

  private final Evaluator evaluator;
  private final Box box;
  private final Trail trail;
  private final ObjectiveOptions options;
  private final Valley valley;

  Search(Evaluator evaluator, Box box, Trail trail, ObjectiveOptions options) {
    this.evaluator = evaluator;
    this.box = box;
    this.trail = trail;
    this.options = options;
    this.valley = new Valley(evaluator, box);
  }

  Verdict run(Point start) {
    Verdict verdict =
        options.method() instanceof Method.Marquardt method
            ? byMarquardt(start, method)
            : byTrustRegion(start);
    return withPartialRdm(withHindsight(verdict));
  }

  /** Marquardt's steps, then trust-region ones to polish, or to leave a point that he cannot. */
  private Verdict byMarquardt(Point start, Method.Marquardt method) {
    Ending ending =
        new MarquardtDescent(evaluator, box, trail, start, method, options.passesNonFinite())
            .run(options.maxIterations());
    if (ending.reason() == Reason.LIMIT || ending.reason() == Reason.NON_FINITE) {
      return stopped(ending);
    }
    Point point = evaluator.sharpened(ending.point(), box);
    if (ending.reason() == Reason.CRITERIA_MET && !method.polish()) {
      Verdict optimum = examination(point).plainOptimum(true);
      if (optimum != null) {
        return optimum;
      }
    }
    return byTrustRegion(point);
  }

  private Verdict byTrustRegion(Point start) {
    Point point = start;
    for (int resumption = 0; resumption <= RESUMPTIONS; resumption++) {
      Ending ending = descend(point);
      if (ending.reason() != Reason.SETTLED) {
        return stopped(ending);
      }
      point = evaluator.sharpened(ending.point(), box);
      Examination.Outcome outcome = examination(point).run();
      for (int moves = 0; outcome instanceof Examination.OnBound onBound; moves++) {
        Point moved = moves <= point.size() ? leap(onBound.x()) : null;
        if (moved == null) {
          return Verdict.of(Cause.NOT_SMOOTH, point, box);
        }
        point = moved;
        outcome = examination(point).run();
      }
      if (outcome instanceof Examination.Judged judged) {
        return judged.verdict();
      }
      Point lower = leap(((Examination.Lower) outcome).x());
      if (lower == null) {
        return Verdict.of(Cause.NOT_SMOOTH, point, box);
      }
      point = lower;
    }
    return Verdict.of(Cause.NO_PROGRESS, point, box);
  }

  private Examination examination(Point point) {
    return new Examination(evaluator, box, trail, valley, point);
  }

  private Ending descend(Point start) {
    TrustRegionDescent descent = descentFrom(start);
    while (true) {
      Ending ending = descent.run(Math.min(trail.iterations() + LEG, options.maxIterations()));
      if (ending.reason() != Reason.LIMIT || trail.iterations() >= options.maxIterations()) {
        return ending;
      }
      Point ahead = strideAlongValley(ending.point());
      descent = ahead == null ? descent : descentFrom(ahead);
    }
  }

  private TrustRegionDescent descentFrom(Point start) {
    return new TrustRegionDescent(evaluator, box, trail, start, options.passesNonFinite());
  }

  /** Follows the valley by the parameter whose growth has lately had the largest effect. */
  private @Nullable Point strideAlongValley(Point point) {
    double[] from = trail.before(LEG / 2);
    double[] growth = new double[point.size()];
    Arrays.setAll(growth, j -> (Math.abs(point.x()[j]) - Math.abs(from[j])) * point.stiffness(j));
    int pivot =
        Arrays.stream(box.unfixed()).reduce((a, b) -> growth[b] > growth[a] ? b : a).orElseThrow();
    Valley.Floor end = valley.follow(pivot, from, new Valley.Floor(point.x(), point.value()));
    return end.value() < point.value() ? leap(end.x()) : null;
  }

  /** Moves to a point that no descent step led to; null if it has no derivatives. */
  private @Nullable Point leap(double[] x) {
    Point point = evaluator.startingPoint(x, evaluator.value(x), box);
    if (point != null) {
      trail.accept(point, Double.NaN);
    }
    return point;
  }

  private Verdict stopped(Ending ending) {
    Cause cause =
        switch (ending.reason()) {
          case LIMIT -> Cause.ITERATION_LIMIT;
          case NON_FINITE -> Cause.NON_FINITE_VALUE;
          default -> Cause.UNBOUNDED;
        };
    return Verdict.of(cause, ending.point(), box);
  }

  /** Explains a failure by the path: a run that runs away ends in overflow or in rounding. */
  private Verdict withHindsight(Verdict verdict) {
    if (verdict.status().converged() || verdict.cause() == Cause.NON_FINITE_VALUE) {
      return verdict;
    }
    BitSet runaways = valley.runaways(verdict.point());
    // A factor that runs off along a valley inflates the others' curvature, pole or no pole.
    BitSet unbounded = trail.unbounded(runaways.isEmpty());
    if (verdict.status() == Status.NOT_IDENTIFIED) {

      runaways.and(verdict.those(ParameterState.UNDETERMINED));
    }

    if (verdict.status() != Status.STOPPED && verdict.status() != Status.DIVERGED) {
      runaways.or(grownIntoNoise(verdict.point()));
    }
    if (!unbounded.isEmpty()) {
      return Verdict.of(Cause.UNBOUNDED, verdict.point(), box)
          .with(unbounded, ParameterState.DIVERGING);
    }
    return runaways.isEmpty()
        ? verdict
        : new Verdict(Cause.ASYMPTOTE, verdict.point(), verdict.states(), verdict.inverseHessian())
            .with(runaways, ParameterState.DIVERGING);
  }

  /** A formula such as (1 + x/s)^s drowns in cancellation before it levels off. */
  private BitSet grownIntoNoise(Point point) {
    BitSet grown = trail.grown();
    if (grown.isEmpty()) {
      return new BitSet();
    }
    Neighbourhood around = new Neighbourhood(evaluator, box, point, 0);
    around.measureNoise();
    return around.isNoisy() ? grown : new BitSet();
  }

  /** Holds those of the named parameters that make the Hessian singular, and verifies the rest. */
  private Verdict withPartialRdm(Verdict verdict) {
    BitSet excluded = verdict.those(ParameterState.UNDETERMINED, ParameterState.DIVERGING);
    Box held = box;
    for (int j = 0; j < verdict.point().size(); j++) {
      excluded.set(j, excluded.get(j) && options.partialRdm().contains(j));
      held = excluded.get(j) ? held.fix(j, verdict.point().x()[j]) : held;
    }
    if (excluded.isEmpty() || verdict.cause() == Cause.UNBOUNDED) {
      return verdict;
    }
    Verdict rest = new Search(evaluator, held, trail, options).byTrustRegion(verdict.point());
    return rest.status().converged() ? rest.with(excluded, ParameterState.EXCLUDED) : verdict;
  }
}
