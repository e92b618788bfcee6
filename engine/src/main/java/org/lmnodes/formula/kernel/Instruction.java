package org.lmnodes.formula.kernel;

import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;

/**
 * One step of a kernel: the operation of {@code node}, from its operands' places to the target's. A
 * place is the index of a register, which holds a block of rows, or of a scalar.
 *
 * @param first the first of the operands' places, at hand for the innermost loop
 * @param second the second of them likewise
 */
record Instruction(Form form, Op op, int target, int first, int second, int[] operands, Expr node) {
  /** Which of the places are scalars. */
  enum Form {
    /** All of them, but that a parameter's operand is its index. */
    SCALAR,
    /** None, and there is one operand. */
    UNARY,
    /** None, and there are two operands. */
    BINARY,
    /** The first of two operands. */
    SCALAR_ROWS,
    /** The second of two operands. */
    ROWS_SCALAR,
    /** None, and the operation is a select or a call. */
    GENERAL,
    /** The only operand, which is written to each row. */
    FILL,
    /** None, and the only operand is copied. */
    COPY,
    /** The target, which is one of the sums, and the first operand of a {@link Reduction}. */
    SUM,
    /** The target, which is one of the sums, and both operands. */
    UNIFORM_SUM
  }

  Instruction(Form form, Expr node, int target, int... operands) {
    this(form, node.op(), target, at(operands, 0), at(operands, 1), operands, node);
  }

  boolean isSum() {
    return form == Form.SUM || form == Form.UNIFORM_SUM;
  }

  boolean isMove() {
    return form == Form.FILL || form == Form.COPY;
  }

  boolean isScalar(int operand) {
    return switch (form) {
      case SCALAR, FILL, UNIFORM_SUM -> true;
      case SCALAR_ROWS, SUM -> operand == 0;
      case ROWS_SCALAR -> operand == 1;
      case UNARY, BINARY, GENERAL, COPY -> false;
    };
  }

  boolean reads(int register) {
    for (int k = 0; k < operands.length; k++) {
      if (operands[k] == register && !isScalar(k)) {
        return true;
      }
    }
    return false;
  }

  boolean writes(int register) {
    return target == register && !isSum();
  }

  Instruction with(Op other) {
    return new Instruction(form, other, target, first, second, operands, node);
  }

  private static int at(int[] operands, int k) {
    return k < operands.length ? operands[k] : -1;
  }
}
