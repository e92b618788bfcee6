package org.lmnodes.formula.kernel;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.V17;

import java.util.Arrays;
import java.util.Locale;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.kernel.Instruction.Form;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Writes the class file of a {@link Fused}. The {@link Elementary} functions stay calls on whole
 * blocks; the instructions between two of them become one loop, which keeps in local variables all
 * that no later instruction reads.
 */
final class FusedWriter {
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String ELEMENTARY = Type.getInternalName(Elementary.class);
  private static final String EVALUATE = "([D[[D[DL" + ELEMENTARY + ";I)";

  // The local slots of the methods' arguments.
  private static final int SCALARS = 1;
  private static final int PARAMETERS = 2;
  private static final int REGISTERS = 2;
  private static final int SUMS = 3;
  private static final int FUNCTIONS = 4;
  private static final int ROWS = 5;

  /** In a table of local variables: there is none yet. */
  private static final int NONE = 0;

  private final Kernel kernel;
  private final Bytecode code;

  /** The local variable of the total that hasty code returns; in careful code there is none. */
  private int total = NONE;

  private FusedWriter(Kernel kernel, ClassWriter type, String name, String descriptor) {
    this.kernel = kernel;
    int slots = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    this.code = new Bytecode(type.visitMethod(ACC_PUBLIC, name, descriptor, null, null), slots);
  }

