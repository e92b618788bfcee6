package org.lmnodes.parallel;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The helpers that a pool has lent. The passes of a fit follow each other closely, and waking a
 * thread can take as long as a pass. So a helper that is done watches for the next set of tasks for
 * a moment before it leaves.
 */
final class Crew {
  private static final long RETRY_NANOS = 1_000_000;

  /** After this long a helper watches no more, so that the pool's other clients get their turn. */
  private static final long STAY_NANOS = 100_000_000;

  private final Executor pool;
  private final int mostHelpers;

  /** The helpers that are at work or watching. */
  private final AtomicInteger present = new AtomicInteger();

  private final AtomicReference<@Nullable TaskSet> posted = new AtomicReference<>();

  Crew(Executor pool, int mostHelpers) {
    this.pool = pool;
    this.mostHelpers = mostHelpers;
  }

  /** Does the tasks on this thread and on any helpers that come, and rethrows the first failure. */
  void run(TaskSet set) {
    posted.set(set);
    set.lead(new Recruiter(set));
    posted.compareAndSet(set, null);
    set.finish();
  }

  private void serve(TaskSet first) {
    long arrival = System.nanoTime();
    for (TaskSet set = first; set != null; ) {
      set.help();
      set = System.nanoTime() - arrival < STAY_NANOS ? awaitWork(set) : null;
    }
  }

  private @Nullable TaskSet awaitWork(TaskSet done) {
    Spin.until(() -> successorOf(done) != null);
    return successorOf(done);
  }

  private @Nullable TaskSet successorOf(TaskSet done) {
    TaskSet latest = posted.get();
    return done.equals(latest) ? null : latest;
  }

  /**
   * Starts the helpers that are still missing, before each task of the calling thread. A pool that
   * is full for a moment would otherwise leave a long set of tasks short of threads to its end.
   */
  private final class Recruiter implements Runnable {
    private final TaskSet set;
    private final int wanted;
    private final Thread leader = Thread.currentThread();
    private final AtomicInteger onTheirWay = new AtomicInteger();
    private long nextTry = System.nanoTime();

    Recruiter(TaskSet set) {
      this.set = set;
      this.wanted = Math.min(mostHelpers, set.size() - 1);
    }

    @Override
    public void run() {
      int missing = wanted - onTheirWay.get() - present.get();
      for (; missing > 0 && System.nanoTime() - nextTry >= 0; missing--) {
        onTheirWay.incrementAndGet();
        try {
          pool.execute(this::arrive);
        } catch (RejectedExecutionException full) {
          onTheirWay.decrementAndGet();
          nextTry = System.nanoTime() + RETRY_NANOS;
        }
      }
    }

    /** One that was called for an earlier set may have taken the place meanwhile. */
    private void arrive() {
      boolean hasPlace = present.incrementAndGet() <= mostHelpers;
      onTheirWay.decrementAndGet();
      try {
        if (leader.equals(Thread.currentThread())) {
          // The pool runs its tasks on the calling thread, which must not stay to watch.
          set.help();
        } else if (hasPlace) {
          serve(set);
        }
      } finally {
        present.decrementAndGet();
      }
    }
  }
}
