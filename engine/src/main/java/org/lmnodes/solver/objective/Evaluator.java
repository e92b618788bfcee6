package org.lmnodes.solver.objective;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Effort;

/** One run's view of a problem: always a minimisation, with derivatives, and counted. */
final class Evaluator {
  private final ObjectiveProblem problem;
  private final Workers workers;
  private final double sign;
  private final FiniteDifferences differences;
  private final AtomicLong values = new AtomicLong();
  private long derivatives;

  Evaluator(ObjectiveProblem problem, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    this.sign = problem.maximizes() ? -1 : 1;
    this.differences = new FiniteDifferences(this::value, problem.bounds(), workers);
  }

  /** The value at x, or NaN if it is not finite. Any thread may call this. */
  double value(double[] x) {
    workers.checkCanceled();
    if (!Vectors.isFinite(x)) {
      return Double.NaN;
    }
    values.incrementAndGet();
    double value = sign * problem.functions().value().applyAsDouble(x);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /**
   * The model at a point of known value, or null if it is not finite. On a bound, where a formula's
   * derivative often fails though the function has one, differences from the inside stand in.
   */
  @Nullable Point point(double[] x, double value, Box box) {
    Point point = differentiate(x, value, box.unfixed());
    if (point.isFinite()) {
      return point;
    }
    boolean onBound = Arrays.stream(box.unfixed()).anyMatch(j -> box.inward(j, x) != 0);
    return onBound ? byDifferences(x, value, box) : null;
  }

  /** As {@link #point}, with differences standing in anywhere, since there is no step to undo. */
  @Nullable Point startingPoint(double[] x, double value, Box box) {
    Point point = differentiate(x, value, box.unfixed());
    return point.isFinite() ? point : byDifferences(x, value, box);
  }

  /** As {@link #point}, by marqLevAlg's cheaper differences if the caller gave no derivatives. */
  @Nullable Point roughPoint(double[] x, double value, Box box) {
    Point point = hasOnlyValues() ? differences.forward(x, value, box.unfixed()) : null;
    if (point == null || !point.isFinite()) {
      return point(x, value, box);
    }
    derivatives++;
    return point;
  }

  /** A point with the best derivatives to be had, for a verdict and for standard errors. */
  Point sharpened(Point point, Box box) {
    if (!hasOnlyValues()) {
      return point;
    }
    derivatives++;
    Point precise = differences.central(point.x(), point.value(), box.unfixed(), true);
    return precise.isFinite() ? precise : point;
  }

  boolean hasOnlyValues() {
    return problem.functions().gradient() == null && problem.functions().derivatives() == null;
  }

  private @Nullable Point byDifferences(double[] x, double value, Box box) {
    if (hasOnlyValues()) {
      return null;
    }
    Point point = differences.central(x, value, box.unfixed(), false);
    return point.isFinite() ? point : null;
  }

  private Point differentiate(double[] x, double value, int[] unfixed) {
    workers.checkCanceled();
    derivatives++;
    ObjectiveProblem.Derivatives exact = problem.functions().derivatives();
    if (exact != null) {
      double[] gradient = new double[x.length];
      double[][] hessian = new double[x.length][x.length];
      exact.compute(x, gradient, hessian);
      return minimizing(new Point(x, value, gradient, hessian), unfixed);
    }
    UnaryOperator<double[]> gradient = problem.functions().gradient();
    if (gradient == null) {
      return differences.central(x, value, unfixed, false);
    }
    UnaryOperator<double[]> copied =
        at -> {
          double[] copy = new double[at.length];
          problem.copy("gradient entries", gradient.apply(at), copy);
          return copy;
        };
    return minimizing(differences.ofGradient(copied, x, value, unfixed), unfixed);
  }

  /** The caller's derivatives with the right sign, symmetric, and 0 for fixed parameters. */
  private Point minimizing(Point given, int[] unfixed) {
    double[] gradient = new double[given.size()];
    double[][] hessian = new double[given.size()][given.size()];
    for (int j : unfixed) {
      gradient[j] = sign * given.gradient()[j];
      for (int k : unfixed) {
        hessian[j][k] = sign * (given.hessian()[j][k] / 2 + given.hessian()[k][j] / 2);
      }
    }
    return new Point(given.x(), given.value(), gradient, hessian);
  }

  /** A minimised value as the caller's function has it. */
  double reported(double value) {
    return sign * value;
  }

  Effort effort(int iterations) {
    return new Effort(iterations, values.get(), derivatives);
  }
}
