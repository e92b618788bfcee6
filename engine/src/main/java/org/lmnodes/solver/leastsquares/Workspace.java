package org.lmnodes.solver.leastsquares;

import java.util.concurrent.atomic.AtomicReference;

/**
 * The arrays of one {@link Walk}, which writes each before it reads it. Making them takes a
 * twentieth of a small fit's time, so a walk leaves them for the next.
 */
final class Workspace {
  /**
   * The place for a work space that is not in use. Problems that derive from one another share it.
   */
  static final class Shelf {
    /** Larger ones would hold memory for a gain too small to see. */
    private static final int MOST_PARAMETERS = 32;

    private final AtomicReference<Workspace> spare = new AtomicReference<>();

    Workspace take(int size) {
      Workspace taken = spare.getAndSet(null);
      return taken != null ? taken : new Workspace(size);
    }

    void putBack(Workspace used) {
      if (used.first.size <= MOST_PARAMETERS) {
        used.first.forget();
        used.second.forget();
        spare.lazySet(used);
      }
    }
  }

  final Point first;
  final Point second;

  // For the passes.
  final double[] sums;

  // For the normal equations.
  final double[] hessian;
  final double[] diagonal;
  final double[] lower;
  final double[] inversePivots;
  final double[] work;
  final int[] members;

  // For the step.
  final double[] goal;
  final double[] step;

  Workspace(int size) {
    first = new Point(size);
    second = new Point(size);
    sums = new double[size * size + (size + 1) * (size + 1)];
    hessian = new double[size * (size + 1)];
    diagonal = new double[size];
    lower = new double[size * size];
    inversePivots = new double[size];
    work = new double[size];
    members = new int[size];
    goal = new double[size];
    step = new double[size];
  }
}
