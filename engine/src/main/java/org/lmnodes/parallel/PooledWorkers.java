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
  private static final long RETRY_NANOS = 1_000_000;

  private final Executor pool;
  private final int count;

  /**
   * Creates the workers.
   *
   * @param pool starts a helper without blocking; it may drop one for which it has no room, or
   *     reject it, and is then asked again as the work goes on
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
    set.work(0, new Recruiter(set, Math.min(count, tasks)));
    set.finish();
  }

  /** Takes an interrupt of the current thread as the request to cancel. */
  @Override
  public void checkCanceled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The thread was interrupted.");
    }
  }

  /**
   * Starts the helpers that are still missing, before each task of the calling thread. A pool that
   * is full for a moment would otherwise leave a long set of tasks short of threads to its end.
   */
  private final class Recruiter implements Runnable {
    private final TaskSet set;
    private final int wanted;
    private int workers = 1;
    private long nextTry = System.nanoTime();

    Recruiter(TaskSet set, int wanted) {
      this.set = set;
      this.wanted = wanted;
    }

    @Override
    public void run() {
      try {
        while (workers < wanted && System.nanoTime() - nextTry >= 0) {
          int worker = workers;
          pool.execute(() -> set.work(worker, () -> {}));
          workers++;
        }
      } catch (RejectedExecutionException full) {
        nextTry = System.nanoTime() + RETRY_NANOS;
      }
    }
  }
}
