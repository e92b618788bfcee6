package org.lmnodes.formula.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;

class FusionTest {
  private static final int ROWS = 13;
  private static final double[] AWKWARD = {0, -0.0, 1, Double.POSITIVE_INFINITY, Double.NaN};
  private static final List<Op> OPS =
      Arrays.stream(Op.values()).filter(op -> op.arity() > 0 && op != Op.POLYGAMMA).toList();
  private static final List<Op> COMMON =
      List.of(Op.ADD, Op.MULTIPLY, Op.TIMES_OR_ZERO, Op.TIMES_OR_ZERO, Op.EXP, Op.POWER);

  private final Graph graph = new Graph();

  @Property(tries = 300, seed = "1")
  void generatedCodeGivesTheInterpretersBits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Expr> nodes = randomNodes(random);
    List<Expr> byRow = nodes.stream().filter(node -> !node.isUniform()).toList();
    Kernel kernel = Kernel.compile(pick(nodes, 4, random), pick(byRow, 3, random));
    double[] parameters = values(2, random);
    double[][] columns = {values(ROWS, random), values(ROWS, random)};
    Evaluator interpreted = kernel.evaluator(ROWS);
    interpreted.setParameters(parameters);
    interpreted.load(columns, 0, ROWS);
    interpreted.evaluate(ROWS);

    Fusion.generate(kernel);
    Evaluator fused = kernel.evaluator(ROWS);
    for (int block = 0; block < Evaluator.BLOCKS_BEFORE_LOOKING; block++) {
      fused.evaluate(0);
    }
    fused.setParameters(parameters);
    fused.load(columns, 0, ROWS);

    for (int turn = 0; turn < 100; turn++) {
      fused.evaluate(ROWS);
      for (int k = 0; k < kernel.outputCount(); k++) {
        assertThat(fused.output(k)).isEqualTo(interpreted.output(k));
      }
      assertThat(sums(fused)).isEqualTo(sums(interpreted));
    }
  }

  @Test
  void aBusyEvaluatorGeneratesCodeThatServesOtherConstantsToo() {
    Kernel first = Kernel.compile(List.of(graph.input(0).apply(Op.ATANH).over(3)));
    Kernel second = Kernel.compile(List.of(graph.input(0).apply(Op.ATANH).over(5)));
    assertThat(Fusion.find(first)).isNull();

    assertThat(afterManyBlocks(first)).isEqualTo(Op.ATANH.apply(0.5) / 3);
    assertThat(Fusion.find(second)).isNotNull();
    assertThat(afterManyBlocks(second)).isEqualTo(Op.ATANH.apply(0.5) / 5);
  }

  private static double[] sums(Evaluator evaluator) {
    return IntStream.range(0, 3).mapToDouble(evaluator::sum).toArray();
  }

  private static double afterManyBlocks(Kernel kernel) {
    Evaluator evaluator = kernel.evaluator(1);
    for (int block = 0; block <= Evaluator.BLOCKS_BEFORE_GENERATING; block++) {
      evaluator.setParameters(new double[0]);
      evaluator.input(0)[0] = block == Evaluator.BLOCKS_BEFORE_GENERATING ? 0.5 : 0;
      evaluator.evaluate(1);
    }
    return evaluator.output(0)[0];
  }

  private List<Expr> randomNodes(SplittableRandom random) {
    List<Expr> nodes = new ArrayList<>(graph.parameters(0, 2));
    nodes.addAll(List.of(graph.input(0), graph.input(1), graph.constant(0.3)));
    while (nodes.size() < 30) {
      Op op = pick(random.nextBoolean() ? COMMON : OPS, 1, random).get(0);
      nodes.add(graph.apply(op, pick(nodes, op.arity(), random).toArray(Expr[]::new)));
    }
    return nodes;
  }

  private static <T> List<T> pick(List<T> items, int count, SplittableRandom random) {
    return random.ints(count, 0, items.size()).mapToObj(items::get).toList();
  }

  private static double[] values(int count, SplittableRandom random) {
    return random
        .doubles(count, -0.2, 2)
        .map(v -> random.nextInt(40) == 0 ? AWKWARD[random.nextInt(AWKWARD.length)] : v)
        .toArray();
  }
}
