package org.lmnodes.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lmnodes.testing.Threads;

class PooledWorkersTest {
  private static void assertEachRunsOnceWithAWorkerOfItsOwn(Workers workers, int tasks) {
    int[] runs = new int[tasks];
    AtomicIntegerArray busy = new AtomicIntegerArray(workers.count());
    workers.forEach(
        tasks,
        (index, worker) -> {
          assertThat(busy.getAndSet(worker, 1)).isZero();
          runs[index]++;
          busy.set(worker, 0);
        });
    assertThat(runs).containsOnly(1);
  }

  @Test
  void everyTaskRunsOnceAndNoTwoShareAWorker() {
    assertEachRunsOnceWithAWorkerOfItsOwn(Threads.of(4), 10_000);
  }

  @Test
  void helpersThatStayFromSetToSetNeverShareAWorkerAndAllLeave() throws InterruptedException {
    ExecutorService pool = Executors.newCachedThreadPool();
    Workers workers = new PooledWorkers(pool, 3);
    for (int set = 0; set < 3000; set++) {
      assertEachRunsOnceWithAWorkerOfItsOwn(workers, 1 + set % 40);
    }
    pool.shutdown();
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  @Test
  @Timeout(60)
  void anEndlessRunOfSetsDoesNotKeepAPoolsThreadFromOtherWork() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Workers workers = new PooledWorkers(pool, 2);
    workers.forEach(2, (index, worker) -> {});
    Future<?> other = pool.submit(() -> {});
    while (!other.isDone()) {
      workers.forEach(2, (index, worker) -> {});
    }
    pool.shutdown();
    assertThat(other).isNotCancelled();
  }

  @Test
  void severalThreadsMayUseTheSameWorkersAtOnce() {
    Workers shared = Threads.of(3);
    int[][] runs = new int[200][50];
    Threads.of(4)
        .forEach(
            runs.length, (set, outer) -> shared.forEach(50, (index, worker) -> runs[set][index]++));
    for (int[] ofSet : runs) {
      assertThat(ofSet).containsOnly(1);
    }
  }

  @Test
  void theCallerDoesAllTheWorkWhenThePoolIsFull() {
    int[] runs = new int[5];
    new PooledWorkers(dropped -> {}, 4).forEach(5, (index, worker) -> runs[index]++);
    new PooledWorkers(
            rejected -> {
              throw new RejectedExecutionException();
            },
            4)
        .forEach(5, (index, worker) -> runs[index]++);
    assertThat(runs).containsOnly(2);
  }

  @Test
  void aHelperThatWasRejectedJoinsOnceThePoolHasRoom() {
    AtomicInteger requests = new AtomicInteger();
    Executor fullAtFirst =
        helper -> {
          if (requests.incrementAndGet() < 3) {
            throw new RejectedExecutionException();
          }
          helper.run();
        };
    int[] workerOfTask = new int[50];
    new PooledWorkers(fullAtFirst, 2)
        .forEach(
            workerOfTask.length,
            (index, worker) -> {
              workerOfTask[index] = worker;
              LockSupport.parkNanos(1_000_000);
            });
    assertThat(workerOfTask).startsWith(0).endsWith(1);
    assertThat(requests).hasValue(3);
  }

  @Test
  void theFailureOfTheLowestIndexIsRethrown() {
    Workers.Task failing =
        (index, worker) -> {
          if (index >= 7) {
            throw new IllegalStateException("task " + index);
          }
        };
    assertThatThrownBy(() -> Threads.of(4).forEach(100, failing)).hasMessage("task 7");
  }

  @Test
  void anInterruptCancelsTheRemainingTasks() {
    AtomicInteger runs = new AtomicInteger();
    Workers.Task interrupting =
        (index, worker) -> {
          runs.incrementAndGet();
          Thread.currentThread().interrupt();
        };
    assertThatThrownBy(() -> Threads.of(1).forEach(100, interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(runs).hasValue(1);
  }
}
