package org.lmnodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs each command on a small made-up file. The launcher does this once, to have Java archive the
 * classes that are loaded, which makes every later start quicker.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Rehearses, and prints nothing. */
  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Path folder = Files.createTempDirectory("lm-");
    try {
      run(folder);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  /** Runs the commands with their files in a folder, and returns how each ended. */
  static List<Exit> run(Path folder) throws IOException {
    String data = Files.writeString(folder.resolve("data.csv"), data()).toString();
    String out = folder.resolve("out").toString();
    String plot = folder.resolve("fit.png").toString();
    String curve = "--model=y ~ a*x/(k + x) + c*exp(-x)";
    String[][] commands = {
      {"fit", data, curve, "--start=a,k=1,c", "--lower=k=0", "--weights=1/y", "--out", out},
      {"fit", data, curve, "--start=a,k,c", "--ci=profile", "--derive=r=a/k", "--plot", plot},
      {"fit", data, "--model=y ~ logistic4(x)", "--group=g", "--out", out},
      {"predict", out, data, "--confidence"},
      {"maximize", data, "--model=y ~ normal(a*x/(k + x), s)", "--start=a,k,s"},
      {"maximize", data, "--model=random u by g; y ~ normal(a + u, s)", "--start=a,s"},
    };
    OutputStream nowhere = OutputStream.nullOutputStream();
    List<Exit> exits = new ArrayList<>();
    for (String[] command : commands) {
      exits.add(Main.run(new Terminal(nowhere, nowhere, UTF_8), command));
    }
    return exits;
  }

  private static String data() {
    StringBuilder csv = new StringBuilder("g,x,y\n");
    for (int row = 0; row < 36; row++) {
      int group = row % 3;
      double x = Math.pow(2, row / 3.0 - 6);
      double y = 1 + (10 + 5 * group) * x / (1 + x) + 0.2 * Math.sin(row * row);
      csv.append(group).append(',').append(x).append(',').append(y).append('\n');
    }
    return csv.toString();
  }
}
