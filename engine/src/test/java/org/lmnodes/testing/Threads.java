package org.lmnodes.testing;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;

/** Workers on real threads, for tests and benchmarks. */
public final class Threads {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  private Threads() {}

  /** This many workers, the calling thread included. */
  public static Workers of(int count) {
    return new PooledWorkers(POOL, count);
  }
}
