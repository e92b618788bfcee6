package org.lmnodes.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that any number of threads take from one counter. */
final class TaskSet {
  private final int size;
  private final int mostWorkers;
  private final Workers.Task task;
  private final Runnable cancellationCheck;
  private final AtomicInteger next = new AtomicInteger();

  /** The helpers that have joined, which are the workers from 1 on. */
  private final AtomicInteger helpers = new AtomicInteger();

  private final AtomicInteger activeWorkers = new AtomicInteger();

  private int failedIndex = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  TaskSet(int size, int mostWorkers, Workers.Task task, Runnable cancellationCheck) {
    this.size = size;
    this.mostWorkers = mostWorkers;
    this.task = task;
    this.cancellationCheck = cancellationCheck;
  }

  int size() {
    return size;
  }

  /** Works as the calling thread, which is worker 0. */
  void lead(Runnable beforeEach) {
    work(0, beforeEach);
  }

  /** Works as a further thread, unless there are enough. */
  void help() {
    int worker = helpers.incrementAndGet();
    if (worker < mostWorkers) {
      work(worker, () -> {});
    }
  }

  /** Runs tasks until none is left or one has failed. */
  private void work(int worker, Runnable beforeEach) {
    activeWorkers.incrementAndGet();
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
  void finish() {
    Spin.until(() -> activeWorkers.get() == 0);
    awaitAndRethrow();
  }

  private synchronized void awaitAndRethrow() {
    boolean interrupted = false;
    while (activeWorkers.get() > 0) {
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

  private void leave() {
    if (activeWorkers.decrementAndGet() == 0) {
      synchronized (this) {
        notifyAll();
      }
    }
  }

  private synchronized void fail(int index, Throwable thrown) {
    if (index < failedIndex) {
      failedIndex = index;
      failure = thrown;
    }
  }
}
