package org.lmnodes.model.likelihood.subject.integral;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Traversal;
import org.lmnodes.model.likelihood.Lazy;

/**
 * One term f(θ, z) of a subject's log-density given its effects, summed over the subject's rows.
 * Each set of derivatives is compiled when it is first needed.
 */
public final class Summand {
  /** Stands for every degree in the effects above 2, and for what is no polynomial. */
  private static final int NOT_QUADRATIC = 3;

  private final int term;
  private final Expr f;
  private final Variables variables;
  private final int degree;
  private final Lazy<RowSums> value;
  private final Lazy<RowSums> jet;
  private final Lazy<RowSums> parameterJet;
  private final Lazy<RowSums> effectJet;
  private final Lazy<RowSums> expansion;
  private final Lazy<RowSums> expectedHessian;
  private final Lazy<RowSums> shiftedHessian;
  private final Lazy<RowSums> constraintExpansion;

  /**
   * Creates a summand.
   *
   * @param term the index of its rows in the panel
   * @param f one row's log-density
   */
  public Summand(int term, Expr f, Variables variables) {
    this.term = term;
    this.f = f;
    this.variables = variables;
    List<Expr> z = variables.effects();
    degree = degreeIn(z);
    value = new Lazy<>(() -> compile(List.of(f), List.of()));
    jet = new Lazy<>(() -> compileJet(List.of(f)));
    parameterJet = new Lazy<>(() -> compileJet(Derivatives.gradient(f, variables.parameters())));
    effectJet = new Lazy<>(() -> compileJet(Derivatives.gradient(f, z)));
    expansion = new Lazy<>(() -> compileExpansion(f, true));
    expectedHessian = new Lazy<>(() -> compileHessian(f.plus(curvatureTerm())));
    shiftedHessian = new Lazy<>(() -> compileHessian(f.plus(slopeTerm()).plus(curvatureTerm())));
    constraintExpansion =
        new Lazy<>(() -> compileExpansion(slopeTerm().plus(curvatureTerm()), false));
  }

  /** Whether f is at most quadratic in the effects, as a normal term with a linear mean is. */
  public boolean isQuadratic() {
    return degree < NOT_QUADRATIC;
  }

  /** Whether f depends on the effects at all. */
  public boolean hasEffects() {
    return degree > 0;
  }

  /** The indices of the parameters that f uses. */
  public BitSet parameters() {
    return f.parameters();
  }

  double[] value(Chunk chunk, LaneMatrix z) {
    return value.get().sum(chunk, variables.feed(z, Lanes.ZERO))[0];
  }

  /** The jet of f. */
  Jet jet(Chunk chunk, LaneMatrix z) {
    return toJet(jet.get().sum(chunk, variables.feed(z, Lanes.ZERO)), 1);
  }

  /** The jet of ∂f/∂θ. */
  Jet parameterJet(Chunk chunk, LaneMatrix z) {
    return toJet(
        parameterJet.get().sum(chunk, variables.feed(z, Lanes.ZERO)), variables.parameterCount());
  }

  /** The jet of ∂f/∂z. */
  Jet effectJet(Chunk chunk, LaneMatrix z) {
    return toJet(
        effectJet.get().sum(chunk, variables.feed(z, Lanes.ZERO)), variables.effectCount());
  }

  /** Expands f to second order, and adds its weighted Hessian by θ to a sum. */
  Expansion expand(Chunk chunk, LaneMatrix z, double[] weights, HessianSum hessian) {
    return toExpansion(expansion.get().sum(chunk, variables.feed(z, weights), hessian));
  }

  /** As {@link #expand}, for vᵀ·∂f/∂z + tr(B·∂²f/∂z²) and without first derivatives. */
  Expansion expandConstraints(
      Chunk chunk, LaneMatrix z, LaneMatrix v, LaneMatrix b, double[] weights, HessianSum hessian) {
    RowSums sums = constraintExpansion.get();
    return toExpansion(sums.sum(chunk, variables.feed(z, weights, v, b), hessian));
  }

  /** Adds the weighted Hessian by θ of f + tr(B·∂²f/∂z²) to a sum. */
  void addHessian(Chunk chunk, LaneMatrix z, LaneMatrix b, double[] weights, HessianSum hessian) {
    LaneMatrix unused = LaneMatrix.zero(z.rows(), 1);
    expectedHessian.get().sum(chunk, variables.feed(z, weights, unused, b), hessian);
  }

