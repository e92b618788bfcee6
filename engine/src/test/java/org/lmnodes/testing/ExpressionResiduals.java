package org.lmnodes.testing;

import static org.lmnodes.formula.graph.Derivatives.derivative;
import static org.lmnodes.formula.graph.Derivatives.directional;
import static org.lmnodes.formula.graph.Derivatives.hessian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.solver.leastsquares.Residuals;

/** Residuals that are expressions of the parameters alone, as one block. */
final class ExpressionResiduals implements Residuals {
  private final int size;
  private final int rows;
  private final Kernel values;
  private final Kernel columns;
  private final Kernel curvature;
  private final Kernel second;

  ExpressionResiduals(List<Expr> terms, List<Expr> variables) {
    Graph graph = terms.get(0).graph();
    size = variables.size();
    rows = terms.size();
    values = Kernel.compile(terms);
    List<Expr> slopes = new ArrayList<>();
    variables.forEach(x -> slopes.addAll(derivative(terms, x)));
    slopes.addAll(terms);
    columns = Kernel.compile(slopes);
    Expr weighted = graph.sum(terms.stream().map(r -> r.apply(Op.DETACH).times(r)).toList());
    curvature = Kernel.compile(hessian(weighted, variables));
    List<Expr> direction = graph.parameters(size, 2 * size);
    List<Expr> first = directional(terms, variables, direction);
    second = Kernel.compile(directional(first, variables, direction));
  }

  @Override
  public int parameters() {
    return size;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int rows(int block) {
    return rows();
  }

  @Override
  public int blocks() {
    return 1;
  }

  @Override
  public Derivatives derivatives() {
    return Derivatives.SECOND;
  }

  @Override
  public Evaluator evaluator() {
    return new Evaluator() {
      private final double[] point = new double[2 * size];

      @Override
      public void moveTo(double[] parameters) {
        System.arraycopy(parameters, 0, point, 0, size);
      }

      @Override
      public double[] residuals(int block) {
        return values.valuesAt(point);
      }

      @Override
      public double[][] jacobian(int block) {
        double[] all = columns.valuesAt(point);
        double[][] split = new double[size + 1][];
        Arrays.setAll(split, j -> Arrays.copyOfRange(all, j * rows(), (j + 1) * rows()));
        return split;
      }

      @Override
      public double[][] jacobian(int block, double[] sum) {
        double[] packed = curvature.valuesAt(point);
        for (int j = 0, next = 0; j < size; j++) {
          for (int k = 0; k <= j; k++) {
            sum[j * size + k] += packed[next++];
          }
        }
        return jacobian(block);
      }

      @Override
      public double[] secondDerivative(int block, double[] direction) {
        System.arraycopy(direction, 0, point, size, size);
        return second.valuesAt(point);
      }
    };
  }
}
