package org.lmnodes.solver.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvectors of a Hessian in some of the parameters, scaled to a unit diagonal. */
final class Spectrum {
  /**
   * An eigenvector in the parameters' own units, and the curvature along it.
   *
   * @param definite whether the curvature is positive beyond rounding
   */
  record Axis(double[] direction, double curvature, boolean definite) {
    /** The step along a definite axis that promises a rise of 1. */
    double[] unitRise() {
      return Vectors.times(Math.sqrt(2 / curvature), direction);
    }
  }

  private final Point point;
  private final int[] parameters;
  private final List<Axis> axes = new ArrayList<>();

  Spectrum(Point point, int[] parameters) {
    this.point = point;
    this.parameters = parameters;
    int[] curved = Arrays.stream(parameters).filter(j -> point.stiffness(j) > 0).toArray();
    if (!decompose(curved)) {
      Arrays.stream(curved).forEach(this::addUnknown);
    }
    Arrays.stream(parameters).filter(j -> !(point.stiffness(j) > 0)).forEach(this::addUnknown);
    axes.sort(Comparator.comparingDouble(Axis::curvature));
  }

  private void addUnknown(int j) {
    axes.add(new Axis(Vectors.unit(point.size(), j), 0, false));
  }

  private boolean decompose(int[] curved) {
    int size = curved.length;
    DMatrixRMaj scaled = new DMatrixRMaj(size, size);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        int j = curved[Math.min(a, b)];
        int k = curved[Math.max(a, b)];
        scaled.set(a, b, point.hessian()[j][k] / point.stiffness(j) / point.stiffness(k));
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (size == 0 || !Vectors.isFinite(scaled.data) || !eigen.decompose(scaled)) {
      return false;
    }
    for (int a = 0; a < size; a++) {
      DMatrixRMaj vector = Objects.requireNonNull(eigen.getEigenVector(a));
      double[] direction = new double[point.size()];
      for (int b = 0; b < size; b++) {
        direction[curved[b]] = vector.get(b) / point.stiffness(curved[b]);
      }
      double curvature = eigen.getEigenvalue(a).real;
      axes.add(new Axis(direction, curvature, curvature > 4 * size * Vectors.EPSILON));
    }
    return true;
  }

  /** The axes, weakest first. */
  List<Axis> axes() {
    return axes;
  }

  boolean isDefinite() {
    return axes.stream().allMatch(Axis::definite);
  }

  /**
   * A step that promises a rise of at least 1 along every axis and in every parameter at once, so
   * that any one of them that is really flat, falling or far steeper will show.
   */
  double[] probe() {
    double[] step = new double[point.size()];
    for (Axis axis : axes) {
      step = Vectors.along(step, 1, axis.unitRise());
    }
    // Where eigenvalues are alike their vectors are arbitrary, and can cancel in a parameter.
    for (int j : parameters) {
      step[j] =
          Math.copySign(Math.max(Math.abs(step[j]), Math.sqrt(2) / point.stiffness(j)), step[j]);
    }
    return step;
  }

  /** Newton's decrement g'H⁻¹g along some definite axes: twice the gain that is left there. */
  double decrement(List<Axis> along) {
    double sum = 0;
    for (Axis axis : along) {
      double slope = Vectors.dot(point.gradient(), axis.direction());
      sum += slope * slope / axis.curvature();
    }
    return sum;
  }

  /** The relative distance to the optimum; NaN unless the Hessian is positive definite. */
  double rdm() {
    return isDefinite() ? decrement(axes) / Math.max(1, axes.size()) : Double.NaN;
  }

  /** The condition number; NaN unless the Hessian is positive definite. */
  double conditionNumber() {
    return isDefinite() && !axes.isEmpty()
        ? axes.get(axes.size() - 1).curvature() / axes.get(0).curvature()
        : Double.NaN;
  }

  /** The inverse of the Hessian on some definite axes. */
  double[][] inverse(List<Axis> along) {
    double[][] inverse = new double[point.size()][point.size()];
    for (Axis axis : along) {
      double[] v = Vectors.times(1 / Math.sqrt(axis.curvature()), axis.direction());
      for (int j = 0; j < v.length; j++) {
        for (int k = 0; k < v.length; k++) {
          inverse[j][k] += v[j] * v[k];
        }
      }
    }
    return inverse;
  }
}
