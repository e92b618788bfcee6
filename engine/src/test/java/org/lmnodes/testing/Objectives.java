package org.lmnodes.testing;

import java.util.List;
import org.lmnodes.formula.ModelText;
import org.lmnodes.formula.Objective;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.solver.objective.Method;
import org.lmnodes.solver.objective.ObjectiveOptions;
import org.lmnodes.solver.objective.ObjectiveProblem;
import org.lmnodes.table.Schema;

/** Test problems, from formulas in x, y and z. */
public final class Objectives {
  /** The ways to solve a problem, all of which must come to the same verdict. */
  public enum Way {
    EXACT,
    GRADIENT,
    VALUES,
    MARQUARDT;

    /** The options that go with it. */
    public ObjectiveOptions options() {
      return this == MARQUARDT
          ? ObjectiveOptions.DEFAULT.withMethod(Method.MARQUARDT)
          : ObjectiveOptions.DEFAULT;
    }
  }

  private static final List<String> NAMES = List.of("x", "y", "z");

  private Objectives() {}

  /** The problem of minimising a formula. */
  public static ObjectiveProblem minimize(Way way, String formula, double... start) {
    List<String> names = NAMES.subList(0, start.length);
    Objective model = (Objective) ModelText.likelihood("minimize " + formula, Schema.EMPTY, names);
    return minimize(way, model.value(), start).withNames(names);
  }

  /** The problem of minimising an expression of parameters. */
  public static ObjectiveProblem minimize(Way way, Expr f, double[] start) {
    int size = start.length;
    List<Expr> parameters = f.graph().parameters(0, size);
    Kernel value = Kernel.compile(List.of(f));
    Kernel gradient = Kernel.compile(Derivatives.gradient(f, parameters));
    ObjectiveProblem problem = ObjectiveProblem.minimize(x -> value.valuesAt(x)[0], start);
    if (way == Way.VALUES || way == Way.GRADIENT) {
      return way == Way.VALUES ? problem : problem.withGradient(gradient::valuesAt);
    }
    Kernel hessian = Kernel.compile(Derivatives.hessian(f, parameters));
    return problem.withDerivatives(gradient::valuesAt, x -> square(hessian.valuesAt(x), size));
  }

  private static double[][] square(double[] triangle, int size) {
    double[][] matrix = new double[size][size];
    for (int j = 0, entry = 0; j < size; j++) {
      for (int k = 0; k <= j; k++, entry++) {
        matrix[j][k] = triangle[entry];
        matrix[k][j] = triangle[entry];
      }
    }
    return matrix;
  }
}
