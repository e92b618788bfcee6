package org.lmnodes.formula.kernel;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Instruction.Form;

/**
 * A kernel's code with plain products for those in which 0 times anything is 0, which do not
 * vectorise. The two differ only where the plain one is NaN, and a result that is a number although
 * a NaN went into it does not depend on that NaN. So if no NaN comes out, the bits are the same.
 *
 * @param exposedOutputs the outputs that such a NaN can reach
 */
record HastyCode(Instruction[] code, BitSet exposedOutputs) {
  /** The hasty form of some code, or null if checking its outputs would cost more than it saves. */
  static @Nullable HastyCode of(Instruction[] careful, int outputCount) {
    Instruction[] code = careful.clone();
    Set<Expr> exposed = new HashSet<>();
    BitSet outputs = new BitSet();
    int saved = 0;
    for (int k = 0; k < code.length; k++) {
      Instruction step = code[k];
      boolean isSlow = step.op() == Op.TIMES_OR_ZERO && step.form() == Form.BINARY;
      if (!step.isSum() && (isSlow || !Collections.disjoint(exposed, step.node().operands()))) {
        exposed.add(step.node());
        code[k] = step.op() == Op.TIMES_OR_ZERO ? step.with(Op.MULTIPLY) : step;
        saved += isSlow ? 1 : 0;
        if (step.target() < outputCount) {
          outputs.set(step.target());
        }
      }
    }
    return saved > outputs.cardinality() ? new HastyCode(code, outputs) : null;
  }
}
