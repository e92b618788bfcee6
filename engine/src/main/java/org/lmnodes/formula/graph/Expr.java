package org.lmnodes.formula.graph;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable node of a {@link Graph}. Equal expressions of one graph are the same object.
 *
 * <p>The arithmetic methods are shorthand for {@link Graph#apply}, so what they return is
 * simplified and need not have the operation that was asked for.
 */
public final class Expr {
  private static final BitSet NONE = new BitSet();

  private final Graph graph;
  private final Op op;
  private final Expr[] operands;
  private final double value;
  private final @Nullable ScalarFunction function;
  private final long fingerprint;
  private final BitSet parameters;
  private final BitSet inputs;

  Expr(Graph graph, Op op, double value, @Nullable ScalarFunction function, Expr... operands) {
    this.graph = graph;
    this.op = op;
    this.value = value;
    this.function = function;
    this.operands = operands;
    long hash = mix(mix(0, op.name().hashCode()), Double.doubleToLongBits(value));
    BitSet usedParameters = op == Op.PARAMETER ? only((int) value) : NONE;
    BitSet usedInputs = op == Op.INPUT ? only((int) value) : NONE;
    for (Expr operand : operands) {
      hash = mix(hash, operand.fingerprint);
      usedParameters = union(usedParameters, operand.parameters);
      usedInputs = union(usedInputs, operand.inputs);
    }
    this.fingerprint = function == null ? hash : mix(hash, function.name().hashCode());
    this.parameters = usedParameters;
    this.inputs = usedInputs;
  }

  public Graph graph() {
    return graph;
  }

  public Op op() {
    return op;
  }

  public int arity() {
    return operands.length;
  }

  public Expr operand(int k) {
    return operands[k];
  }

  public List<Expr> operands() {
    return List.of(operands);
  }

  /** The value of a constant. */
  public double value() {
    require(isConstant(), "a constant");
    return value;
  }

  /** The index of a parameter or an input. */
  public int index() {
    require(op == Op.PARAMETER || op == Op.INPUT, "a parameter or an input");
    return (int) value;
  }

  /** The function of a {@link Op#CALL}. */
  public ScalarFunction function() {
    if (function == null) {
      throw new IllegalStateException(op + " is not a call");
    }
    return function;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  public boolean isConstant(double expected) {
    return isConstant() && value == expected;
  }

  /** Whether this is the constant 0, as a derivative is that vanishes by structure. */
  public boolean isZero() {
    return isConstant(0);
  }

  /** Whether it uses no input, and so has one value for all rows. */
  public boolean isUniform() {
    return inputs.isEmpty();
  }

  public boolean usesParameters() {
    return !parameters.isEmpty();
  }

  /** The indices of the parameters that it uses, as a new set. */
  public BitSet parameters() {
    return copy(parameters);
  }

  /** The indices of the inputs that it uses, as a new set. */
  public BitSet inputs() {
    return copy(inputs);
  }

  /** Whether it uses this parameter or input. */
  public boolean dependsOn(Expr leaf) {
    return (leaf.op == Op.PARAMETER ? parameters : inputs).get(leaf.index());
  }

  /** Whether it uses any of the parameters or inputs with these indices. */
  public boolean dependsOnAny(BitSet someParameters, BitSet someInputs) {
    return parameters.intersects(someParameters) || inputs.intersects(someInputs);
  }

  public Expr plus(Expr other) {
    return graph.apply(Op.ADD, this, other);
  }

  public Expr plus(double other) {
    return plus(graph.constant(other));
  }

  public Expr minus(Expr other) {
    return graph.apply(Op.SUBTRACT, this, other);
  }

  public Expr minus(double other) {
    return minus(graph.constant(other));
  }

  public Expr times(Expr other) {
    return graph.apply(Op.MULTIPLY, this, other);
  }

  public Expr times(double other) {
    return times(graph.constant(other));
  }

  /** The product in which 0 times anything is 0, as in y·log(p) at y = p = 0. */
  public Expr timesOrZero(Expr other) {
    return graph.apply(Op.TIMES_OR_ZERO, this, other);
  }

  public Expr over(Expr other) {
    return graph.apply(Op.DIVIDE, this, other);
  }

  public Expr over(double other) {
    return over(graph.constant(other));
  }

  public Expr pow(Expr exponent) {
    return graph.apply(Op.POWER, this, exponent);
  }

  public Expr negate() {
    return apply(Op.NEGATE);
  }

  public Expr reciprocal() {
    return graph.constant(1).over(this);
  }

  /** 1 minus this. */
  public Expr complement() {
    return graph.constant(1).minus(this);
  }

  public Expr square() {
    return apply(Op.SQUARE);
  }

  public Expr sqrt() {
    return apply(Op.SQRT);
  }

  public Expr exp() {
    return apply(Op.EXP);
  }

  /** The logarithm, rewritten to stay finite where this would underflow or overflow. */
  public Expr log() {
    return apply(Op.LOG);
  }

  /** The standard normal density at this. */
  public Expr dnorm() {
    return square().times(-0.5).exp().times(1 / Math.sqrt(2 * Math.PI));
  }

  public Expr apply(Op unary) {
    return graph.apply(unary, this);
  }

  /** A hash of the whole expression that does not depend on the order in which nodes were made. */
  long fingerprint() {
    return fingerprint;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Operands are interned; comparing deeper would recurse.
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof Expr that)
        || fingerprint != that.fingerprint
        || graph != that.graph
        || op != that.op
        || operands.length != that.operands.length
        || Double.compare(value, that.value) != 0
        || (function != null && !function.equals(that.function))) {
      return false;
    }
    for (int k = 0; k < operands.length; k++) {
      if (operands[k] != that.operands[k]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  /** The top few levels in prefix form, for tests and debugging. */
  @Override
  public String toString() {
    return describe(6);
  }

  private String describe(int depth) {
    if (operands.length == 0 && function == null) {
      return isConstant() ? Double.toString(value) : (op == Op.PARAMETER ? "p" : "x") + index();
    }
    StringBuilder text = new StringBuilder(function == null ? op.name() : function.name());
    text.append('(');
    for (int k = 0; k < operands.length; k++) {
      text.append(k == 0 ? "" : ", ").append(depth == 0 ? "..." : operands[k].describe(depth - 1));
    }
    return text.append(')').toString();
  }

  private void require(boolean holds, String kind) {
    if (!holds) {
      throw new IllegalStateException(op + " is not " + kind);
    }
  }

  private static long mix(long hash, long next) {
    long mixed = (hash + next + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 29);
  }

  private static BitSet only(int index) {
    BitSet set = new BitSet();
    set.set(index);
    return set;
  }

  /** Unlike clone, this never writes to the original, which threads share. */
  private static BitSet copy(BitSet set) {
    BitSet copy = new BitSet();
    copy.or(set);
    return copy;
  }

  /** Returns one of the two where it can, so that most nodes share their sets. */
  private static BitSet union(BitSet a, BitSet b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    BitSet union = copy(a);
    union.or(b);
    if (union.equals(a)) {
      return a;
    }
    return union.equals(b) ? b : union;
  }
}
