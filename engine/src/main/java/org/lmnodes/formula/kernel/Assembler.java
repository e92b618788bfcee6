package org.lmnodes.formula.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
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
  /** What each scalar holds at first. */
  final List<Double> constants = new ArrayList<>();

  final List<Instruction> scalarCode = new ArrayList<>();
  final List<Instruction> rowCode = new ArrayList<>();
  final BitSet inputs = new BitSet();
  int registerCount;

  private final Map<Expr, Integer> places = new HashMap<>();
  private final Map<Expr, Integer> outputOf = new HashMap<>();
  private final Map<Expr, Integer> usesLeft = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private final int outputCount;

  Assembler(List<Expr> outputs, List<Expr> summands) {
    outputCount = outputs.size();
    for (int k = 0; k < outputCount; k++) {
      outputOf.putIfAbsent(outputs.get(k), k);
    }
    List<Expr> roots = new ArrayList<>(outputs);
    List<Reduction> reductions = new ArrayList<>();
    for (Expr summand : summands) {
      Reduction reduction = Reduction.of(summand);
      reductions.add(reduction);
      roots.addAll(reduction.operands());
      countUses(reduction.operands());
    }
    List<Expr> order = Traversal.postOrder(roots);
    for (Expr node : order) {
      countUses(node.operands());
      if (node.op() == Op.INPUT) {
        inputs.set(node.index());
      }
    }
    registerCount = outputCount + inputs.length();
    int reduced = 0;
    for (Expr node : order) {
      emit(node);
      while (reduced < reductions.size()
          && places.keySet().containsAll(reductions.get(reduced).operands())) {
        emitReduction(reductions.get(reduced), reduced++);
      }
    }
    for (int k = 0; k < outputCount; k++) {
      completeOutput(k, outputs.get(k));
    }
  }

  private void countUses(List<Expr> operands) {
    for (Expr operand : operands) {
      usesLeft.put(operand, usesLeft.getOrDefault(operand, 0) + 1);
    }
  }

  private void emit(Expr node) {
    if (node.isUniform()) {
      emitScalar(node);
    } else if (node.op() == Op.INPUT) {
      places.put(node, outputCount + node.index());
    } else {
      emitRowOperation(node);
    }
  }

  private void emitScalar(Expr node) {
    int place = constants.size();
    places.put(node, place);
    constants.add(node.isConstant() ? node.value() : Double.NaN);
    if (node.op() == Op.PARAMETER) {
      scalarCode.add(new Instruction(Form.SCALAR, node, place, node.index()));
    } else if (!node.isConstant()) {
      scalarCode.add(new Instruction(Form.SCALAR, node, place, placesOf(node.operands())));
    }
  }

  private void emitRowOperation(Expr node) {
    // The target differs from every operand, so a loop may make several passes over them.
    Integer output = outputOf.get(node);
    int target = output != null ? output : allocate();
    Form form = formOf(node);
    int[] operands = placesOf(node.operands());
    List<Integer> filled = new ArrayList<>();
    for (int k = 0; form == Form.GENERAL && k < operands.length; k++) {
      if (node.operand(k).isUniform()) {
        int register = allocate();
        rowCode.add(new Instruction(Form.FILL, node.operand(k), register, operands[k]));
        operands[k] = register;
        filled.add(register);
      }
    }
    places.put(node, target);
    rowCode.add(new Instruction(form, node, target, operands));
    free.addAll(filled);
    release(node.operands());
  }

  private void emitReduction(Reduction reduction, int index) {
    Form form = reduction.term().isUniform() ? Form.UNIFORM_SUM : Form.SUM;
    rowCode.add(new Instruction(form, reduction.term(), index, placesOf(reduction.operands())));
    release(reduction.operands());
  }

  private void release(List<Expr> operands) {
    for (Expr operand : operands) {
      int left = usesLeft.getOrDefault(operand, 0) - 1;
      usesLeft.put(operand, left);
      if (left == 0 && !operand.isUniform() && placeOf(operand) >= outputCount + inputs.length()) {
        free.push(placeOf(operand));
      }
    }
  }

  private static Form formOf(Expr node) {
    if (node.op().arity() != 2) {
      return node.op().arity() == 1 ? Form.UNARY : Form.GENERAL;
    }
    if (node.operand(0).isUniform()) {
      return Form.SCALAR_ROWS;
    }
    return node.operand(1).isUniform() ? Form.ROWS_SCALAR : Form.BINARY;
  }

  /** An output that is uniform, an input or a repeat has not been written to its register yet. */
  private void completeOutput(int register, Expr output) {
    int place = placeOf(output);
    if (output.isUniform() || place != register) {
      Form form = output.isUniform() ? Form.FILL : Form.COPY;
      rowCode.add(new Instruction(form, output, register, place));
    }
  }

  private int allocate() {
    return free.isEmpty() ? registerCount++ : free.pop();
  }

  private int[] placesOf(List<Expr> nodes) {
    int[] found = new int[nodes.size()];
    for (int k = 0; k < found.length; k++) {
      found[k] = placeOf(nodes.get(k));
    }
    return found;
  }

  private int placeOf(Expr node) {
    return Objects.requireNonNull(places.get(node));
  }
}
