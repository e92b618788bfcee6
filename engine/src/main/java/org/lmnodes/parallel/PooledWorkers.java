package org.lmnodes.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/**
 * Workers on a host's thread pool. The calling thread takes tasks from the same counter as its
 * helpers and never waits for one that has not begun, so a full pool slows the work but cannot
 * block it. A helper stays up to 2 ms for further tasks before it gives its thread back. A host
 * overrides {@link #checkCanceled()} and {@link #progress} to connect its own.
 */
public class PooledWorkers implements Workers {
  private final Crew crew;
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
    this.crew = new Crew(pool, count - 1);
    this.count = count;
  }

  @Override
  public final int count() {
    return count;
  }

  @Override
  public final void forEach(int tasks, Task task) {
    crew.run(new TaskSet(tasks, count, task, this::checkCanceled));
  }

  /** Takes an interrupt of the current thread as the request to cancel. */
  @Override
  public void checkCanceled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The thread was interrupted.");
    }
  }
}
