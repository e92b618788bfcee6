package org.lmnodes.benchmarks.curves;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.lmnodes.benchmarks.Contender;
import org.lmnodes.benchmarks.Programs;
import org.lmnodes.benchmarks.Timing;
import org.lmnodes.benchmarks.Work;

/** A program of benchmarks/peers that fits curves, and times itself after reading its data. */
record NativePeer(String name, Launcher launcher, Supplier<CurveData> source) implements Contender {
  /** Gives the words that start a program, after building it if need be. */
  interface Launcher {
    List<String> command(Path scratch) throws IOException, Unavailable;
  }

  static NativePeer cminpack(Supplier<CurveData> source) {
    return new NativePeer("cminpack", NativePeer::compile, source);
  }

  static NativePeer scipy(Supplier<CurveData> source) {
    return new NativePeer("SciPy", scratch -> python(), source);
  }

  @Override
  public Timing measure(Work work, Path scratch) throws IOException, Unavailable {
    List<String> program = launcher.command(scratch);
    CurveData data = source.get();
    ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES * data.x().length);
    bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer().put(data.x()).put(data.y());
    Path file = Files.write(scratch.resolve("data.bin"), bytes.array());
    return Programs.selfTimed(withArguments(program, data, file));
  }

  static List<String> withArguments(List<String> program, CurveData data, Path file) {
    List<String> command = new ArrayList<>(program);
    command.addAll(List.of(data.shape(), file.toString()));
    command.addAll(List.of(String.valueOf(data.x().length), String.valueOf(data.groups())));
    Arrays.stream(data.start()).mapToObj(Double::toString).forEach(command::add);
    return command;
  }

  /** Debian's SciPy belongs to the system's Python, which need not be first on the path. */
  static List<String> python() throws Unavailable {
    for (String python : List.of("/usr/bin/python3", "python3")) {
      if (Programs.succeeds(python, "-c", "import scipy")) {
        return List.of(python, Programs.PEERS + "scipy_fit.py");
      }
    }
    throw new Unavailable("install python3-scipy");
  }

  private static List<String> compile(Path scratch) throws Unavailable {
    String program = scratch.resolve("minpack").toString();
    Programs.require(
        "gcc and libcminpack-dev",
        "cc",
        "-O3",
        "-march=native",
        "-I/usr/include/cminpack-1",
        Programs.PEERS + "minpack.c",
        "-lcminpack",
        "-lm",
        "-o",
        program);
    return List.of(program);
  }
}
