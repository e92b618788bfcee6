package org.lmnodes.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that any number of threads take from one counter. */
final class TaskSet {
  private final int size;
  private final Workers.Task task;
  private final Runnable cancellationCheck;
  private final AtomicInteger next = new AtomicInteger();

  private int activeWorkers;
  private int failedIndex = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  TaskSet(int size, Workers.Task task, Runnable cancellationCheck) {
    this.size = size;
    this.task = task;
    this.cancellationCheck = cancellationCheck;
  }

  /** Runs tasks until none is left or one has failed. */
  void work(int worker, Runnable beforeEach) {
    enter();
    int index = 0;
    try {
      while ((index = next.getAndIncrement()) < size) {
        cancellationCheck.run();
        beforeEach.run();
        task.run(index, worker);
      }
    } catch (RuntimeException | Error thrown) {
      next.set(size);
      fail(index, thrown);
    } finally {
      leave();
    }
  }

  /**
   * Waits for the tasks still running, and rethrows the first failure. An interrupt is kept for
   * later: the tasks write to the caller's arrays, so they must not outlive the call.
   */
  synchronized void finish() {
    boolean interrupted = false;
    while (activeWorkers > 0) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private synchronized void enter() {
    activeWorkers++;
  }

  private synchronized void leave() {
    activeWorkers--;
    notifyAll();
  }

  private synchronized void fail(int index, Throwable thrown) {
    if (index < failedIndex) {
      failedIndex = index;
      failure = thrown;
    }
  }
}
