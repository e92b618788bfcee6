package org.lmnodes.solver.objective;

import static org.lmnodes.solver.objective.Vectors.EPSILON;

import java.util.Arrays;
import org.lmnodes.solver.objective.Ending.Reason;

/**
 * Newton's method in a trust region. A Hessian costs far more than a value, so each one is used to
 * the full: the radius grows for as long as the model holds (Dennis and Schnabel's internal
 * doubling), and a Newton step that gains more than it promised is lengthened.
 */
final class TrustRegionDescent {
  /** The share of its promised gain that a step must deliver. */
  private static final double SUFFICIENT = 1e-4;

  /** Below this gain, over |f|, the gradient judges Newton steps better than the value does. */
  private static final double POLISH_GAIN = 1e-12;

  /** A last Newton step this short, over |x|, leaves the Hessian as it is. */
  private static final double LAST_STEP = 1e-7;

  private static final double SMALLEST_RADIUS = 1e-160;
  private static final double LARGEST_RADIUS = 1e153;
  private static final int TRIALS = 200;

  /**
   * The end of a step.
   *
   * @param gain what the model promises
   * @param length in the scaled norm
   * @param multiplier the damping: 0 for a Newton step, positive if the radius binds
   */
  private record Proposal(double[] x, double gain, double length, double multiplier) {
    boolean isNewton() {
      return multiplier == 0;
    }
  }

  private record Trial(double[] x, double value, double multiplier) {}

  private final Evaluator evaluator;
  private final Box box;
  private final Trail trail;
  private final boolean passesNonFinite;
  private final Scaling scaling;

  private Point point;
  private double radius;

  /** The gain below which the next polishing step shows that they still converge. */
  private double polishLimit = Double.POSITIVE_INFINITY;

  private boolean metNonFinite;

  TrustRegionDescent(
      Evaluator evaluator, Box box, Trail trail, Point start, boolean passesNonFinite) {
    this.evaluator = evaluator;
    this.box = box;
    this.trail = trail;
    this.passesNonFinite = passesNonFinite;
    this.scaling = new Scaling(trail.start());
    this.point = start;
    this.radius = start.value() == 0 ? 1 : Math.sqrt(Math.abs(start.value()));
  }

  /** Takes steps until none helps or the trail has this many. */
  Ending run(int iterationLimit) {
    while (trail.iterations() < iterationLimit) {
      if (!step() || trail.vanished() > 0) {
        return new Ending(point, mustStop() ? Reason.NON_FINITE : Reason.SETTLED);
      }
      if (trail.hasCollapsed(point)) {
        return new Ending(point, Reason.COLLAPSED);
      }
    }
    return new Ending(point, Reason.LIMIT);
  }

  /** Tries to move on, and says whether a further step is worth trying. */
  private boolean step() {
    int[] movable = box.movable(point);
    double credible = 2 * Math.max(Math.sqrt(Math.abs(point.value())), radius);
    double[] scale = scaling.update(point, movable, credible);
    Proposal proposal = firstProposal(movable, scale);
    if (proposal.isNewton() && Math.abs(proposal.gain()) <= POLISH_GAIN * Math.abs(point.value())) {
      return polish(proposal);
    }
    polishLimit = Double.POSITIVE_INFINITY;
    boolean mayGrow = true;
    double shrink = 0.25;
    for (int trial = 0; trial < TRIALS && isWorthTrying(proposal); trial++) {
      Trial tried = new Trial(proposal.x(), value(proposal.x()), proposal.multiplier());
      double gainRatio = (point.value() - tried.value()) / Math.abs(proposal.gain());
      if (gainRatio > SUFFICIENT) {
        adjustRadius(proposal, gainRatio);
        if (mayGrow && accept(improve(tried, proposal, gainRatio, movable, scale))) {
          return true;
        }
        if (accept(tried)) {
          return true;
        }
      }
      trail.reject(tried.x(), tried.value(), tried.multiplier());
      // Repeated failures shrink ever faster, since a wild start can be off by many decades.
      shrink = trial < 3 ? shrink : Math.max(shrink / 2, 1.0 / 64);
      setRadius(shrink * Math.min(radius, proposal.length()));
      mayGrow = false;
      proposal = propose(movable, scale);
    }
    return false;
  }

  /** A step whose gain is not lost in rounding merely because the radius is small. */
  private Proposal firstProposal(int[] movable, double[] scale) {
    Proposal proposal = propose(movable, scale);
    while (!proposal.isNewton() && proposal.gain() <= 16 * rounding() && radius < LARGEST_RADIUS) {
      setRadius(16 * radius);
      proposal = propose(movable, scale);
    }
    return proposal;
  }

  private boolean isWorthTrying(Proposal proposal) {
    if (mustStop() || radius <= SMALLEST_RADIUS || Arrays.equals(proposal.x(), point.x())) {
      return false;
    }
    // A step that bounds have bent, or that overflows, may promise a loss; a shorter one will not.
    return !(Math.abs(proposal.gain()) <= rounding());
  }

