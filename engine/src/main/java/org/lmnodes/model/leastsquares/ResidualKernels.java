package org.lmnodes.model.leastsquares;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.DataTerms;
import org.lmnodes.formula.kernel.Kernel;

/** The kernels of one residual expression r. Each is compiled when it is first needed. */
final class ResidualKernels {
  /** What a kernel computes. */
  enum Kind {
    /** r. */
    VALUE,
    /** ∂r/∂θ for each parameter, then r. */
    JACOBIAN,
    /** The same, and the sums of r·∂²r/∂θ∂θ. */
    CURVATURE,
    /** The second derivative of r along a direction, which follows the parameters. */
    DIRECTIONAL
  }

  /**
   * A kernel with the meaning of its sums.
   *
   * @param entries for each sum, its place j·p + k in the matrix of curvatures
   */
  record Compiled(Kernel kernel, int[] entries) {}

  private final Expr residual;
  private final List<Expr> parameters;
  private final DataTerms terms;
  private final Map<Kind, Compiled> compiled = new EnumMap<>(Kind.class);

  ResidualKernels(Expr residual, int parameterCount, DataTerms terms) {
    this.residual = residual;
    this.parameters = residual.graph().parameters(0, parameterCount);
    this.terms = terms;
  }

  int parameterCount() {
    return parameters.size();
  }

  synchronized Compiled get(Kind kind) {
    return compiled.computeIfAbsent(kind, this::compile);
  }

  private Compiled compile(Kind kind) {
    int size = parameters.size();
    return switch (kind) {
      case VALUE -> withoutSums(List.of(residual));
      case JACOBIAN -> withoutSums(jacobian());
      case CURVATURE -> withCurvature();
      case DIRECTIONAL -> {
        List<Expr> direction = residual.graph().parameters(size, 2 * size);
        yield withoutSums(List.of(Derivatives.secondDirectional(residual, parameters, direction)));
      }
    };
  }

  private List<Expr> jacobian() {
    List<Expr> columns = new ArrayList<>(Derivatives.gradient(residual, parameters));
    columns.add(residual);
    return columns;
  }

  private Compiled withoutSums(List<Expr> outputs) {
    return new Compiled(Kernel.compile(terms.rewrite(outputs)), new int[0]);
  }

  private Compiled withCurvature() {
    int size = parameters.size();
    List<Expr> columns = jacobian();
    List<Expr> weighted = new ArrayList<>();
    for (Expr column : columns.subList(0, size)) {
      weighted.add(column.timesOrZero(residual.apply(Op.DETACH)));
    }
    List<Expr> summands = new ArrayList<>();
    List<Integer> entries = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      List<Expr> row = Derivatives.derivative(weighted.subList(0, j + 1), parameters.get(j));
      for (int k = 0; k <= j; k++) {
        if (!row.get(k).isZero()) {
          summands.add(row.get(k));
          entries.add(j * size + k);
        }
      }
    }
    return new Compiled(
        Kernel.compile(terms.rewrite(columns), terms.rewrite(summands)),
        entries.stream().mapToInt(Integer::intValue).toArray());
  }
}
