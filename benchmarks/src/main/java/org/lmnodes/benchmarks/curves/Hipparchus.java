package org.lmnodes.benchmarks.curves;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.Pair;
import org.lmnodes.benchmarks.JavaContender;

/**
 * Hipparchus's optimizer with cminpack's tolerances and a hand-written Jacobian, which shares its
 * exponentials with the values and is written into the same rows each time.
 */
final class Hipparchus {
  private static final double TOLERANCE = Math.sqrt(Math.ulp(1.0));

  private Hipparchus() {}

  static JavaContender on(Supplier<CurveData> source) {
    return JavaContender.peer(
        "Hipparchus",
        () -> {
          CurveData data = source.get();
          return workers -> fitAll(data);
        });
  }

  private static double fitAll(CurveData data) {
    LevenbergMarquardtOptimizer optimizer =
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(TOLERANCE)
            .withParameterRelativeTolerance(TOLERANCE);
    int rows = data.rowsPerGroup();
    double[][] jacobian = new double[rows][data.start().length];
    double total = 0;
    for (int from = 0; from < data.x().length; from += rows) {
      double[] x = Arrays.copyOfRange(data.x(), from, from + rows);
      LeastSquaresBuilder problem =
          new LeastSquaresBuilder()
              .model(
                  data.shape().equals(CurveData.LOGISTIC)
                      ? logistic(x, jacobian)
                      : decayAndPeaks(x, jacobian))
              .target(Arrays.copyOfRange(data.y(), from, from + rows))
              .start(data.start())
              .maxEvaluations(1000)
              .maxIterations(1000);
      double cost = optimizer.optimize(problem.build()).getCost();
      total += cost * cost;
    }
    return total;
  }

  private static MultivariateJacobianFunction logistic(double[] doses, double[][] jacobian) {
    Arrays.setAll(doses, i -> Math.log(doses[i]));
    return point -> {
      double[] p = point.toArray();
      double logEc50 = Math.log(p[2]);
      double[] values = new double[doses.length];
      for (int i = 0; i < values.length; i++) {
        double share = 1 / (1 + Math.exp(p[3] * (logEc50 - doses[i])));
        double slope = (p[0] - p[1]) * share * (1 - share);
        values[i] = p[0] + (p[1] - p[0]) * share;
        jacobian[i][0] = 1 - share;
        jacobian[i][1] = share;
        jacobian[i][2] = slope * p[3] / p[2];
        jacobian[i][3] = slope * (logEc50 - doses[i]);
      }
      return pair(values, jacobian);
    };
  }

  private static MultivariateJacobianFunction decayAndPeaks(double[] x, double[][] jacobian) {
    return point -> {
      double[] p = point.toArray();
      double[] values = new double[x.length];
      for (int i = 0; i < values.length; i++) {
        double[] row = jacobian[i];
        row[0] = Math.exp(-p[1] * x[i]);
        values[i] = p[0] * row[0];
        row[1] = -x[i] * values[i];
        for (int j = 2; j < p.length; j += 3) {
          double z = (x[i] - p[j + 1]) / p[j + 2];
          row[j] = Math.exp(-z * z);
          row[j + 1] = 2 * p[j] / p[j + 2] * row[j] * z;
          row[j + 2] = row[j + 1] * z;
          values[i] += p[j] * row[j];
        }
      }
      return pair(values, jacobian);
    };
  }

  private static Pair<RealVector, RealMatrix> pair(double[] values, double[][] jacobian) {
    return new Pair<>(
        new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
  }
}
