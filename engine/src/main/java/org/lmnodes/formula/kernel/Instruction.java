package org.lmnodes.formula.kernel;

import org.lmnodes.formula.graph.Expr;

/**
 * One step of a kernel: the operation of {@code node}, from its operands' places to the target's. A
 * place is the index of a register, which holds a block of rows, or of a scalar.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
record Instruction(Form form, Expr node, int target, int[] operands) {
  /** Which of the places are scalars. */
  enum Form {
    /** All of them. */
    SCALAR,
    /** None. */
    ROWS,
    /** The first of two operands. */
    SCALAR_ROWS,
    /** The second of two operands. */
    ROWS_SCALAR,
    /** The only operand, which is written to each row. */
    FILL,
    /** None, and the only operand is copied. */
    COPY,
    /** The target, which is one of the sums, and the first operand of a {@link Reduction}. */
    SUM,
    /** The target, which is one of the sums, and both operands. */
    UNIFORM_SUM
  }
}
