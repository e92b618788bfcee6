package org.lmnodes.inference;

import java.util.List;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.lmnodes.model.Estimate;
import org.lmnodes.model.global.Design;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;
import org.lmnodes.solver.Status;

/**
 * The walk along one parameter's profile to one confidence limit. It follows τ, the root of the
 * objective's rise in units of one standard error, which is a straight line for a linear model.
 */
final class Profile {
  /** A limit, or NaN, and what a reader must know about it. */
  record Limit(double value, String note) {}

  /** A profile that has not closed this many Wald half-widths away is taken to be open. */
  private static final double REACH = 1e9;

  /** The accuracy of a limit, as a fraction of its distance from the estimate. */
  private static final double TOLERANCE = 1e-8;

  /** A value this small, as a fraction of the estimate, is as good as 0. */
  private static final double NEAR_ZERO = 1e-3;

  /** A fall of the objective, in its unit, that is more than the fit's own inaccuracy. */
  private static final double REAL_FALL = 1e-3;

  private final Study.Objective objective;
  private final Design fitted;
  private final Fit fit;
  private final int group;
  private final int parameter;
  private final Workers workers;
  private final double estimate;

  /** The solution at the last point inside the interval, from which the next one starts. */
  private Design inside;

  private boolean foundBetterFit;

  Profile(
      Study.Objective objective,
      Design fitted,
      Fit fit,
      int group,
      int parameter,
      Workers workers) {
    this.objective = objective;
    this.fitted = fitted;
    this.fit = fit;
    this.group = group;
    this.parameter = parameter;
    this.workers = workers;
    this.estimate = fit.estimate().values()[parameter];
    this.inside = fitted;
  }

  /** The limit below the estimate if the direction is -1, and above it if 1. */
  Limit limit(int direction, double critical, Bounds domain) {
    Limit limit = walk(direction, critical, domain);
    return foundBetterFit
        ? new Limit(Double.NaN, "the profile finds a better fit: try more starts")
        : limit;
  }

  private Limit walk(int direction, double critical, Bounds domain) {
    String side = direction < 0 ? "lower" : "upper";
    Bounds bounds = fitted.spaces().get(group).bounds();
    double halfWidth = critical * fit.standardError(parameter);
    double near = estimate;
    double step = halfWidth / 2;
    while (Math.abs(near - estimate) < REACH * halfWidth && !foundBetterFit) {
      double far = bounds.clamp(parameter, domain.clamp(parameter, next(near, direction * step)));
      if (far == near || step < TOLERANCE * halfWidth) {
        return new Limit(near, "the " + side + " limit is the end of the allowed range");
      }
      double tau = tau(far, critical);
      if (Double.isNaN(tau)) {
        step = Math.abs(far - near) / 4;
      } else if (tau >= critical) {
        return new Limit(crossing(near, far, critical), "");
      } else {
        near = far;
        step = Math.max(Math.min(Math.abs(near - estimate), 2 * step), step);
      }
    }
    return new Limit(Double.NaN, "no " + side + " limit: the profile does not close");
  }

  /** Models often have a pole where a parameter is 0, and a step across it would miss the rise. */
  private double next(double near, double step) {
    boolean crossesZero = Math.signum(near + step) != Math.signum(near);
    return crossesZero && Math.abs(near) > NEAR_ZERO * Math.abs(estimate) ? near / 32 : near + step;
  }

  private double crossing(double near, double far, double critical) {
    double accuracy = TOLERANCE * Math.abs(far - estimate);
    // The ends keep their signs even if a solver, started anew, would now put them a little apart.
    return new BrentSolver(Math.ulp(1.0), accuracy, 0)
        .findRoot(
            value -> {
              double excess = tau(value, critical) - critical;
              if (value == near || value == far) {
                return Math.copySign(
                    Double.isNaN(excess) ? critical : excess, value == near ? -1 : 1);
              }
              return Double.isNaN(excess) ? critical : excess;
            },
            Math.min(near, far),
            Math.max(near, far));
  }

  /** τ with the parameter held at a value, or NaN if the model cannot be computed there. */
  private double tau(double value, double critical) {
    List<Estimate> best = objective.minimise(inside.fix(group, parameter, value), workers);
    Status status = best.get(group).status();
    if (!status.converged() && !inside.equals(fitted)) {
      // A run that gave up lies above the profile, and could close an interval that is open.
      List<Estimate> again = objective.minimise(fitted.fix(group, parameter, value), workers);
      boolean better = !best.get(group).hasValues() || rise(again) < rise(best);
      best = better ? again : best;
    }
    double rise = rise(best);
    foundBetterFit |= rise < -REAL_FALL;
    double tau = Math.sqrt(Math.max(rise, 0));
    if (tau < critical) {
      inside = fitted.from(best);
    }
    return Double.isFinite(tau) ? tau : Double.NaN;
  }

  private double rise(List<Estimate> estimates) {
    return (estimates.get(group).objective() - fit.estimate().objective())
        / fit.dispersion().objectiveUnit();
  }
}
