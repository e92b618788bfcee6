package org.lmnodes.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lmnodes.parallel.PooledWorkers;
import org.lmnodes.parallel.Workers;
import org.lmnodes.testing.Threads;

class RelayTest {
  private final List<Integer> received = new ArrayList<>();

  @Test
  void resultsComeInOrderAndOnTheCallingThread() {
    Set<Thread> receivers = new HashSet<>();
    Consumer<Integer> receiver =
        result -> {
          received.add(result);
          receivers.add(Thread.currentThread());
        };
    Relay.run(50_000, Threads.of(4), (index, inner) -> index, receiver);
    assertThat(received).isEqualTo(IntStream.range(0, 50_000).boxed().toList());
    assertThat(receivers).containsExactly(Thread.currentThread());
  }

  @Test
  void aResultIsHandedOverBeforeTheNextJobOfOneWorker() {
    Relay.run(3, Workers.SERIAL, (index, inner) -> received.size(), received::add);
    assertThat(received).containsExactly(0, 1, 2);
  }

  @Test
  void aReceiverThatHasThrownGetsNothingMore() {
    Consumer<Integer> full =
        result -> {
          received.add(result);
          if (result == 5) {
            throw new IllegalStateException("The disk is full.");
          }
        };
    for (Workers workers : List.of(Threads.of(3), new PooledWorkers(Runnable::run, 3))) {
      received.clear();
      assertThatThrownBy(() -> Relay.run(100, workers, (index, inner) -> index, full))
          .hasMessage("The disk is full.");
      assertThat(received).containsExactly(0, 1, 2, 3, 4, 5);
    }
  }
}
