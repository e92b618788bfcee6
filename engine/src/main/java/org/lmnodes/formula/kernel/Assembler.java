package org.lmnodes.formula.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.Traversal;
import org.lmnodes.formula.kernel.Instruction.Form;

/**
 * Turns expressions into instructions. Registers 0, 1, ... are the outputs, and the inputs follow.
 * Any other is reused as soon as its value is dead, which keeps a block's work in the cache.
 */
final class Assembler {
  final List<Instruction> scalarCode = new ArrayList<>();
  final List<Instruction> rowCode = new ArrayList<>();
  int registerCount;
  int inputCount;

  private final Map<Expr, Integer> places = new HashMap<>();
  private final Map<Expr, Integer> outputOf = new HashMap<>();
  private final Map<Expr, Integer> usesLeft = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private final int outputCount;

  Assembler(List<Expr> outputs) {
    outputCount = outputs.size();
    for (int k = 0; k < outputCount; k++) {
      outputOf.putIfAbsent(outputs.get(k), k);
      inputCount = Math.max(inputCount, outputs.get(k).inputs().length());
    }
    registerCount = outputCount + inputCount;
    List<Expr> order = Traversal.postOrder(outputs);
    for (Expr node : order) {
      for (int k = 0; k < node.arity(); k++) {
        usesLeft.put(node.operand(k), usesLeft.getOrDefault(node.operand(k), 0) + 1);
      }
    }
    for (Expr node : order) {
      emit(node);
    }
    for (int k = 0; k < outputCount; k++) {
      completeOutput(k, outputs.get(k));
    }
  }

  private void emit(Expr node) {
    if (node.isUniform()) {
      places.put(node, scalarCode.size());
      scalarCode.add(new Instruction(Form.SCALAR, node, scalarCode.size(), operandPlaces(node)));
    } else if (node.op() == Op.INPUT) {
      places.put(node, outputCount + node.index());
    } else {
      emitRowOperation(node);
    }
  }

  private void emitRowOperation(Expr node) {
    Form form = formOf(node);
    int[] operands = operandPlaces(node);
    List<Integer> dead = new ArrayList<>();
    for (int k = 0; k < operands.length; k++) {
      Expr operand = node.operand(k);
      if (!operand.isUniform()) {
        int left = usesLeft.getOrDefault(operand, 0) - 1;
        usesLeft.put(operand, left);
        if (left == 0 && operands[k] >= outputCount + inputCount) {
          dead.add(operands[k]);
        }
      } else if (form == Form.ROWS) {
        int register = allocate();
        rowCode.add(new Instruction(Form.FILL, operand, register, new int[] {operands[k]}));
        operands[k] = register;
        dead.add(register);
      }
    }
    // The target differs from every operand, so a loop may make several passes over them.
    Integer output = outputOf.get(node);
    int target = output != null ? output : allocate();
    for (int register : dead) {
      free.push(register);
    }
    places.put(node, target);
    rowCode.add(new Instruction(form, node, target, operands));
  }

  private static Form formOf(Expr node) {
    if (node.op().arity() != 2) {
      return Form.ROWS;
    }
    if (node.operand(0).isUniform()) {
      return Form.SCALAR_ROWS;
    }
    return node.operand(1).isUniform() ? Form.ROWS_SCALAR : Form.ROWS;
  }

  /** An output that is uniform, an input or a repeat has not been written to its register yet. */
  private void completeOutput(int register, Expr output) {
    int place = placeOf(output);
    if (output.isUniform() || place != register) {
      Form form = output.isUniform() ? Form.FILL : Form.COPY;
      rowCode.add(new Instruction(form, output, register, new int[] {place}));
    }
  }

  private int allocate() {
    return free.isEmpty() ? registerCount++ : free.pop();
  }

  private int[] operandPlaces(Expr node) {
    int[] operands = new int[node.arity()];
    for (int k = 0; k < operands.length; k++) {
      operands[k] = placeOf(node.operand(k));
    }
    return operands;
  }

  private int placeOf(Expr node) {
    return Objects.requireNonNull(places.get(node));
  }
}
