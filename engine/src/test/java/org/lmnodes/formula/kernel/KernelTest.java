package org.lmnodes.formula.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmnodes.formula.graph.Expr;
import org.lmnodes.formula.graph.Graph;
import org.lmnodes.formula.graph.Op;
import org.lmnodes.parallel.Workers;

class KernelTest {
  private final Graph graph = new Graph();
  private final Expr a = graph.parameter(0);
  private final Expr b = graph.parameter(1);
  private final Expr x = graph.input(0);
  private final Expr y = graph.input(1);

  @Test
  void everyOperationGivesItsScalarValueWhicheverOperandsVaryByRow() {
    double[] values = {0.7, 1.9};
    for (Op op : Op.values()) {
      if (op.arity() == 1) {
        for (double value : values) {
          double[] point = {value};
          Kernel kernel = Kernel.compile(List.of(a.apply(op), x.apply(op)));
          assertAllNear(op, kernel.valuesAt(point, point), op.apply(value));
        }
      } else if (op.arity() == 2) {
        List<Expr> forms =
            List.of(
                graph.apply(op, a, b),
                graph.apply(op, a, y),
                graph.apply(op, x, b),
                graph.apply(op, x, y));
        assertAllNear(op, Kernel.compile(forms).valuesAt(values, values), op.apply(0.7, 1.9));
      }
    }
  }

  @Test
  void outputsMayBeConstantsLeavesRepeatsOrPartsOfEachOther() {
    Expr product = a.times(x);
    List<Expr> outputs = List.of(graph.constant(7), a, x, product.plus(y), product, product);

    assertThat(Kernel.compile(outputs).valuesAt(new double[] {2}, 3, 10))
        .containsExactly(7, 2, 3, 16, 6, 6);
  }

  @Test
  void summandsAreSummedOverTheBlockWhateverTheirForm() {
    Expr yLogX = y.timesOrZero(x.log());
    List<Expr> summands =
        List.of(a, x, x.times(y), a.timesOrZero(x.times(y)), a.times(x), yLogX, x.times(y).plus(1));
    Evaluator evaluator = Kernel.compile(List.of(x.times(y)), summands).evaluator();
    evaluator.setParameters(new double[] {2});
    evaluator.load(new double[][] {{0, 1, 1, 1, 4}, {0, 1, 2, 3, 5}}, 0, 5);
    evaluator.evaluate(5);

    assertThat(IntStream.range(0, summands.size()).mapToDouble(evaluator::sum).toArray())
        .containsExactly(new double[] {10, 7, 26, 52, 14, 5 * Math.log(4), 31}, within(1e-14));
    assertThat(evaluator.output(0)).startsWith(0, 1, 2, 3, 20);
  }

  @Test
  void aZeroFactorHidesAnInfiniteOneWhateverWasEvaluatedBefore() {
    Expr chain = x.timesOrZero(y.log()).timesOrZero(y.reciprocal()).timesOrZero(y.exp());
    Evaluator evaluator =
        Kernel.compile(List.of(chain.plus(1)), List.of(chain.timesOrZero(y))).evaluator(2);
    evaluator.setParameters(new double[0]);
    for (int turn = 0; turn < 200; turn++) {
      evaluator.load(new double[][] {{0, 0}, {turn % 3 == 0 ? 2 : 0, 1}}, 0, 2);
      evaluator.evaluate(2);
      assertThat(evaluator.output(0)).containsExactly(1, 1);
      assertThat(evaluator.sum(0)).isZero();
    }
  }

  @Test
  void anInputKeepsItsValuesWhileAnotherIsFed() {
    Evaluator evaluator = Kernel.compile(List.of(x.square().times(y).plus(x))).evaluator(2);
    evaluator.setParameters(new double[0]);
    evaluator.gather(new double[][] {{1, 2, 3}}, new int[] {0, 2, 1}, 1, 2);
    for (int fed = 1; fed <= 2; fed++) {
      evaluator.input(1)[0] = fed;
      evaluator.input(1)[1] = -fed;
      evaluator.evaluate(2);
      assertThat(evaluator.output(0)).containsExactly(9 * fed + 3, -4 * fed + 2);
    }
  }

  @Test
  void aChainOfAnyDepthCompiles() {
    Expr chain = x;
    for (int k = 1; k <= 50_000; k++) {
      chain = chain.plus(y.times(k));
    }
    Kernel kernel = Kernel.compile(List.of(chain));

    assertThat(kernel.valuesAt(new double[0], 0.5, 2)).containsExactly(50_000.0 * 50_001 + 0.5);
  }

  @Test
  void onlyCostlyTermsOfTheDataBecomeColumns() {
    Expr effect = graph.input(2);
    Expr f = a.times(x.log().plus(1)).plus(b.times(x.times(y))).plus(effect.exp());
    BitSet changing = new BitSet();
    changing.set(2);
    DataTerms terms = DataTerms.of(List.of(f), 3, changing);
    double[][] columns = {{1, 2}, {3, 4}, {5, 6}};
    double[][] extended = terms.extend(columns, 2, Workers.SERIAL);
    double[] parameters = {2, 3};

    assertThat(terms.size()).isEqualTo(1);
    assertThat(extended[3]).containsExactly(new double[] {1, 1 + Math.log(2)}, within(1e-15));
    assertThat(Kernel.compile(terms.rewrite(List.of(f))).column(0, parameters, extended, 2))
        .containsExactly(Kernel.compile(List.of(f)).column(0, parameters, columns, 2));
  }

  private static void assertAllNear(Op op, double[] actual, double expected) {
    for (double value : actual) {
      assertThat(value).as("%s", op).isCloseTo(expected, within(Math.abs(orOne(expected)) * 1e-15));
    }
  }

  private static double orOne(double value) {
    return Double.isNaN(value) ? 1 : value;
  }
}