  private Proposal propose(int[] movable, double[] scale) {
    double[] multiplier = {0};
    double[] x =
        box.step(
            point,
            movable,
            scale,
            (hessian, gradient) -> {
              for (int j = 0; j < gradient.length; j++) {
                // Without this, rounding in a singular Hessian sends steps along its flat ridge.
                hessian[j][j] += EPSILON * gradient.length;
              }
              if (!Vectors.isFinite(gradient)) {
                return new double[gradient.length];
              }
              QuadraticSolver.Solution solution =
                  QuadraticSolver.overBall(hessian, gradient, radius);
              multiplier[0] = solution.multiplier();
              return solution.step();
            });
    double[] scaled = Vectors.minus(x, point.x());
    Arrays.setAll(scaled, j -> scaled[j] * scale[j]);
    double gain = -point.predictedRise(x);
    double length = Vectors.norm(scaled);
    return new Proposal(x, gain, Double.isNaN(length) ? radius : length, multiplier[0]);
  }

  private void adjustRadius(Proposal proposal, double gainRatio) {
    if (gainRatio < 0.25) {
      setRadius(Math.min(radius, proposal.length()) / 2);
    } else if (gainRatio > 0.75) {
      setRadius(Math.max(proposal.isNewton() ? radius / 2 : radius, 2 * proposal.length()));
    }
  }

  /** The best of a successful step and of longer ones from the same model. */
  private Trial improve(
      Trial first, Proposal firstProposal, double firstRatio, int[] movable, double[] scale) {
    Trial best = first;
    Proposal proposal = firstProposal;
    double gainRatio = firstRatio;
    for (int trial = 0; !proposal.isNewton() && gainRatio > 0.75 && trial < TRIALS; trial++) {
      Proposal longer = propose(movable, scale);
      Trial tried = new Trial(longer.x(), evaluator.value(longer.x()), longer.multiplier());
      if (!(tried.value() < best.value())) {
        trail.reject(tried.x(), tried.value(), tried.multiplier());
        setRadius(proposal.length());
        return best;
      }
      best = tried;
      proposal = longer;
      gainRatio = (point.value() - tried.value()) / longer.gain();
      adjustRadius(longer, gainRatio);
      if (Math.abs(gainRatio - 1) < 0.1 && !longer.isNewton()) {
        setRadius(radius * Math.scalb(1.0, Math.min(trial + 1, 10)));
      }
    }
    return proposal.isNewton() && gainRatio > 1.15 ? lengthen(best) : best;
  }

  /** Doubles a step while that pays: on an exponential or a power, Newton steps are too short. */
  private Trial lengthen(Trial newton) {
    double[] direction = Vectors.minus(newton.x(), point.x());
    Trial best = newton;
    for (double t = 2; t <= 1024; t *= 2) {
      double[] x = box.advance(point.x(), t, direction);
      double value = evaluator.value(x);
      if (!(value < best.value() - POLISH_GAIN * Math.abs(value))) {
        trail.reject(x, value, 0);
        break;
      }
      best = new Trial(x, value, 0);
    }
    return best;
  }

  /** Takes a Newton step whose gain is near rounding, if such steps still converge. */
  private boolean polish(Proposal proposal) {
    if (proposal.gain() > polishLimit || Arrays.equals(proposal.x(), point.x())) {
      return false;
    }
    double value = value(proposal.x());
    if (!(value <= point.value() + POLISH_GAIN * Math.abs(point.value()))) {
      trail.reject(proposal.x(), value, 0);
      return false;
    }
    if (isLast(proposal)) {
      point = point.movedTo(proposal.x(), value);
      trail.accept(point, 0);
      return false;
    }
    boolean fell = value < point.value() - rounding();
    polishLimit = fell ? Double.POSITIVE_INFINITY : proposal.gain() / 20;
    return accept(new Trial(proposal.x(), value, 0));
  }

  private boolean isLast(Proposal proposal) {
    for (int j = 0; j < point.size(); j++) {
      double change = Math.abs(proposal.x()[j] - point.x()[j]);
      boolean tinyEffect =
          change * point.stiffness(j) <= 1e-10 * Math.sqrt(Math.abs(point.value()));
      if (change > LAST_STEP * Math.abs(point.x()[j]) && !tinyEffect) {
        return false;
      }
    }
    return true;
  }

  private boolean accept(Trial trial) {
    Point next = evaluator.point(trial.x(), trial.value(), box);
    if (next == null) {
      return false;
    }
    point = next;
    trail.accept(next, trial.multiplier());
    return true;
  }

  private double value(double[] x) {
    double value = evaluator.value(x);
    metNonFinite |= Double.isNaN(value);
    return value;
  }

  private boolean mustStop() {
    return metNonFinite && !passesNonFinite;
  }

  private double rounding() {
    return 4 * EPSILON * Math.abs(point.value());
  }

  private void setRadius(double wanted) {
    radius = Math.min(Math.max(wanted, SMALLEST_RADIUS), LARGEST_RADIUS);
  }
}
