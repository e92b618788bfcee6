package org.lmnodes.model.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.Sample;
import org.lmnodes.model.Search;
import org.lmnodes.model.Squares;
import org.lmnodes.solver.ParameterState;
import org.lmnodes.solver.Status;
import org.lmnodes.solver.Step;
import org.lmnodes.solver.objective.ObjectiveResult;

/**
 * The end of a global fit, as an estimate for each group with the totals of all. A group's
 * covariance is that with the shared parameters held, plus T·S⁻¹·Tᵀ, where S is the summed Schur
 * complement of the information and T says how the group's parameters move with the shared ones.
 */
final class GlobalResult {
  private record Verdict(Status status, String message) {}

  /** A relative move of an own parameter, for a like move of a shared one, that is not rounding. */
  private static final double REAL_COUPLING = 1e-7;

  private final Design design;
  private final Slice slice;
  private final ObjectiveResult outer;
  private final List<Estimate> fitted;

  /** The shared parameters that are not held, their information by group, and its sum's inverse. */
  private final int[] moving;

  private final List<Optional<Elimination>> eliminations;
  private final Spectrum spectrum;

  GlobalResult(Groups groups, Slice slice, ObjectiveResult outer) {
    this.design = groups.design();
    this.slice = slice;
    this.outer = outer;
    this.fitted = slice.estimates().stream().filter(Estimate::hasValues).toList();
    int[] free =
        IntStream.range(0, design.shared().length)
            .filter(s -> !outer.states().get(s).isHeld())
            .map(s -> groups.design().shared()[s])
            .toArray();
    this.moving = free;
    this.eliminations =
        groups.map(
            (g, inner) ->
                Optional.of(slice.estimates().get(g))
                    .filter(Estimate::hasValues)
                    .map(
                        e ->
                            Elimination.of(
                                groups.expand(g, e, inner).information(),
                                groups.design().own(e.states()),
                                free)));
    DMatrixRMaj remainder = new DMatrixRMaj(free.length, free.length);
    DMatrixRMaj direct = remainder.createLike();
    for (Elimination elimination : eliminations.stream().flatMap(Optional::stream).toList()) {
      CommonOps_DDRM.addEquals(remainder, elimination.remainder());
      CommonOps_DDRM.addEquals(direct, elimination.direct());
    }
    this.spectrum = Spectrum.of(remainder, direct);
  }

  List<Estimate> estimates() {
    ParameterState[] sharedStates = sharedStates();
    Verdict whole = verdict(sharedStates);
    Sample sample = fitted.stream().map(Estimate::sample).reduce(Sample::plus).orElseThrow();
    Squares squares = fitted.stream().map(Estimate::squares).reduce(Squares::plus).orElseThrow();
    squares = squares.withRank(squares.rank() + spectrum.rank());
    double objective = slice.objective();
    List<Estimate> estimates = new ArrayList<>();
    for (int g = 0; g < eliminations.size(); g++) {
      Estimate own = slice.estimates().get(g);
      estimates.add(
          own.hasValues()
              ? judge(join(own, eliminations.get(g).orElseThrow(), sharedStates), whole)
                  .withTotals(objective, sample, squares)
                  .withSearch(search(own))
              : Estimate.failure(
                  own.status(), own.message(), design.spaces().get(g), own.sample()));
    }
    return estimates;
  }

  /** The outer search cannot know that a curvature is only what rounding left of a difference. */
  private ParameterState[] sharedStates() {
    ParameterState[] states = new ParameterState[design.names().size()];
    for (int s = 0; s < design.shared().length; s++) {
      states[design.shared()[s]] = outer.states().get(s);
    }
    for (int m = 0; m < moving.length; m++) {
      if (spectrum.flat()[m] && outer.status() != Status.STOPPED) {
        states[moving[m]] = ParameterState.UNDETERMINED;
      }
    }
    return states;
  }

