package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.lmnodes.formula.CurveCall;
import org.lmnodes.formula.library.Scatter;
import org.lmnodes.solver.Bounds;

/** Values to try for the nonlinear parameters: a curve's own guesses, or draws from the formula. */
final class Proposals {
  private final Plan plan;
  private final Points points;
  private final Assignment assignment;
  private final Aim aim;

  Proposals(Workspace workspace, Points points, Bounds bounds, SplittableRandom random) {
    this.plan = workspace.plan;
    this.points = points;
    assignment = new Assignment(workspace, points, bounds, random);
    aim = new Aim(plan, assignment, random);
  }

  /** The base with some of its parameters drawn anew. */
  double[] draw(double[] base, BitSet parameters) {
    assignment.begin(base, parameters);
    return finish();
  }

  /**
   * The base with each of a curve's guesses in place of its shape.
   *
   * @param scaledResiduals what the curve should explain, in the units of {@link Points#scale}
   */
  List<double[]> guesses(int curve, double[] base, double[] scaledResiduals) {
    CurveCall call = plan.curves.get(curve);
    double[] x = plan.abscissas.get(curve).column(0, base, points.columns(), points.size());
    List<double[]> proposals = new ArrayList<>();
    if (x.length == 0 || !Arrays.stream(x).allMatch(Double::isFinite)) {
      return proposals;
    }
    double[] y = new double[x.length];
    Arrays.setAll(y, i -> scaledResiduals[i] / points.scale()[i]);
    BitSet shape = new BitSet();
    call.arguments().forEach(argument -> shape.or(plan.nonlinearIn(argument)));
    for (double[] guess : call.curve().guesses().apply(new Scatter(x, y))) {
      assignment.begin(base, shape);
      for (int k = 0; k < guess.length; k++) {
        if (!Double.isNaN(guess[k])) {
          aim.exactly(call.arguments().get(k), guess[k]);
        }
      }
      proposals.add(finish());
    }
    return proposals;
  }

  /** The response, in the units of {@link Points#scale}: what is to be explained at first. */
  double[] scaledResponse() {
    double[] scaled = new double[points.size()];
    Arrays.setAll(scaled, i -> points.scale()[i] * points.response()[i]);
    return scaled;
  }

  private double[] finish() {
    if (assignment.hasOpenNonlinear()) {
      aim.roughly(plan.mean, assignment.someResponse());
    }
    return assignment.values();
  }
}
