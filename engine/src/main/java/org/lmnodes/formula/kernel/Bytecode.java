package org.lmnodes.formula.kernel;

import org.lmnodes.formula.graph.Op;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One method that is being written: its local variables, and arithmetic on those. */
final class Bytecode {
  private static final String OP = Type.getInternalName(Op.class);
  private static final String MATH = Type.getInternalName(Math.class);

  final MethodVisitor out;
  private int nextLocal;

  /** Begins a method whose receiver and arguments take this many local slots. */
  Bytecode(MethodVisitor out, int argumentSlots) {
    this.out = out;
    this.nextLocal = argumentSlots;
    out.visitCode();
  }

  /** Pops a value into a new local variable, with a store opcode such as DSTORE. */
  int keep(int store) {
    int local = nextLocal;
    nextLocal += store == Opcodes.DSTORE ? 2 : 1;
    out.visitVarInsn(store, local);
    return local;
  }

  /** Pushes {@code array[index]}, with a load opcode such as DALOAD. */
  void pushElement(int array, int index, int load) {
    out.visitVarInsn(Opcodes.ALOAD, array);
    out.visitLdcInsn(index);
    out.visitInsn(load);
  }

  /** Sets {@code array[index]} to a local double. */
  void setElement(int array, int index, int value) {
    out.visitVarInsn(Opcodes.ALOAD, array);
    out.visitLdcInsn(index);
    out.visitVarInsn(Opcodes.DLOAD, value);
    out.visitInsn(Opcodes.DASTORE);
  }

  /** Applies an operation to local doubles, and returns the local that holds the result. */
  int compute(Op op, int... operands) {
    switch (op) {
      case ADD -> inline(Opcodes.DADD, operands);
      case SUBTRACT -> inline(Opcodes.DSUB, operands);
      case MULTIPLY -> inline(Opcodes.DMUL, operands);
      case DIVIDE -> inline(Opcodes.DDIV, operands);
      case NEGATE -> inline(Opcodes.DNEG, operands);
      case DETACH -> inline(Opcodes.NOP, operands);
      case SQUARE -> inline(Opcodes.DMUL, operands[0], operands[0]);
      case TIMES_OR_ZERO -> call(OP, "timesOrZero", operands);
      case SELECT -> call(OP, "select", operands);
      case LESS -> call(OP, "less", operands);
      case LESS_OR_EQUAL -> call(OP, "lessOrEqual", operands);
      case EQUAL -> call(OP, "equal", operands);
      case EXPONENT -> call(OP, "exponent", operands);
      case SIGNIFICAND -> call(OP, "significand", operands);
      case LOG -> call(MATH, "log", operands);
      case SQRT -> call(MATH, "sqrt", operands);
      case ABS -> call(MATH, "abs", operands);
      default -> {
        out.visitFieldInsn(Opcodes.GETSTATIC, OP, op.name(), Type.getDescriptor(Op.class));
        push(operands);
        out.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OP, "apply", descriptor(operands), false);
      }
    }
    return keep(Opcodes.DSTORE);
  }

  /** Calls a static function of local doubles, and leaves its result on the stack. */
  void call(String owner, String name, int... operands) {
    push(operands);
    out.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, descriptor(operands), false);
  }

  /** Adds one local double to another. */
  void add(int sum, int term) {
    inline(Opcodes.DADD, sum, term);
    out.visitVarInsn(Opcodes.DSTORE, sum);
  }

  /** Ends a method that returns nothing. */
  void end() {
    endWith(Opcodes.RETURN);
  }

  /** Ends a method that returns a local double. */
  void end(int result) {
    push(result);
    endWith(Opcodes.DRETURN);
  }

  private void endWith(int opcode) {
    out.visitInsn(opcode);
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  private void inline(int opcode, int... operands) {
    push(operands);
    out.visitInsn(opcode);
  }

  private void push(int... operands) {
    for (int operand : operands) {
      out.visitVarInsn(Opcodes.DLOAD, operand);
    }
  }

  private static String descriptor(int[] operands) {
    return "(".concat("D".repeat(operands.length)).concat(")D");
  }
}
