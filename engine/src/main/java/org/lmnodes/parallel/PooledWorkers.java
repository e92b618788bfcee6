package org.lmnodes.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;

/**
 * Workers on a host's thread pool. The calling thread takes tasks from the same counter as its
 * helpers and never waits for one that has not begun, so a full pool slows the work but cannot
 * block it. A host overrides {@link #checkCanceled()} and {@link #progress} to connect its own.
 */
public class PooledWorkers implements Workers {
  private final Executor pool;
  private final int count;

  /**
   * Creates the workers.
   *
   * @param pool starts a helper without blocking; it may drop or reject one for which it has no
   *     room
   * @param count the most threads to use, the calling one included
   */
  public PooledWorkers(Executor pool, int count) {
    if (count < 1) {
      throw new IllegalArgumentException("At least one worker is needed, not " + count);
    }
    this.pool = pool;
    this.count = count;
  }

  @Override
  public final int count() {
    return count;
  }

  @Override
  public final void forEach(int tasks, Task task) {
    TaskSet set = new TaskSet(tasks, task, this::checkCanceled);
    try {
      for (int helper = 1; helper < Math.min(count, tasks); helper++) {
        int worker = helper;
        pool.execute(() -> set.work(worker));
      }
    } catch (RejectedExecutionException full) {
      // The threads that did start take the remaining tasks.
    } finally {
      set.work(0);
      set.finish();
    }
  }

  /** Takes an interrupt of the current thread as the request to cancel. */
  @Override
  public void checkCanceled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The thread was interrupted.");
    }
  }
}
