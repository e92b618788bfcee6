package org.lmnodes.model.start;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.lmnodes.formula.library.Domain;
import org.lmnodes.parallel.Workers;
import org.lmnodes.solver.Bounds;

/**
 * A short Levenberg-Marquardt descent on a {@link Projection}, just long enough to tell which basin
 * is the deepest. It gives no verdict and no last digits: those are the solver's.
 */
final class Descent {
  private static final int MAX_STEPS = 60;
  private static final double SMALL_GAIN = 1e-6;
  private static final double FIRST_DAMPING = 1e-2;
  private static final double LEAST_DAMPING = 1e-12;
  private static final double MOST_DAMPING = 1e8;

  /** How much of a column's past size still damps it; without this, parameters run off early. */
  private static final double MEMORY = 0.5;

  /** A positive parameter moves by a factor, of at most e to this power. */
  private static final double LONGEST_LOG_STEP = 2;

  private final Projection projection;
  private final Bounds bounds;
  private final List<Domain> domains;
  private final Workers workers;
  private final int[] moving;
  private final double[][] jacobian;
  private final DMatrixRMaj normal;
  private final DMatrixRMaj gradient;
  private final DMatrixRMaj damped;
  private final DMatrixRMaj step;
  private final LinearSolverDense<DMatrixRMaj> cholesky;

  Descent(Projection projection, Bounds bounds, List<Domain> domains, Workers workers) {
    this.projection = projection;
    this.bounds = bounds;
    this.domains = domains;
    this.workers = workers;
    moving = projection.nonlinear();
    int size = moving.length;
    jacobian = new double[size][projection.rows()];
    normal = new DMatrixRMaj(size, size);
    gradient = new DMatrixRMaj(size, 1);
    damped = new DMatrixRMaj(size, size);
    step = new DMatrixRMaj(size, 1);
    cholesky = LinearSolverFactory_DDRM.chol(size);
  }

  Candidate from(Candidate start) {
    Candidate current = projection.solve(start.values().clone());
    double[] scales = new double[moving.length];
    double damping = FIRST_DAMPING;
    for (int count = 0; count < MAX_STEPS && canGoOn(current); count++) {
      linearize(current.values(), scales);
      Candidate next = trial(current, scales, damping);
      while (next.rss() >= current.rss() && damping < MOST_DAMPING) {
        damping *= 8;
        next = trial(current, scales, damping);
      }
      if (next.rss() >= current.rss() * (1 - SMALL_GAIN)) {
        return current.orBetter(next);
      }
      current = next;
      damping = Math.max(damping / 8, LEAST_DAMPING);
    }
    return current;
  }

  private boolean canGoOn(Candidate current) {
    return current.isValid() && !current.isExact() && !projection.isExhausted();
  }

  private void linearize(double[] values, double[] scales) {
    projection.jacobian(values, jacobian);
    for (int k = 0; k < moving.length; k++) {
      double downhill = Projection.dot(jacobian[k], projection.residuals());
      int j = moving[k];
      if (values[j] == (downhill > 0 ? bounds.upper(j) : bounds.lower(j))) {
        jacobian[k] = new double[projection.rows()];
        downhill = 0;
      }
      gradient.set(k, downhill);
      for (int l = 0; l <= k; l++) {
        normal.set(k, l, Projection.dot(jacobian[k], jacobian[l]));
        normal.set(l, k, normal.get(k, l));
      }
      scales[k] = Math.max(MEMORY * scales[k], normal.get(k, k));
    }
  }

  /** The candidate after one damped step, or the current one if there is no such step. */
  private Candidate trial(Candidate current, double[] scales, double damping) {
    workers.checkCanceled();
    damped.setTo(normal);
    for (int k = 0; k < moving.length; k++) {
      damped.add(k, k, scales[k] > 0 ? damping * scales[k] : 1);
    }
    if (!cholesky.setA(damped)) {
      return current;
    }
    cholesky.solve(gradient, step);
    double[] values = current.values().clone();
    for (int k = 0; k < moving.length; k++) {
      int j = moving[k];
      values[j] = bounds.clamp(j, moved(j, values[j], step.get(k)));
      if (!Double.isFinite(values[j])) {
        return current;
      }
    }
    return projection.solve(values);
  }

  private double moved(int parameter, double value, double change) {
    if (domains.get(parameter) != Domain.POSITIVE || value == 0) {
      return value + change;
    }
    double logStep = Math.max(-LONGEST_LOG_STEP, Math.min(change / value, LONGEST_LOG_STEP));
    return value * StrictMath.exp(logStep);
  }
}