  static byte[] write(Kernel kernel) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    String fused = Type.getInternalName(Fused.class);
    type.visit(V17, ACC_FINAL, fused + "Kernel", null, OBJECT, new String[] {fused});
    new FusedWriter(kernel, type, "<init>", "()V").constructor();
    new FusedWriter(kernel, type, "setParameters", "([D[D)D").scalarCode();
    new FusedWriter(kernel, type, "evaluate", EVALUATE + "V").carefulCode();
    new FusedWriter(kernel, type, "evaluateHastily", EVALUATE + "D").hastyCode();
    return type.toByteArray();
  }

  private void constructor() {
    code.out.visitVarInsn(ALOAD, 0);
    code.out.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    code.end();
  }

  private void scalarCode() {
    int[] locals = new int[kernel.constants.length];
    for (Instruction step : kernel.scalarCode) {
      if (step.op() == Op.PARAMETER) {
        code.pushElement(PARAMETERS, step.first(), DALOAD);
        locals[step.target()] = code.keep(DSTORE);
      } else {
        int[] operands = step.operands().clone();
        for (int k = 0; k < operands.length; k++) {
          operands[k] = scalar(operands[k], locals);
        }
        locals[step.target()] = code.compute(step.op(), operands);
      }
      code.setElement(SCALARS, step.target(), locals[step.target()]);
    }
    code.out.visitInsn(DCONST_0);
    int check = code.keep(DSTORE);
    for (int factor : kernel.hasty.factors()) {
      int value = scalar(factor, locals);
      code.add(check, code.compute(Op.DIVIDE, value, value));
    }
    code.end(check);
  }

  private int scalar(int place, int[] locals) {
    if (locals[place] == NONE) {
      code.pushElement(SCALARS, place, DALOAD);
      locals[place] = code.keep(DSTORE);
    }
    return locals[place];
  }

  private void carefulCode() {
    rowCode();
    code.end();
  }

  private void hastyCode() {
    code.out.visitInsn(DCONST_0);
    total = code.keep(DSTORE);
    rowCode();
    code.end(total);
  }

  private boolean isHasty() {
    return total != NONE;
  }

  private boolean isWatched(int register) {
    return isHasty() && kernel.hasty.exposedOutputs().get(register);
  }

  private void rowCode() {
    int from = 0;
    for (int k = 0; k < kernel.rowCode.length; k++) {
      if (isElementary(kernel.rowCode[k])) {
        new Loop(from, k).write();
        callElementary(kernel.rowCode[k]);
        from = k + 1;
      }
    }
    new Loop(from, kernel.rowCode.length).write();
  }

  private static boolean isElementary(Instruction step) {
    return !step.isSum() && !step.isMove() && Elementary.OPS.contains(step.op());
  }

  private void callElementary(Instruction step) {
    StringBuilder descriptor = new StringBuilder("(");
    code.out.visitVarInsn(ALOAD, FUNCTIONS);
    for (int k = 0; k < step.operands().length; k++) {
      boolean isScalar = step.isScalar(k);
      code.pushElement(
          isScalar ? SCALARS : REGISTERS, step.operands()[k], isScalar ? DALOAD : AALOAD);
      descriptor.append(isScalar ? "D" : "[D");
    }
    code.pushElement(REGISTERS, step.target(), AALOAD);
    code.out.visitVarInsn(ILOAD, ROWS);
    String name = step.op().name().toLowerCase(Locale.ROOT);
    code.out.visitMethodInsn(
        INVOKEVIRTUAL, ELEMENTARY, name, descriptor.append("[DI)V").toString(), false);
    if (isWatched(step.target())) {
      code.pushElement(REGISTERS, step.target(), AALOAD);
      code.out.visitVarInsn(ILOAD, ROWS);
      code.out.visitMethodInsn(
          INVOKESTATIC, Type.getInternalName(Sums.class), "sum", "([DI)D", false);
      code.add(total, code.keep(DSTORE));
    }
  }

  /** One loop over the rows, with the local variables that stand for its places. */
  private final class Loop {
    private final int from;
    private final int to;

    private final int[] scalars = new int[kernel.constants.length];
    private final int[] arrays = new int[kernel.registerCount];
    private final int[] values = new int[kernel.registerCount];
    private final int[] sums = new int[kernel.sumCount];
    private int row;

    Loop(int from, int to) {
      this.from = from;
      this.to = to;
    }

    void write() {
      if (from == to) {
        return;
      }
      Instruction[] steps = Arrays.copyOfRange(kernel.rowCode, from, to);
      for (Instruction step : steps) {
        prepare(step);
      }
      Label start = new Label();
      Label end = new Label();
      code.out.visitInsn(ICONST_0);
      row = code.keep(ISTORE);
      code.out.visitLabel(start);
      code.out.visitVarInsn(ILOAD, row);
      code.out.visitVarInsn(ILOAD, ROWS);
      code.out.visitJumpInsn(IF_ICMPGE, end);
      for (Instruction step : steps) {
        execute(step);
      }
      storeWhatIsNeeded();
      watchOutputs();
      code.out.visitIincInsn(row, 1);
      code.out.visitJumpInsn(GOTO, start);
      code.out.visitLabel(end);
      for (Instruction step : steps) {
        if (step.isSum()) {
          code.call(
              Type.getInternalName(Reduction.class),
              "scale",
              scalars[step.first()],
              sums[step.target()]);
          int sum = code.keep(DSTORE);
          code.setElement(SUMS, step.target(), sum);
          if (isHasty()) {
            code.add(total, sum);
          }
        }
      }
    }

    private void prepare(Instruction step) {
      for (int k = 0; k < step.operands().length; k++) {
        if (step.isScalar(k)) {
          scalar(step.operands()[k], scalars);
        } else {
          loadArray(step.operands()[k]);
        }
      }
      if (step.isSum()) {
        code.out.visitInsn(DCONST_0);
        sums[step.target()] = code.keep(DSTORE);
      } else {
        loadArray(step.target());
      }
    }

    private void loadArray(int register) {
      if (arrays[register] == NONE) {
        code.pushElement(REGISTERS, register, AALOAD);
        arrays[register] = code.keep(ASTORE);
      }
    }

    private void execute(Instruction step) {
      int[] operands = step.operands().clone();
      for (int k = 0; k < operands.length; k++) {
        operands[k] = step.isScalar(k) ? scalars[operands[k]] : value(operands[k]);
      }
      Op op = isHasty() && step.op() == Op.TIMES_OR_ZERO ? Op.MULTIPLY : step.op();
      if (step.form() == Form.SUM) {
        int term = operands.length == 2 ? operands[1] : code.compute(op, operands[1], operands[2]);
        code.add(sums[step.target()], term);
      } else {
        values[step.target()] = step.isMove() ? operands[0] : code.compute(op, operands);
      }
    }

    private int value(int register) {
      if (values[register] == NONE) {
        code.out.visitVarInsn(ALOAD, arrays[register]);
        code.out.visitVarInsn(ILOAD, row);
        code.out.visitInsn(DALOAD);
        values[register] = code.keep(DSTORE);
      }
      return values[register];
    }

    private void storeWhatIsNeeded() {
      for (int register = 0; register < values.length; register++) {
        if (isWrittenHere(register) && (register < kernel.outputCount() || isReadLater(register))) {
          code.out.visitVarInsn(ALOAD, arrays[register]);
          code.out.visitVarInsn(ILOAD, row);
          code.out.visitVarInsn(DLOAD, values[register]);
          code.out.visitInsn(DASTORE);
        }
      }
    }

    /** Adds up the row's own first, so that the total does not hold up the next row. */
    private void watchOutputs() {
      int ofRow = NONE;
      for (int register = 0; register < kernel.outputCount(); register++) {
        if (isWatched(register) && isWrittenHere(register)) {
          ofRow = ofRow == NONE ? values[register] : code.compute(Op.ADD, ofRow, values[register]);
        }
      }
      if (ofRow != NONE) {
        code.add(total, ofRow);
      }
    }

    private boolean isWrittenHere(int register) {
      for (int k = from; k < to; k++) {
        if (kernel.rowCode[k].writes(register)) {
          return true;
        }
      }
      return false;
    }

    private boolean isReadLater(int register) {
      for (int k = to; k < kernel.rowCode.length && !kernel.rowCode[k].writes(register); k++) {
        if (kernel.rowCode[k].reads(register)) {
          return true;
        }
      }
      return false;
    }
  }
}