  private Verdict verdict(ParameterState[] sharedStates) {
    long unfinished =
        fitted.stream()
            .filter(e -> e.status() == Status.STALLED || e.status() == Status.STOPPED)
            .count();
    if (unfinished > 0) {
      return new Verdict(
          Status.STALLED,
          "The global fit is not verified, because "
              + unfinished
              + " of its "
              + fitted.size()
              + " groups did not reach an optimum. Fit the groups separately to find them.");
    }
    String undetermined =
        Arrays.stream(moving)
            .filter(j -> sharedStates[j] == ParameterState.UNDETERMINED)
            .mapToObj(design.names()::get)
            .collect(Collectors.joining(", "));
    if (!undetermined.isEmpty()) {
      return new Verdict(
          Status.NOT_IDENTIFIED,
          "The data do not determine the shared "
              + undetermined
              + ": other values fit as well. Fix a parameter, or share more of them.");
    }
    // The outer search minimises, whatever the user's objective does.
    String ending = outer.status() == Status.CONVERGED ? "Converged." : outer.message();
    return new Verdict(outer.status(), "Global fit of " + fitted.size() + " groups. " + ending);
  }

  /** A group's estimate under the whole fit's verdict, unless its own says more. */
  private static Estimate judge(Estimate own, Verdict whole) {
    if (!whole.status().converged()) {
      return whole.status() == Status.NOT_IDENTIFIED
          ? own.withStatus(whole.status(), whole.message())
          : own.unverified(whole.status(), whole.message());
    }
    return own.status() == Status.CONVERGED ? own.withStatus(whole.status(), whole.message()) : own;
  }

  /** A group's estimate with the shared parameters' states and their share of the covariance. */
  private Estimate join(Estimate own, Elimination elimination, ParameterState[] sharedStates) {
    int size = own.values().length;
    DMatrixRMaj tangent = elimination.tangent(size);
    ParameterState[] states = own.states().clone();
    for (int j = 0; j < size; j++) {
      if (design.isShared(j)) {
        states[j] = sharedStates[j];
      } else if (states[j] == ParameterState.FREE
          && followsUndetermined(j, own, elimination, sharedStates)) {
        states[j] = ParameterState.UNDETERMINED;
      }
    }
    DMatrixRMaj covariance = new DMatrixRMaj(size, size);
    if (moving.length > 0) {
      CommonOps_DDRM.multTransB(
          CommonOps_DDRM.mult(tangent, spectrum.inverse(), null), tangent, covariance);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        if (!hasError(i, own, states) || !hasError(j, own, states)) {
          covariance.set(i, j, Double.NaN);
        } else if (!design.isShared(i) && !design.isShared(j)) {
          covariance.add(i, j, own.covariance().get(i, j));
        }
      }
    }
    return own.withParameters(own.values(), states, covariance);
  }

  private boolean hasError(int j, Estimate own, ParameterState[] states) {
    return states[j] == ParameterState.FREE
        && (design.isShared(j) || !Double.isNaN(own.covariance().get(j, j)));
  }

  /** Whether an own parameter moves with an undetermined shared one, each in units of its error. */
  private boolean followsUndetermined(
      int j, Estimate own, Elimination elimination, ParameterState[] sharedStates) {
    return IntStream.range(0, moving.length)
        .filter(m -> sharedStates[moving[m]] == ParameterState.UNDETERMINED)
        .anyMatch(
            m ->
                Math.abs(elimination.tangent(own.values().length).get(j, m))
                    > REAL_COUPLING
                        * Math.sqrt(own.covariance().get(j, j) * elimination.direct().get(m, m)));
  }

  /** The outer search. Its trace has the shared parameters, and a group's own at the end only. */
  private Search search(Estimate own) {
    List<Step> trace = new ArrayList<>();
    for (Step step : outer.trace()) {
      double[] values = own.values().clone();
      if (!Arrays.equals(step.parameters(), slice.shared())) {
        Arrays.fill(values, Double.NaN);
      }
      for (int s = 0; s < design.shared().length; s++) {
        values[design.shared()[s]] = step.parameters()[s];
      }
      trace.add(
          new Step(
              step.iteration(),
              step.objective(),
              step.damping(),
              step.stepSize(),
              step.accepted(),
              values));
    }
    Search inner = own.search();
    return new Search(
        outer.effort(),
        outer.convergence(),
        inner.starts(),
        inner.startsAtBest(),
        inner.distinctOptima(),
        trace);
  }
}
