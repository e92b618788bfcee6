package org.lmnodes.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lmnodes.analysis.Results;
import org.lmnodes.formula.graph.Expr;

/**
 * One of the 30 cases of Nielsen, "Damping parameter in Marquardt's method" (1999).
 *
 * @param function its minimum is twice his F, to his three digits
 * @param tau his first damping
 */
public record NielsenCase(SumOfSquares function, double tau) {
  private static final double[] CONCENTRATIONS = {
    0.090542, 0.124569, 0.179367, 0.195654, 0.269707, 0.286027, 0.289892, 0.317475, 0.308191,
    0.336995, 0.348371, 0.321337, 0.299423, 0.338972, 0.304763, 0.288903, 0.300820, 0.303974,
    0.283987, 0.262078, 0.281593, 0.267531, 0.218926, 0.225572, 0.200594, 0.197375, 0.182440,
    0.183892, 0.152285, 0.174028, 0.150874, 0.126220, 0.126266, 0.106384, 0.118923, 0.091868,
    0.128926, 0.119273, 0.115997, 0.105831, 0.075261, 0.068387, 0.090823, 0.085205, 0.067203
  };

  /** The cases in the order of his tables. */
  public static List<NielsenCase> all() {
    return List.of(
        mgh(1, 32, 8, 1e-8, 0, same(8, 1)),
        mgh(1, 32, 32, 1e-8, 8, same(16, 1)),
        mgh(2, 33, 8, 1e-8, 0.824, same(8, 1)),
        mgh(2, 33, 32, 1e-8, 3.82, same(16, 1)),
        mgh(3, 34, 8, 1e-8, 1.58, same(8, 1)),
        mgh(3, 34, 32, 1e-8, 4.57, same(16, 1)),
        mgh(4, 1, 2, 1, 0, -1.2, 1),
        mgh(5, 7, 3, 1, 0, -1, 0, 0),
        mgh(6, 13, 4, 1e-8, 0, 3, -1, 0, 1),
        mgh(7, 2, 2, 1, 24.5, 0.5, -2),
        mgh(8, 8, 15, 1e-8, 4.11e-3, 1, 1, 1),
        mgh(9, 15, 11, 1, 1.54e-4, 0.25, 0.39, 0.415, 0.39),
        mgh(10, 10, 16, 1, 44.0, 0.02, 4000, 250),
        mgh(11, 20, 31, 1e-8, 1.14e-3, same(6, 0)),
        mgh(11, 20, 31, 1e-8, 7.00e-7, same(9, 0)),
        mgh(11, 20, 31, 1e-8, 2.36e-10, same(12, 0)),
        mgh(12, 12, 5, 1e-8, 0, 0, 10, 20),
        mgh(12, 12, 10, 1e-8, 0, 0, 10, 20),
        mgh(13, 6, 10, 1, 62.2, 0.3, 0.4),
        mgh(14, 16, 20, 1e-8, 4.29e4, 25, 5, -5, -1),
        mgh(15, 35, 8, 1, 1.76e-3, spread(8)),
        mgh(15, 35, 16, 1, 2.95e-2, spread(8)),
        mgh(15, 35, 9, 1, 0, spread(9)),
        mgh(15, 35, 18, 1, 3.55e-2, spread(9)),
        mgh(16, 27, 5, 1, 0, same(5, 0.5)),
        mgh(16, 27, 10, 1, 0, same(10, 0.5)),
        mgh(17, 17, 33, 1e-8, 2.73e-5, 0.5, 1.5, -1, 0.01, 0.02),
        of(18, exponentials(4), 1e-3, 5e-3, -1, -2, 1, -1),
        of(19, exponentials(2), 1e-3, 5e-3, -1, -2),
        of(20, Mgh.functions(10, 3, 16).rescaledMeyer(), 1, 4.40e-5, 8.85, 4, 2.5));
  }

  /**
   * A fit by his method.
   *
   * @param damping "marquardt" for his strategy 2.4, or "nielsen" for 2.5
   * @param gradientLimit his ε₁
   */
  public Results fit(String damping, double gradientLimit) {
    return function.fit(
        ("damping %s damping-down 3 initial-damping %s scaling levenberg acceleration off"
                + " polish false angle-tolerance 0 max-iterations 500 stop-gradient %s stop-step 1e-12")
            .formatted(damping, tau, gradientLimit)
            .split(" ", -1));
  }

  /** What his tables count: the start and every step, each of which evaluates f and J. */
  public static int evaluations(Results fit) {
    return 1 + (int) fit.diagnostic("Iterations");
  }

  /** Whether a fit to his fine accuracy has his minimum, to the three digits that he prints. */
  public boolean isReachedBy(Results fit) {
    return Math.abs(fit.diagnostic("RSS") - function.minimum())
        <= 5e-3 * function.minimum() + 1e-15;
  }

  private static NielsenCase mgh(
      int number, int mghNumber, int rows, double tau, double halfMinimum, double... start) {
    List<Expr> terms = Mgh.functions(mghNumber, start.length, rows).residuals(mghNumber);
    return of(number, terms, tau, halfMinimum, start);
  }

  private static NielsenCase of(
      int number, List<Expr> terms, double tau, double halfMinimum, double... start) {
    String name = number + " (" + terms.size() + " by " + start.length + ")";
    return new NielsenCase(new SumOfSquares(name, terms, start, 2 * halfMinimum), tau);
  }

  private static List<Expr> exponentials(int parameters) {
    return new MghFunctions(parameters, CONCENTRATIONS.length, CONCENTRATIONS, new double[0])
        .exponentials();
  }

  private static double[] same(int size, double value) {
    double[] start = new double[size];
    Arrays.fill(start, value);
    return start;
  }

  private static double[] spread(int size) {
    return IntStream.rangeClosed(1, size).mapToDouble(j -> j / (size + 1.0)).toArray();
  }
}
