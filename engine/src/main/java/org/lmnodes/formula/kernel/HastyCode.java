package org.lmnodes.formula.kernel;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Instruction.Form;

/**
 * A kernel's code with plain products for those in which 0 times anything is 0, which do not
 * vectorise. The two differ only where the plain one is NaN, and a result that is a number although
 * a NaN went into it does not depend on that NaN. So if no NaN comes out, the bits are the same.
 *
 * @param exposedOutputs the outputs that such a NaN can reach
 * @param factors the scalars in the careful products that are left; the interpreter vectorises
 *     those itself, and fused code may take them as plain while these are finite and not 0
 * @param paysIfInterpreted whether checking the outputs costs less than the plain products save
 */
record HastyCode(
    Instruction[] code, BitSet exposedOutputs, int[] factors, boolean paysIfInterpreted) {
  static HastyCode of(Instruction[] careful, int outputCount) {
    Instruction[] code = careful.clone();
    Set<Expr> exposed = new HashSet<>();
    BitSet outputs = new BitSet();
    BitSet factors = new BitSet();
    int saved = 0;
    for (int k = 0; k < code.length; k++) {
      Instruction step = code[k];
      if (step.isSum()) {
        continue;
      }
      boolean isProduct = step.op() == Op.TIMES_OR_ZERO && !step.isMove();
      boolean isSlow = isProduct && step.form() == Form.BINARY;
      if (isSlow || !Collections.disjoint(exposed, step.node().operands())) {
        exposed.add(step.node());
        code[k] = isProduct ? step.with(Op.MULTIPLY) : step;
        saved += isSlow ? 1 : 0;
        if (step.target() < outputCount) {
          outputs.set(step.target());
        }
      } else if (isProduct) {
        factors.set(step.isScalar(0) ? step.first() : step.second());
      }
    }
    return new HastyCode(code, outputs, Kernel.toArray(factors), saved > outputs.cardinality());
  }
}
