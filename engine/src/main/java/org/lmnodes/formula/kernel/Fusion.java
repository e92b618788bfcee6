package org.lmnodes.formula.kernel;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Instruction.Form;

/**
 * Turns a small kernel into a class of its own, with one loop for each run of plain arithmetic. On
 * a short block a loop for each instruction costs more than its arithmetic, and nothing vectorises.
 * The results have the interpreter's bits, so an evaluator may change over at any time.
 *
 * <p>Classes are kept by their instructions, which hold no constants or data, so that a model that
 * is fitted again finds its code already compiled by the JIT.
 */
final class Fusion {
  /** Longer blocks are faster in the interpreter's vectorised loops. */
  static final int MAX_ROWS = 64;

  /** This keeps a method below the size that the JIT refuses to compile. */
  private static final int MAX_INSTRUCTIONS = 160;

  private static final int MAX_KEPT = 64;

  /** In order of last use. */
  private static final Map<String, Fused> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private Fusion() {}

  static boolean isPossible(Instruction[] scalarCode, Instruction[] rowCode) {
    return isPossible(scalarCode) && isPossible(rowCode);
  }

  private static boolean isPossible(Instruction[] code) {
    for (Instruction step : code) {
      if (step.op() == Op.CALL || step.form() == Form.UNIFORM_SUM) {
        return false;
      }
    }
    return code.length <= MAX_INSTRUCTIONS;
  }

  /** Whether any class has been generated. */
  static synchronized boolean hasBegun() {
    return !KEPT.isEmpty();
  }

  /** The kernel's class if it has been generated before. */
  static synchronized @Nullable Fused find(Kernel kernel) {
    return hasBegun() ? KEPT.get(listing(kernel)) : null;
  }

  static synchronized Fused generate(Kernel kernel) {
    Fused fused = find(kernel);
    if (fused == null) {
      fused = load(FusedWriter.write(kernel));
      KEPT.put(listing(kernel), fused);
      if (KEPT.size() > MAX_KEPT) {
        KEPT.remove(KEPT.keySet().iterator().next());
      }
    }
    return fused;
  }

  /** A hidden class needs no loader of its own, and goes away with its last instance. */
  private static Fused load(byte[] classFile) {
    try {
      Class<?> type = MethodHandles.lookup().defineHiddenClass(classFile, true).lookupClass();
      return (Fused) type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A kernel's generated class cannot be loaded.", e);
    }
  }

  private static String listing(Kernel kernel) {
    StringBuilder text = new StringBuilder().append(kernel.outputCount());
    for (Instruction[] code : new Instruction[][] {kernel.scalarCode, kernel.rowCode}) {
      for (Instruction step : code) {
        text.append(step.form()).append(' ').append(step.op()).append(' ').append(step.target());
        text.append(Arrays.toString(step.operands()));
      }
    }
    return text.toString();
  }
}
