package org.lmnodes.model.start;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lmnodes.formula.CurveCall;
import org.lmnodes.formula.Parameter;
import org.lmnodes.formula.graph.Derivatives;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.formula.graph.Traversal;
import org.lmnodes.formula.kernel.Kernel;

/** What a search for one set of missing parameters knows before it sees data. Immutable. */
final class Plan {
  private static final BitSet NO_INPUTS = new BitSet();

  final Expr mean;
  final int[] linear;
  final int[] nonlinear;
  final List<Integer> nonlinearByName;

  /** The mean, and then its slope by each linear parameter. */
  final Kernel basis;

  /** The mean's slope by each nonlinear parameter. */
  final Kernel slopes;

  /** The value of every part of the formula, at the index that {@link #partIndex} gives. */
  final Kernel parts;

  /** The curves whose shape has a missing parameter, and a kernel for the x of each. */
  final List<CurveCall> curves = new ArrayList<>();

  final List<Kernel> abscissas = new ArrayList<>();

  /** Sets of nonlinear parameters that shape one term of the mean together. */
  final List<BitSet> terms;

  /** Whether a missing parameter stands in a sine, so that there are many narrow optima. */
  final boolean periodic;

  /** Whether every nonlinear parameter is directly an argument of a curve. */
  final boolean isShapedByGuesses;

  private final BitSet linearSet;
  private final BitSet nonlinearSet;
  private final Map<Expr, Integer> partIndices = new HashMap<>();
  private final Set<Expr> scalable = new HashSet<>();

  Plan(Expr mean, List<Parameter> parameters, List<CurveCall> calls, BitSet missing) {
    this.mean = mean;
    linearSet = Derivatives.affineParameters(mean, missing);
    nonlinearSet = new BitSet();
    missing.stream().filter(j -> !linearSet.get(j)).forEach(nonlinearSet::set);
    linear = linearSet.stream().toArray();
    nonlinear = nonlinearSet.stream().toArray();
    nonlinearByName =
        nonlinearSet.stream()
            .boxed()
            .sorted(Comparator.comparing(j -> parameters.get(j).name()))
            .toList();
    List<Expr> columns = new ArrayList<>(List.of(mean));
    columns.addAll(gradient(linearSet));
    basis = Kernel.compile(columns);
    slopes = Kernel.compile(gradient(nonlinearSet));
    terms = termsOf(columns.subList(1, columns.size()));
    List<Expr> roots = new ArrayList<>(List.of(mean));
    for (CurveCall call : calls) {
      if (call.arguments().stream().anyMatch(this::isNonlinear) && readsOnlyTheMeansInputs(call)) {
        curves.add(call);
        abscissas.add(Kernel.compile(List.of(call.x())));
        roots.addAll(call.arguments());
      }
    }
    isShapedByGuesses =
        nonlinearSet.stream().allMatch(j -> roots.contains(mean.graph().parameter(j)));
    List<Expr> nodes = Traversal.postOrder(roots);
    nodes.forEach(this::addPart);
    parts = Kernel.compile(nodes);
    periodic = nodes.stream().anyMatch(node -> isPeriodic(node.op()) && isNonlinear(node));
  }

  private List<Expr> gradient(BitSet parameters) {
    return Derivatives.gradient(
        mean, parameters.stream().mapToObj(mean.graph()::parameter).toList());
  }

  /** What shapes each linear parameter's column, and as one more term all that shapes none. */
  private List<BitSet> termsOf(List<Expr> columns) {
    List<BitSet> sets = new ArrayList<>(columns.stream().map(this::nonlinearIn).toList());
    BitSet rest = nonlinearIn(mean);
    sets.forEach(rest::andNot);
    sets.add(rest);
    return sets.stream().filter(set -> !set.isEmpty()).distinct().toList();
  }

  private boolean readsOnlyTheMeansInputs(CurveCall call) {
    BitSet inputs = call.x().inputs();
    call.arguments().forEach(argument -> inputs.or(argument.inputs()));
    inputs.andNot(mean.inputs());
    return inputs.isEmpty();
  }

  static boolean isPeriodic(Op op) {
    return op == Op.SIN || op == Op.COS || op == Op.TAN;
  }

  private void addPart(Expr node) {
    partIndices.put(node, partIndices.size());
    boolean scales =
        switch (node.op()) {
          case PARAMETER -> linearSet.get(node.index()) || nonlinearSet.get(node.index());
          case MULTIPLY, TIMES_OR_ZERO, DIVIDE -> node.operands().stream().anyMatch(this::canScale);
          case ADD, SUBTRACT -> node.operands().stream().allMatch(this::canScale);
          case NEGATE, SQUARE, SQRT, ABS, POWER -> canScale(node.operand(0));
          case EXP -> node.isUniform() && isNonlinear(node);
          default -> false;
        };
    if (scales) {
      scalable.add(node);
    }
  }

  /** Whether the missing parameters can give a part any size, as in a·x but not in sin(a·x). */
  boolean canScale(Expr part) {
    return scalable.contains(part);
  }

  int partIndex(Expr part) {
    return Objects.requireNonNull(partIndices.get(part));
  }

  int partCount() {
    return partIndices.size();
  }

  boolean isNonlinear(Expr part) {
    return part.dependsOnAny(nonlinearSet, NO_INPUTS);
  }

  boolean hasNonlinear(BitSet parameters) {
    return nonlinearSet.intersects(parameters);
  }

  boolean hasLinear(Expr part) {
    return part.dependsOnAny(linearSet, NO_INPUTS);
  }

  /** The missing nonlinear parameters in a part, as a new set. */
  BitSet nonlinearIn(Expr part) {
    BitSet used = part.parameters();
    used.and(nonlinearSet);
    return used;
  }
}
