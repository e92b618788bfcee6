package org.lmnodes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * A job that JMH times in a new virtual machine with the default collector and no special flags.
 *
 * @param job makes the data; it is called in that machine, before the clock starts
 * @param slow whether a run takes so long that one more after the first must do
 */
public record JavaContender(
    String name, Supplier<Job> job, int threads, int heapMegabytes, boolean slow)
    implements Contender {

  /** The JIT compiler needs about 6 of these for most of its work, and 15 for nearly all. */
  private static final int SECONDS = 25;

  /** The engine on this many threads. */
  public static JavaContender ours(int threads, Supplier<Job> job) {
    String name = "LM Nodes, " + threads + (threads == 1 ? " thread" : " threads");
    return new JavaContender(name, job, threads, 2048, false);
  }

  /** Another Java library, on one thread. */
  public static JavaContender peer(String name, Supplier<Job> job) {
    return new JavaContender(name, job, 1, 2048, false);
  }

  public JavaContender withHeap(int megabytes) {
    return new JavaContender(name, job, threads, megabytes, slow);
  }

  public JavaContender asSlow() {
    return new JavaContender(name, job, threads, heapMegabytes, true);
  }

  @Override
  public Timing measure(Work work, Path scratch) throws IOException {
    Path firstRun = scratch.resolve("first-run");
    Path log = scratch.resolve("jmh.log");
    Options options =
        new OptionsBuilder()
            .include(JobBenchmark.class.getName())
            .param("work", work.name())
            .param("contender", String.valueOf(work.contenders().indexOf(this)))
            .param("firstRun", firstRun.toString())
            .mode(Mode.SampleTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgs("-Xmx" + heapMegabytes + "m")
            .warmupIterations(0)
            .measurementIterations(1)
            .measurementTime(TimeValue.seconds(slow ? 1 : SECONDS))
            .shouldFailOnError(true)
            .output(log.toString())
            .build();
    try {
      RunResult result = new Runner(options).runSingle();
      List<String> first = Files.readAllLines(firstRun);
      return new Timing(
          Double.parseDouble(first.get(0)),
          result.getPrimaryResult().getStatistics().getMin(),
          Double.parseDouble(first.get(1)));
    } catch (RunnerException e) {
      throw new IOException(name + " failed; see " + log, e);
    }
  }
}
