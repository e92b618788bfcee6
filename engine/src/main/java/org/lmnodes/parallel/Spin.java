package org.lmnodes.parallel;

import java.util.function.BooleanSupplier;

/** A wait that is too short to be worth going to sleep for. */
final class Spin {
  /**
   * In a virtual machine, a thread that is woken can take a millisecond to get a core of its own.
   */
  private static final long LIMIT_NANOS = 2_000_000;

  private Spin() {}

  /** Waits until the condition holds or the limit has passed, giving way to any other thread. */
  @SuppressWarnings("ThreadPriorityCheck") // On a busy machine, the awaited thread needs the core.
  static void until(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean() && System.nanoTime() - start < LIMIT_NANOS) {
      Thread.yield();
    }
  }
}
