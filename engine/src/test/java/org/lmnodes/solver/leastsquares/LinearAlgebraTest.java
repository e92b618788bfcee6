package org.lmnodes.solver.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lmnodes.testing.Analyses.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

class LinearAlgebraTest {
  private static double[][] gaussian(int columns, int rows, SplittableRandom random) {
    double[][] matrix = new double[columns][rows];
    for (double[] column : matrix) {
      Arrays.setAll(column, i -> random.nextGaussian());
    }
    return matrix;
  }

  @Property(tries = 60)
  void tilesAndBlockwiseQrBothGiveTheProductsOfTheColumns(
      @ForAll @IntRange(min = 1, max = 11) int size,
      @ForAll @IntRange(min = 2, max = 30) int rows,
      @ForAll long seed) {
    double[][] columns = gaussian(size, rows, new SplittableRandom(seed));
    DMatrixRMaj rowsOfColumns = new DMatrixRMaj(columns);
    DMatrixRMaj expected = CommonOps_DDRM.multTransB(rowsOfColumns, rowsOfColumns, null);
    double[] products = new double[size * size];
    Products.addAll(columns, IntStream.range(0, size).toArray(), size, rows, products, 0, size);
    double[] r = triangle(columns, 0, rows / 2);
    Householder.merge(r, triangle(columns, rows / 2, rows), size);
    DMatrixRMaj upper = DMatrixRMaj.wrap(size, size, r);
    assertThat(CommonOps_DDRM.multTransA(upper, upper, null).data)
        .containsExactly(expected.data, within(1e-12));
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        assertThat(products[j * size + k]).isCloseTo(expected.get(j, k), within(1e-12));
      }
    }
  }

  private static double[] triangle(double[][] columns, int from, int to) {
    double[][] block = new double[columns.length][];
    Arrays.setAll(block, j -> Arrays.copyOfRange(columns[j], from, to));
    double[] r = new double[block.length * block.length];
    Householder.absorb(r, block.length, block, to - from, new double[block.length]);
    return r;
  }

  /** The problem is convex, so these conditions hold at its optimum and nowhere else. */
  @Property(tries = 200)
  void aBoundedLinearFitMeetsTheKarushKuhnTuckerConditions(
      @ForAll @IntRange(min = 1, max = 8) int size, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = size + 3;
    double[][] columns = gaussian(size + 1, rows, random);
    Residuals.Function function =
        (x, r) -> {
          System.arraycopy(columns[size], 0, r, 0, rows);
          IntStream.range(0, size).forEach(j -> Vectors.add(r, x[j], columns[j]));
        };
    Residuals residuals =
        Residuals.of(rows, size, function, (x, to) -> Arrays.setAll(to, j -> columns[j].clone()));
    Bounds bounds =
        new Bounds(random.doubles(size, -0.5, 0).toArray(), random.doubles(size, 0, 0.5).toArray());
    LeastSquaresResult fit =
        LeastSquares.solve(
            LeastSquaresProblem.of(residuals, random.doubles(size, -1, 1).toArray())
                .withBounds(bounds),
            LeastSquaresOptions.LOCAL,
            Workers.SERIAL);
    assertThat(fit.status().converged()).isTrue();
    double[] r = new double[rows];
    function.evaluate(fit.parameters(), r);
    for (int j = 0; j < size; j++) {
      double slope = Products.dot(columns[j], r, rows);
      switch (fit.state(j)) {
        case AT_LOWER_BOUND -> assertThat(slope).isPositive();
        case AT_UPPER_BOUND -> assertThat(slope).isNegative();
        default -> assertThat(slope).isCloseTo(0, within(1e-10));
      }
    }
  }
}
