package org.lmnodes.solver.objective;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lmnodes.InputException;
import org.lmnodes.solver.Bounds;

/**
 * A function to minimise or maximise, with its start and whatever derivatives the caller has.
 * Instances are immutable.
 *
 * <p>The function returns NaN where it is not defined, and is never called outside the bounds.
 * Derivatives that are not given come from finite differences on the workers, so several threads
 * may then call it at once. No function may change its argument.
 */
public final class ObjectiveProblem {
  /** Computes the gradient and the Hessian together. */
  @FunctionalInterface
  public interface Derivatives {
    /** Fills the gradient and both triangles of the Hessian, which arrive as zeros. */
    void compute(double[] x, double[] gradient, double[][] hessian);
  }

  /** The function and the derivatives that it came with. */
  record Functions(
      ToDoubleFunction<double[]> value,
      @Nullable UnaryOperator<double[]> gradient,
      @Nullable Derivatives derivatives) {}

  private final Functions functions;
  private final boolean maximizes;
  private final double[] start;
  private final Bounds bounds;
  private final List<String> names;

  private ObjectiveProblem(
      Functions functions, boolean maximizes, double[] start, Bounds bounds, List<String> names) {
    this.functions = functions;
    this.maximizes = maximizes;
    this.start = start.clone();
    this.bounds = bounds;
    this.names = List.copyOf(names);
    requireSize("bounds", bounds.size());
    requireSize("names", names.size());
  }

  /** The problem of minimising a function from a start. */
  public static ObjectiveProblem minimize(ToDoubleFunction<double[]> function, double... start) {
    return of(function, false, start);
  }

  /** The problem of maximising a function from a start. */
  public static ObjectiveProblem maximize(ToDoubleFunction<double[]> function, double... start) {
    return of(function, true, start);
  }

  private static ObjectiveProblem of(
      ToDoubleFunction<double[]> function, boolean maximizes, double[] start) {
    List<String> names = IntStream.range(0, start.length).mapToObj(j -> "x[" + j + "]").toList();
    return new ObjectiveProblem(
        new Functions(function, null, null), maximizes, start, Bounds.none(start.length), names);
  }

  /** This problem with its gradient; the Hessian then comes from differences of that. */
  public ObjectiveProblem withGradient(UnaryOperator<double[]> gradient) {
    return with(new Functions(functions.value(), gradient, null));
  }

  /** This problem with its gradient and its Hessian. */
  public ObjectiveProblem withDerivatives(
      UnaryOperator<double[]> gradient, Function<double[], double[][]> hessian) {
    return withDerivatives(
        (x, g, h) -> {
          copy("gradient entries", gradient.apply(x), g);
          double[][] rows = hessian.apply(x);
          requireSize("Hessian rows", rows.length);
          for (int j = 0; j < rows.length; j++) {
            copy("Hessian columns", rows[j], h[j]);
          }
        });
  }

  /** This problem with its gradient and its Hessian, computed together. */
  public ObjectiveProblem withDerivatives(Derivatives derivatives) {
    return with(new Functions(functions.value(), null, derivatives));
  }

  /** This problem within bounds. Equal ends fix a parameter; a start outside is moved onto them. */
  public ObjectiveProblem withBounds(Bounds newBounds) {
    return new ObjectiveProblem(functions, maximizes, start, newBounds, names);
  }

  /** This problem with the names that messages give its parameters, instead of x[0], x[1], .... */
  public ObjectiveProblem withNames(List<String> newNames) {
    return new ObjectiveProblem(functions, maximizes, start, bounds, newNames);
  }

  private ObjectiveProblem with(Functions newFunctions) {
    return new ObjectiveProblem(newFunctions, maximizes, start, bounds, names);
  }

  /** Copies one value for each parameter from what a caller's function returned. */
  void copy(String what, double[] from, double[] to) {
    requireSize(what, from.length);
    System.arraycopy(from, 0, to, 0, from.length);
  }

  private void requireSize(String what, int count) {
    if (count != start.length) {
      throw new InputException(
          "There are " + start.length + " parameters but " + count + " " + what + ".");
    }
  }

  Functions functions() {
    return functions;
  }

  boolean maximizes() {
    return maximizes;
  }

  double[] start() {
    return start.clone();
  }

  Bounds bounds() {
    return bounds;
  }

  List<String> names() {
    return names;
  }
}