  /** Adds the weighted Hessian by θ of f + vᵀ·∂f/∂z + tr(B·∂²f/∂z²) to a sum. */
  void addHessian(
      Chunk chunk, LaneMatrix z, LaneMatrix v, LaneMatrix b, double[] weights, HessianSum hessian) {
    shiftedHessian.get().sum(chunk, variables.feed(z, weights, v, b), hessian);
  }

  private Expr slopeTerm() {
    return Derivatives.directional(List.of(f), variables.effects(), variables.slopeMultipliers())
        .get(0);
  }

  private Expr curvatureTerm() {
    List<Expr> hessian = Derivatives.hessian(f, variables.effects());
    List<Expr> multipliers = variables.curvatureMultipliers();
    List<Expr> products = new ArrayList<>();
    for (int i = 0; i < variables.effectCount(); i++) {
      for (int j = 0; j <= i; j++) {
        int cell = HessianSum.position(i, j);
        products.add(multipliers.get(cell).times(i == j ? 1 : 2).times(hessian.get(cell)));
      }
    }
    return variables.graph().sum(products);
  }

  private RowSums compileJet(List<Expr> functions) {
    List<Expr> z = variables.effects();
    List<Expr> outputs = new ArrayList<>(functions);
    List<List<Expr>> slopes = z.stream().map(e -> Derivatives.derivative(functions, e)).toList();
    slopes.forEach(outputs::addAll);
    for (int i = 0; i < z.size(); i++) {
      for (int j = 0; j < z.size(); j++) {
        outputs.addAll(Derivatives.derivative(slopes.get(Math.max(i, j)), z.get(Math.min(i, j))));
      }
    }
    return compile(outputs, List.of());
  }

  private Jet toJet(double[][] sums, int functions) {
    int q = variables.effectCount();
    return new Jet(
        LaneMatrix.of(1, functions, sums, 0),
        LaneMatrix.of(q, functions, sums, functions),
        LaneMatrix.of(q * q, functions, sums, (1 + q) * functions));
  }

  /** The outputs are a matrix of 1 + q rows and p + q columns: the gradient, and its slopes. */
  private RowSums compileExpansion(Expr function, boolean withGradient) {
    List<Expr> both = new ArrayList<>(variables.parameters());
    both.addAll(variables.effects());
    List<Expr> gradient = Derivatives.gradient(function, both);
    List<Expr> outputs =
        new ArrayList<>(
            withGradient
                ? gradient
                : Collections.nCopies(both.size(), variables.graph().constant(0)));
    variables.effects().forEach(z -> outputs.addAll(Derivatives.derivative(gradient, z)));
    return compile(outputs, weightedHessian(function));
  }

  private Expansion toExpansion(double[][] sums) {
    int p = variables.parameterCount();
    int q = variables.effectCount();
    return new Expansion(
        LaneMatrix.of(1, p, sums, 0),
        LaneMatrix.of(q, 1, sums, p),
        LaneMatrix.of(q, p, (i, j) -> sums[(1 + i) * (p + q) + j]),
        LaneMatrix.of(q, q, (i, j) -> sums[(1 + i) * (p + q) + p + j]));
  }

  private RowSums compileHessian(Expr function) {
    return compile(List.of(), weightedHessian(function));
  }

  private List<Expr> weightedHessian(Expr function) {
    return Derivatives.hessian(variables.weight().timesOrZero(function), variables.parameters());
  }

  private RowSums compile(List<Expr> bySubject, List<Expr> cells) {
    return new RowSums(term, variables.firstFed(), bySubject, cells);
  }

  private int degreeIn(List<Expr> z) {
    Map<Expr, Integer> degrees = new HashMap<>();
    ToIntFunction<Expr> known = node -> degrees.getOrDefault(node, 0);
    for (Expr node : Traversal.postOrder(List.of(f), n -> z.stream().anyMatch(n::dependsOn))) {
      int[] of = node.operands().stream().mapToInt(known).toArray();
      int nodeDegree =
          switch (node.op()) {
            case INPUT -> 1;
            case NEGATE -> of[0];
            case SQUARE -> 2 * of[0];
            case ADD, SUBTRACT -> Math.max(of[0], of[1]);
            case MULTIPLY, TIMES_OR_ZERO -> of[0] + of[1];
            case DIVIDE -> of[1] == 0 ? of[0] : NOT_QUADRATIC;
            case SELECT -> of[0] == 0 ? Math.max(of[1], of[2]) : NOT_QUADRATIC;
            default -> NOT_QUADRATIC;
          };
      degrees.put(node, Math.min(nodeDegree, NOT_QUADRATIC));
    }
    return known.applyAsInt(f);
  }
}
