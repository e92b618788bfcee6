package org.lmnodes.knime.tests.inside;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lmnodes.knime.tests.inside.FlowNode.PARAMETERS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.data.DataCell;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;

/** Threads are counted by sampling all stacks, so that the nodes run just as they are shipped. */
class ThreadsTest extends FlowFixture {
  private final ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
  private final int usualLimit = pool.getMaxThreads();

  @AfterEach
  void restoreLimit() {
    pool.setMaxThreads(usualLimit);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void sixNodesTogetherKeepToKnimesLimitAndGiveTheSameBits(int limit) throws Exception {
    List<List<DataCell>> serial = bootstrap(200).set("threads", 1).execute().cells(PARAMETERS);
    List<FlowNode> nodes =
        Stream.generate(() -> bootstrap(200).set("threads", 8)).limit(6).toList();
    pool.setMaxThreads(limit);
    assertThat(mostThreadsWhileExecuting()).isBetween(1L, (long) limit);
    assertThat(nodes).allSatisfy(node -> assertThat(node.cells(PARAMETERS)).isEqualTo(serial));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aNodeUsesAsManyThreadsAsItsSettingAllows(int threads) throws Exception {
    pool.setMaxThreads(4);
    FlowNode endless = startEndless(threads);
    for (int sample = 0; sample < 100; sample++) {
      assertThat(flow.manager().waitWhileInExecution(2, MILLISECONDS)).as("ended").isFalse();
      assertThat(threadsInTheSolver()).isLessThanOrEqualTo(threads);
    }
    cancel(endless);
  }

  @Test
  void aNodeTakesUpThreadsThatBecomeFreeWhileItRuns() throws Exception {
    pool.setMaxThreads(3);
    FlowNode first = startEndless(2);
    FlowNode second = bootstrap(1_000_000).set("threads", 3);
    flow.manager().executeAll();
    awaitThreads(3);
    assertThat(flow.manager().waitWhileInExecution(500, MILLISECONDS)).as("ended").isFalse();
    flow.manager().cancelExecution(first.container());
    while (!first.isConfigured()) {
      assertThat(flow.manager().waitWhileInExecution(2, MILLISECONDS)).as("ended").isFalse();
    }
    awaitThreads(3);
    cancel(second);
  }

  @Test
  void cancelEndsTheNodeAndItsHelpers() throws Exception {
    pool.setMaxThreads(4);
    FlowNode endless = startEndless(4);
    assertThat(endless.container().getProgressMonitor().getProgress()).isPositive();
    cancel(endless);
    assertThat(threadsInTheSolver()).isZero();
    assertThat(endless.isConfigured()).isTrue();
    assertThat(endless.message()).isEqualTo("Execution canceled");
    endless.set("resamples", 99).execute();
  }

  /** Starts a node that would take minutes, and returns once that many threads are at its work. */
  private FlowNode startEndless(int threads) throws InterruptedException {
    FlowNode endless = bootstrap(1_000_000).set("threads", threads);
    flow.manager().executeAll();
    awaitThreads(threads);
    return endless;
  }

  private void awaitThreads(int threads) throws InterruptedException {
    while (threadsInTheSolver() < threads) {
      assertThat(flow.manager().waitWhileInExecution(2, MILLISECONDS)).as("ended").isFalse();
    }
  }

  private void cancel(FlowNode node) throws InterruptedException {
    flow.manager().cancelExecution(node.container());
    assertThat(flow.manager().waitWhileInExecution(5, SECONDS)).as("ended").isTrue();
  }

  private FlowNode bootstrap(int resamples) {
    return flow.fitDecay(Rows.decay(3000)).set("ci", "bootstrap").set("resamples", resamples);
  }

  private long mostThreadsWhileExecuting() throws InterruptedException {
    long most = 0;
    flow.manager().executeAll();
    while (!flow.manager().waitWhileInExecution(2, MILLISECONDS)) {
      most = Math.max(most, threadsInTheSolver());
    }
    return most;
  }

  private static long threadsInTheSolver() {
    return Thread.getAllStackTraces().values().stream()
        .filter(
            stack ->
                Arrays.stream(stack)
                    .anyMatch(frame -> frame.getClassName().startsWith("org.lmnodes.solver.")))
        .count();
  }
}
