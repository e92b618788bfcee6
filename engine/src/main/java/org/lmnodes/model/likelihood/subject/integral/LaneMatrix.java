package org.lmnodes.model.likelihood.subject.integral;

import java.util.Arrays;
import java.util.List;

/** One small matrix for each subject of a chunk: every cell is {@link Lanes}. Immutable. */
final class LaneMatrix {
  /** Gives the cell of a row and a column. */
  @FunctionalInterface
  interface Cells {
    double[] at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final double[][] cells;

  private LaneMatrix(int rows, int columns, double[][] cells) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
  }

  static LaneMatrix of(int rows, int columns, Cells source) {
    double[][] cells = new double[rows * columns][];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        cells[i * columns + j] = source.at(i, j);
      }
    }
    return new LaneMatrix(rows, columns, cells);
  }

  /** The matrix whose cells stand row after row in an array, from an offset. */
  static LaneMatrix of(int rows, int columns, double[][] cells, int offset) {
    return new LaneMatrix(
        rows, columns, Arrays.copyOfRange(cells, offset, offset + rows * columns));
  }

  static LaneMatrix column(double[]... cells) {
    return new LaneMatrix(cells.length, 1, cells);
  }

  static LaneMatrix zero(int rows, int columns) {
    double[][] cells = new double[rows * columns][];
    Arrays.fill(cells, Lanes.ZERO);
    return new LaneMatrix(rows, columns, cells);
  }

  static LaneMatrix identity(int size, int subjects) {
    double[] ones = Lanes.filled(subjects, 1);
    return of(size, size, (i, j) -> i == j ? ones : Lanes.ZERO);
  }

  /** The matrix whose j-th column holds the {@code size} cells of the j-th of these, row by row. */
  static LaneMatrix stack(int size, List<LaneMatrix> matrices) {
    return of(size, matrices.size(), (i, j) -> matrices.get(j).cells[i]);
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  double[] get(int row, int column) {
    return cells[row * columns + column];
  }

  /** The inverse of {@link #stack}: a column as a square matrix. */
  LaneMatrix unstack(int column, int size) {
    return of(size, size, (i, j) -> get(i * size + j, column));
  }

  LaneMatrix transpose() {
    return of(columns, rows, (i, j) -> get(j, i));
  }

  LaneMatrix plus(LaneMatrix other) {
    return plus(1, other);
  }

  /** This plus a multiple of the other. */
  LaneMatrix plus(double factor, LaneMatrix other) {
    double[][] sum = new double[cells.length][];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = Lanes.plus(cells[k], factor, other.cells[k]);
    }
    return new LaneMatrix(rows, columns, sum);
  }

  LaneMatrix times(double factor) {
    return zero(rows, columns).plus(factor, this);
  }

  LaneMatrix times(LaneMatrix other) {
    LaneMatrix product = zero(rows, other.columns);
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < columns; k++) {
        for (int j = 0, at = i * other.columns; j < other.columns; j++, at++) {
          product.cells[at] = Lanes.addProduct(product.cells[at], get(i, k), other.get(k, j));
        }
      }
    }
    return product;
  }

  /** The product with a vector that is the same for all subjects. */
  LaneMatrix times(double[] vector) {
    LaneMatrix product = zero(rows, 1);
    for (int i = 0; i < rows; i++) {
      for (int k = 0; k < columns; k++) {
        product.cells[i] = Lanes.plus(product.cells[i], vector[k], get(i, k));
      }
    }
    return product;
  }

  /** Each subject's matrix times its weight: 0 for a weight of 0, even if it is not finite. */
  LaneMatrix weighted(double[] weights) {
    boolean someAreZero = Lanes.containsZero(weights);
    double[][] product = new double[cells.length][];
    for (int k = 0; k < product.length; k++) {
      product[k] = Lanes.addProduct(Lanes.ZERO, cells[k], weights);
      for (int s = 0; someAreZero && s < product[k].length; s++) {
        product[k][s] = weights[s] == 0 ? 0 : product[k][s];
      }
    }
    return new LaneMatrix(rows, columns, product);
  }

  double[] trace() {
    double[] trace = Lanes.ZERO;
    for (int i = 0; i < rows; i++) {
      trace = Lanes.plus(trace, 1, get(i, i));
    }
    return trace;
  }
}
