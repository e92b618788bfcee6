package org.lmnodes.model.likelihood.subject.integral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;

/**
 * What the terms are functions of: the parameters θ and the standard normal effects z.
 *
 * @param firstFed the input of the first effect. From there up to {@link #firstFreeInput()} the
 *     inputs belong to this package, which feeds them by subject.
 */
public record Variables(Graph graph, int parameterCount, int effectCount, int firstFed) {
  /** The inputs z. */
  public List<Expr> effects() {
    return fed(0, effectCount);
  }

  /** The first input after the effects, the subject's weight and the multipliers. */
  public int firstFreeInput() {
    return firstFed + 2 * effectCount + 1 + HessianSum.triangleSize(effectCount);
  }

  /** What a subject's share of a Hessian is multiplied by. */
  Expr weight() {
    return graph.input(firstFed + effectCount);
  }

  List<Expr> parameters() {
    return graph.parameters(0, parameterCount);
  }

  /** A vector that multiplies the gradient by z. */
  List<Expr> slopeMultipliers() {
    return fed(effectCount + 1, effectCount);
  }

  /** The lower triangle of a symmetric matrix that multiplies the Hessian by z. */
  List<Expr> curvatureMultipliers() {
    return fed(2 * effectCount + 1, HessianSum.triangleSize(effectCount));
  }

  /** The values of the first fed inputs: the effects, and the weight. */
  double[][] feed(LaneMatrix z, double[] weights) {
    double[][] values = new double[effectCount + 1][];
    for (int i = 0; i < effectCount; i++) {
      values[i] = z.get(i, 0);
    }
    values[effectCount] = weights;
    return values;
  }

  /** The values of all fed inputs. */
  double[][] feed(LaneMatrix z, double[] weights, LaneMatrix ofSlope, LaneMatrix ofCurvature) {
    double[][] values = Arrays.copyOf(feed(z, weights), firstFreeInput() - firstFed);
    for (int i = 0; i < effectCount; i++) {
      values[effectCount + 1 + i] = ofSlope.get(i, 0);
      for (int j = 0; j <= i; j++) {
        values[2 * effectCount + 1 + HessianSum.position(i, j)] = ofCurvature.get(i, j);
      }
    }
    return values;
  }

  private List<Expr> fed(int offset, int count) {
    return IntStream.range(0, count).mapToObj(k -> graph.input(firstFed + offset + k)).toList();
  }
}
