package org.lmnodes.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.kernel.Kernel;
import org.lmnodes.solver.ParameterState;

/** What a fit reports: its parameters, then the quantities derived from them. */
public final class Quantities {
  /** The quantities' values and standard errors, NaN where they do not exist. */
  public record Values(double[] estimates, double[] errors) {}

  private final int parameterCount;
  private final List<Expr> derived;

  /** For each derived quantity, its value and then its gradient. */
  private final List<Kernel> kernels;

  /** The parameters of a model, and expressions that use only them. */
  public Quantities(int parameterCount, List<Expr> derived) {
    this.parameterCount = parameterCount;
    this.derived = List.copyOf(derived);
    this.kernels = derived.stream().map(f -> withGradient(f, parameterCount)).toList();
  }

  /** A kernel for an expression and, after it, its derivative by each parameter. */
  static Kernel withGradient(Expr f, int parameterCount) {
    List<Expr> outputs = new ArrayList<>(List.of(f));
    outputs.addAll(Derivatives.gradient(f, f.graph().parameters(0, parameterCount)));
    return Kernel.compile(outputs);
  }

  /** The number of parameters and derived quantities. */
  public int size() {
    return parameterCount + derived.size();
  }

  /** The values and delta-method errors in a fit. */
  public Values of(Fit fit) {
    double[] parameters = fit.estimate().values();
    double[] estimates = Arrays.copyOf(parameters, size());
    double[] errors = new double[size()];
    for (int j = 0; j < parameterCount; j++) {
      errors[j] = fit.standardError(j);
    }
    if (!derived.isEmpty()) {
      Uncertain uncertain = fit.parameters();
      ParameterState[] states = fit.estimate().states();
      for (int d = 0; d < derived.size(); d++) {
        double[] result = kernels.get(d).valuesAt(parameters);
        double[] gradient = Arrays.copyOfRange(result, 1, result.length);
        boolean exists = fit.estimate().hasValues() && Double.isFinite(result[0]);
        boolean varies = derived.get(d).parameters().stream().anyMatch(j -> !states[j].isHeld());
        double error = exists && varies ? Math.sqrt(uncertain.variance(gradient)) : Double.NaN;
        estimates[parameterCount + d] = exists ? result[0] : Double.NaN;
        errors[parameterCount + d] = Double.isFinite(error) ? error : Double.NaN;
      }
    }
    return new Values(estimates, errors);
  }
}
