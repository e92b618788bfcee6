package org.lmnodes.analysis;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.lmnodes.model.global.Spread;
import org.lmnodes.parallel.Workers;

/**
 * Hands the results of numbered jobs to a receiver, in order and on the calling thread. That thread
 * does so between jobs of its own, so that the other workers need not wait for the receiver.
 */
final class Relay<T> {
  private final Thread caller = Thread.currentThread();
  private final AtomicReferenceArray<T> finished;
  private final Consumer<T> receiver;
  private int next;

  private Relay(int count, Consumer<T> receiver) {
    this.finished = new AtomicReferenceArray<>(count);
    this.receiver = receiver;
  }

  /** Runs the jobs below {@code count}, and returns when the receiver has had all results. */
  static <T> void run(int count, Workers workers, Spread.Job<T> job, Consumer<T> receiver) {
    Relay<T> relay = new Relay<>(count, receiver);
    Spread.forEach(count, workers, (index, inner) -> relay.finish(index, job.run(index, inner)));
    relay.handOver();
  }

  private void finish(int index, T result) {
    finished.set(index, result);
    if (caller.equals(Thread.currentThread())) {
      handOver();
    }
  }

  private void handOver() {
    while (next < finished.length() && finished.get(next) != null) {
      // If the receiver throws, the gap that this leaves keeps all later results from it.
      receiver.accept(finished.getAndSet(next, null));
      next++;
    }
  }
}
