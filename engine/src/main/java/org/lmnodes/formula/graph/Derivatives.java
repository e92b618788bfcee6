package org.lmnodes.formula.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Exact derivatives by parameters or inputs. They are expressions too, so they can be taken to any
 * order; one that vanishes by structure {@linkplain Expr#isZero is the constant 0}.
 *
 * <p>The chain rule takes 0 times anything as 0. So the unused branch of a select spreads no NaN,
 * and where an inner value is 0 or infinite whatever the variables are, as (c/x)^h is at a zero
 * dose, the derivative is its limit.
 */
public final class Derivatives {
  /** A product kept in two parts, so that uniform factors are multiplied once for all rows. */
  private record Term(Expr uniform, Expr perRow) {
    static Term one(Graph graph) {
      return new Term(graph.constant(1), graph.constant(1));
    }

    Term times(List<Expr> factors) {
      Expr u = uniform;
      Expr r = perRow;
      for (Expr factor : factors) {
        if (factor.isUniform()) {
          u = u.timesOrZero(factor);
        } else {
          r = r.timesOrZero(factor);
        }
      }
      return new Term(u, r);
    }

    Term plus(Term other) {
      if (perRow.equals(other.perRow)) {
        return new Term(uniform.plus(other.uniform), perRow);
      }
      if (uniform.equals(other.uniform)) {
        return new Term(uniform, perRow.plus(other.perRow));
      }
      return one(uniform.graph()).times(List.of(value().plus(other.value())));
    }

    boolean isZero() {
      return uniform.isZero();
    }

    Expr value() {
      return uniform.timesOrZero(perRow);
    }
  }

  private Derivatives() {}

  /** The derivative by one parameter or input. */
  public static Expr derivative(Expr f, Expr variable) {
    return derivative(List.of(f), variable).get(0);
  }

  /** The derivatives of several expressions by one variable, in one forward sweep. */
  public static List<Expr> derivative(List<Expr> fs, Expr variable) {
    return directional(fs, List.of(variable), List.of(variable.graph().constant(1)));
  }

  /** The derivatives by all the variables, in one reverse sweep: a few times the cost of f. */
  public static List<Expr> gradient(Expr f, List<Expr> variables) {
    Predicate<Expr> varies = dependenceOn(variables);
    List<Expr> order = Traversal.postOrder(List.of(f), varies);
    Map<Expr, Term> adjoints = new HashMap<>();
    adjoints.put(f, Term.one(f.graph()));
    for (int position = order.size() - 1; position >= 0; position--) {
      Expr node = order.get(position);
      Term adjoint = adjoints.get(node);
      for (int k = 0; adjoint != null && k < node.arity(); k++) {
        if (varies.test(node.operand(k))) {
          add(adjoints, node.operand(k), adjoint.times(Partials.of(node, k)));
        }
      }
    }
    return valuesOf(variables, adjoints);
  }

  /** The Hessian's lower triangle by rows: entry (i, j) with j ≤ i stands at i·(i + 1)/2 + j. */
  public static List<Expr> hessian(Expr f, List<Expr> variables) {
    List<Expr> gradient = gradient(f, variables);
    List<Expr> triangle = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      triangle.addAll(derivative(gradient.subList(0, i + 1), variables.get(i)));
    }
    return List.copyOf(triangle);
  }

  /** Σ direction[j]·∂f/∂variables[j] for each f. The direction is usually further parameters. */
  public static List<Expr> directional(List<Expr> fs, List<Expr> variables, List<Expr> direction) {
    Map<Expr, Term> tangents = new HashMap<>();
    for (int j = 0; j < variables.size(); j++) {
      Expr variable = variables.get(j);
      add(tangents, variable, Term.one(variable.graph()).times(List.of(direction.get(j))));
    }
    for (Expr node : Traversal.postOrder(fs, dependenceOn(variables))) {
      for (int k = 0; k < node.arity(); k++) {
        Term tangent = tangents.get(node.operand(k));
        if (tangent != null) {
          add(tangents, node, tangent.times(Partials.of(node, k)));
        }
      }
    }
    return valuesOf(fs, tangents);
  }

  /** vᵀ·H·v for the Hessian H of f and a direction v that does not depend on the variables. */
  public static Expr secondDirectional(Expr f, List<Expr> variables, List<Expr> direction) {
    return directional(directional(List.of(f), variables, direction), variables, direction).get(0);
  }

  /**
   * Whether f is a + Σ bⱼ·variables[j] by its structure, with a and b free of all the variables. A
   * variable in a condition makes it false, although the second derivative is 0 there.
   */
  public static boolean isAffine(Expr f, List<Expr> variables) {
    Predicate<Expr> varies = dependenceOn(variables);
    for (Expr node : Traversal.postOrder(List.of(f), varies)) {
      boolean keepsAffine =
          switch (node.op()) {
            case PARAMETER, INPUT, ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY, TIMES_OR_ZERO ->
                !varies.test(node.operand(0)) || !varies.test(node.operand(1));
            case DIVIDE -> !varies.test(node.operand(1));
            case SELECT -> !varies.test(node.operand(0));
            default -> false;
          };
      if (!keepsAffine) {
        return false;
      }
    }
    return true;
  }

  /**
   * As many of the candidate parameters as f is {@linkplain #isAffine affine} in all together, the
   * earlier ones first: of a and b in a·b·x, only a.
   */
  public static BitSet affineParameters(Expr f, BitSet candidates) {
    BitSet affine = new BitSet();
    List<Expr> chosen = new ArrayList<>();
    for (int j = candidates.nextSetBit(0); j >= 0; j = candidates.nextSetBit(j + 1)) {
      chosen.add(f.graph().parameter(j));
      affine.set(j, isAffine(f, chosen));
      if (!affine.get(j)) {
        chosen.remove(chosen.size() - 1);
      }
    }
    return affine;
  }

  private static void add(Map<Expr, Term> sums, Expr node, Term term) {
    if (!term.isZero()) {
      Term sum = sums.get(node);
      sums.put(node, sum == null ? term : sum.plus(term));
    }
  }

  private static List<Expr> valuesOf(List<Expr> nodes, Map<Expr, Term> terms) {
    List<Expr> values = new ArrayList<>();
    for (Expr node : nodes) {
      Term term = terms.get(node);
      values.add(term == null ? node.graph().constant(0) : term.value());
    }
    return List.copyOf(values);
  }

  private static Predicate<Expr> dependenceOn(List<Expr> variables) {
    BitSet parameters = new BitSet();
    BitSet inputs = new BitSet();
    for (Expr variable : variables) {
      (variable.op() == Op.PARAMETER ? parameters : inputs).set(variable.index());
    }
    return node -> node.dependsOnAny(parameters, inputs);
  }
}
