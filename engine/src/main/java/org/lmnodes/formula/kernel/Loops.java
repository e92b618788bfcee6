package org.lmnodes.formula.kernel;

import java.util.Arrays;
import org.lmnodes.formula.graph.Op;

/**
 * Each operation over the first n rows of a block, for one thread. The cheap ones have a method
 * each, with a loop simple enough for the JIT compiler to vectorise.
 */
final class Loops {
  final Elementary elementary;
  private final double[] spare;

  Loops(int capacity) {
    elementary = new Elementary(capacity);
    spare = new double[capacity];
  }

  void apply(Op op, double[] a, double[] out, int n) {
    switch (op) {
      case NEGATE -> multiply(-1, a, out, n);
      case SQUARE -> multiply(a, a, out, n);
      case SQRT -> sqrt(a, out, n);
      case ABS -> abs(a, out, n);
      case EXPONENT -> exponent(a, out, n);
      case SIGNIFICAND -> significand(a, out, n);
      case DETACH -> System.arraycopy(a, 0, out, 0, n);
      case EXP -> elementary.exp(a, out, n);
      case LOG -> elementary.log(a, out, n);
      case LOG1P -> elementary.log1p(a, out, n);
      case PLOGIS -> elementary.plogis(a, out, n);
      case SOFTPLUS -> elementary.softplus(a, out, n);
      default -> each(op, a, out, n);
    }
  }

  void apply(Op op, double[] a, double[] b, double[] out, int n) {
    switch (op) {
      case ADD -> add(a, b, out, n);
      case SUBTRACT -> subtract(a, b, out, n);
      case MULTIPLY -> multiply(a, b, out, n);
      case TIMES_OR_ZERO -> timesOrZero(a, b, out, n);
      case MAX -> max(a, b, out, n);
      case LESS -> less(a, b, out, n);
      case LESS_OR_EQUAL -> lessOrEqual(a, b, out, n);
      case EQUAL -> equal(a, b, out, n);
      case AND -> and(a, b, out, n);
      case DIVIDE -> divide(a, b, out, n);
      case POWER -> elementary.power(a, b, out, n);
      default -> each(op, a, b, out, n);
    }
  }

  void apply(Op op, double a, double[] b, double[] out, int n) {
    switch (op) {
      case ADD -> add(a, b, out, n);
      case SUBTRACT -> subtract(a, b, out, n);
      case MULTIPLY -> multiply(a, b, out, n);
      case TIMES_OR_ZERO -> {
        if (a != 0 && Double.isFinite(a)) {
          multiply(a, b, out, n);
        } else {
          timesOrZero(filled(a, n), b, out, n);
        }
      }
      case DIVIDE -> divide(a, b, out, n);
      case POWER -> elementary.power(a, b, out, n);
      default -> apply(op, filled(a, n), b, out, n);
    }
  }

  void apply(Op op, double[] a, double b, double[] out, int n) {
    switch (op) {
      case ADD, MULTIPLY, TIMES_OR_ZERO -> apply(op, b, a, out, n);
      case SUBTRACT -> add(-b, a, out, n);
      case DIVIDE -> divide(a, b, out, n);
      case POWER -> elementary.power(a, b, out, n);
      default -> apply(op, a, filled(b, n), out, n);
    }
  }

  private double[] filled(double value, int n) {
    Arrays.fill(spare, 0, n, value);
    return spare;
  }

  static void select(double[] condition, double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.select(condition[i], a[i], b[i]);
    }
  }

  private static void add(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] + b[i];
    }
  }

  static void add(double a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void subtract(double a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void multiply(double a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a * b[i];
    }
  }

  private static void timesOrZero(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.timesOrZero(a[i], b[i]);
    }
  }

  private static void divide(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void divide(double a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a / b[i];
    }
  }

  private static void divide(double[] a, double b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = a[i] / b;
    }
  }

  private static void max(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.max(a[i], b[i]);
    }
  }

  private static void less(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.less(a[i], b[i]);
    }
  }

  private static void lessOrEqual(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.lessOrEqual(a[i], b[i]);
    }
  }

  private static void equal(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.equal(a[i], b[i]);
    }
  }

  private static void and(double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.and(a[i], b[i]);
    }
  }

  private static void abs(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.abs(a[i]);
    }
  }

  private static void exponent(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.exponent(a[i]);
    }
  }

  private static void significand(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Op.significand(a[i]);
    }
  }

  private static void sqrt(double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }

  private static void each(Op op, double[] a, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = op.apply(a[i]);
    }
  }

  private static void each(Op op, double[] a, double[] b, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = op.apply(a[i], b[i]);
    }
  }
}
