package org.lmnodes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lmnodes.parallel.Workers;
import org.lmnodes.testing.Threads;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The part of a {@link JavaContender} that runs in JMH's virtual machine. */
@State(Scope.Benchmark)
public class JobBenchmark {
  @Param("")
  public String work = "";

  /** Its position among the work's contenders. */
  @Param("0")
  public int contender;

  /** The file that gets the first run's seconds and optimum, which JMH has no place for. */
  @Param("")
  public String firstRun = "";

  private Job job = unused -> Double.NaN;
  private Workers workers = Workers.SERIAL;

  @Setup
  public void runForTheFirstTime() throws IOException {
    JavaContender chosen = (JavaContender) Works.named(work).contenders().get(contender);
    job = chosen.job().get();
    workers = Threads.of(chosen.threads());
    long start = System.nanoTime();
    double optimum = run();
    Files.writeString(Path.of(firstRun), (System.nanoTime() - start) / 1e9 + "\n" + optimum);
  }

  @Benchmark
  public double run() {
    return job.run(workers);
  }
}
