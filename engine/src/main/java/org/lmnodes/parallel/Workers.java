package org.lmnodes.parallel;

import java.util.concurrent.CancellationException;

/**
 * Runs independent tasks, and carries cancellation and progress. The engine starts no threads of
 * its own, and its results do not depend on how many workers there are.
 */
public interface Workers {
  /** Runs every task on the calling thread, is never canceled and reports no progress. */
  @SuppressWarnings("ClassInitializationDeadlock") // Only this interface makes SerialWorkers.
  Workers SERIAL = new SerialWorkers(() -> {});

  /** One of a numbered set of tasks. */
  @FunctionalInterface
  interface Task {
    /**
     * Does the task of this index.
     *
     * @param worker a number below {@link Workers#count()} that no other running task of the same
     *     set has, by which a task can pick its work space
     */
    void run(int index, int worker);
  }

  /** The most tasks that run at once; at least 1. */
  int count();

  /**
   * Runs the tasks 0 to {@code tasks - 1} in any order, and returns when all have ended. It checks
   * for cancellation before each. If tasks throw, the exception of the lowest index is rethrown.
   */
  void forEach(int tasks, Task task);

  /**
   * Ends the work if the host has canceled it. Any thread may call this.
   *
   * @throws CancellationException if the work is canceled
   */
  void checkCanceled();

  /** Reports how much is done, from 0 to 1, and what is being done. Any thread may call this. */
  default void progress(double fraction, String activity) {}

  /** Workers for use inside a task: one thread, the same cancellation, and no progress. */
  default Workers serial() {
    return new SerialWorkers(this::checkCanceled);
  }
}
