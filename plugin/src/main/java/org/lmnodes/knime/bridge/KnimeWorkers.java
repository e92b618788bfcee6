package org.lmnodes.knime.bridge;

import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;

/**
 * Workers on KNIME's thread pool. A helper starts only when the pool has a free slot, so any number
 * of nodes together keep to the user's thread limit, and none waits for another.
 */
public final class KnimeWorkers extends PooledWorkers {
  private final Thread owner = Thread.currentThread();
  private final ExecutionMonitor monitor;

  private KnimeWorkers(ThreadPool pool, int count, ExecutionMonitor monitor) {
    super(helper -> start(helper, pool), count);
    this.monitor = monitor;
  }

  /**
   * Workers for the calling thread, which stop when it is interrupted or the monitor is canceled.
   *
   * @param limit the most threads to use, or 0 for as many as there are processors
   */
  public static Workers of(int limit, ExecutionMonitor monitor) {
    ThreadPool current = ThreadPool.currentPool();
    ThreadPool pool = current != null ? current : KNIMEConstants.GLOBAL_THREAD_POOL;
    int wanted = limit > 0 ? limit : Runtime.getRuntime().availableProcessors();
    return new KnimeWorkers(pool, Math.max(1, Math.min(wanted, pool.getMaxThreads())), monitor);
  }

  private static void start(Runnable helper, ThreadPool pool) {
    if (pool.trySubmit(helper) == null) {
      throw new RejectedExecutionException("KNIME's thread limit is reached.");
    }
  }

  @Override
  public void checkCanceled() {
    // KNIME interrupts the node's own thread only, and its monitor's flag is not volatile.
    if (owner.isInterrupted()) {
      throw new CancellationException("The node was canceled.");
    }
    try {
      monitor.checkCanceled();
    } catch (CanceledExecutionException e) {
      throw new CancellationException(e.getMessage());
    }
  }

  @Override
  public void progress(double fraction, String activity) {
    monitor.setProgress(fraction);
    monitor.setMessage(activity);
  }
}
