package org.lmnodes.solver.leastsquares;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.solver.Bounds;

/** What to minimise and from where. Immutable. */
public final class LeastSquaresProblem {
  private final Residuals residuals;
  private final double[] start;
  private final Bounds bounds;
  private final boolean[] linear;
  private final List<Prior> priors;
  private final @Nullable Fallback fallback;
  private final Workspace.Shelf shelf;

  private LeastSquaresProblem(
      Residuals residuals,
      double[] start,
      Bounds bounds,
      boolean[] linear,
      List<Prior> priors,
      @Nullable Fallback fallback,
      Workspace.Shelf shelf) {
    this.shelf = shelf;
    this.fallback = fallback;
    this.residuals = residuals;
    this.start = start;
    this.bounds = bounds;
    this.linear = linear;
    this.priors = priors;
    requireOneEach("start values", start.length);
    requireOneEach("bounds", bounds.size());
    requireOneEach("marks of linearity", linear.length);
  }

  /**
   * A problem without bounds.
   *
   * @param start one value for each parameter. One outside its bounds is moved to the nearest
   *     bound. That of a fixed or {@linkplain #withLinear linear} parameter may be NaN.
   */
  public static LeastSquaresProblem of(Residuals residuals, double... start) {
    int size = residuals.parameters();
    return new LeastSquaresProblem(
        residuals,
        start.clone(),
        Bounds.none(size),
        new boolean[size],
        List.of(),
        null,
        new Workspace.Shelf());
  }

  /** This problem from another start. */
  public LeastSquaresProblem withStart(double... newStart) {
    return new LeastSquaresProblem(
        residuals, newStart.clone(), bounds, linear, priors, fallback, shelf);
  }

  /** This problem on other residuals of the same parameters. */
  public LeastSquaresProblem withResiduals(Residuals newResiduals) {
    return new LeastSquaresProblem(newResiduals, start, bounds, linear, priors, fallback, shelf);
  }

  /** This problem within bounds, which also say what is fixed. */
  public LeastSquaresProblem withBounds(Bounds newBounds) {
    return new LeastSquaresProblem(residuals, start, newBounds, linear, priors, fallback, shelf);
  }

  /**
   * This problem with a mark on the parameters in which the residuals are linear, all taken
   * together: in a·b·x, only one of the two may be marked. The solver can find these exactly.
   */
  public LeastSquaresProblem withLinear(boolean... newLinear) {
    return new LeastSquaresProblem(
        residuals, start, bounds, newLinear.clone(), priors, fallback, shelf);
  }

  /** This problem with these priors in place of any that it had. */
  public LeastSquaresProblem withPriors(List<Prior> newPriors) {
    for (Prior prior : newPriors) {
      if (prior.parameter() < 0 || prior.parameter() >= start.length) {
        throw new InputException("A prior is on index " + prior.parameter() + ", which is none.");
      }
    }
    return new LeastSquaresProblem(
        residuals, start, bounds, linear, List.copyOf(newPriors), fallback, shelf);
  }

  /** This problem with a start for the retries, which a good fit never asks for; null for none. */
  public LeastSquaresProblem withFallback(@Nullable Fallback newFallback) {
    return new LeastSquaresProblem(residuals, start, bounds, linear, priors, newFallback, shelf);
  }

  /** The residuals, without those of the priors. */
  public Residuals residuals() {
    return residuals;
  }

  /** A copy of the start values. */
  public double[] start() {
    return start.clone();
  }

  /** The bounds. */
  public Bounds bounds() {
    return bounds;
  }

  /** Whether parameter j is marked as linear. */
  public boolean isLinear(int j) {
    return linear[j];
  }

  /** The priors. */
  public List<Prior> priors() {
    return priors;
  }

  @Nullable Fallback fallback() {
    return fallback;
  }

  Workspace.Shelf shelf() {
    return shelf;
  }

  /** The start of parameter j within its bounds; 0 stands in for a missing one. */
  double startOf(int j) {
    return bounds.clamp(j, Double.isNaN(start[j]) ? 0 : start[j]);
  }

  /** A positive size for parameter j: that of its start, or else its bounds' distance, or 1. */
  double magnitude(int j) {
    double size = Math.abs(startOf(j));
    double width = bounds.upper(j) - bounds.lower(j);
    return size > 0 ? size : width > 0 && width < 1 ? width : 1;
  }

  /** Whether parameter j is to be estimated and has no start. */
  boolean lacksStart(int j) {
    return Double.isNaN(start[j]) && !bounds.isFixed(j);
  }

  private void requireOneEach(String what, int count) {
    if (count != residuals.parameters()) {
      throw new InputException(
          "There are " + residuals.parameters() + " parameters but " + count + " " + what + ".");
    }
  }
}
