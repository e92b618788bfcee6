package org.lmnodes.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Where the tests find the sources and what the build has made. */
public final class Project {
  /** The system property that names the root of the checkout. */
  public static final String ROOT_PROPERTY = "project.root";

  private Project() {}

  /** A file or folder of the checkout. */
  public static Path path(String relative) {
    return Path.of(System.getProperty(ROOT_PROPERTY), relative).toAbsolutePath().normalize();
  }

  /** The files in a folder and below it whose names end so, in order. */
  public static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(f -> Files.isRegularFile(f) && f.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }

  /** An empty folder that outlives the test, so that the logs of a failure can be read. */
  static Path scratch(String name) throws IOException {
    Path folder = path("knime-tests/target/runs").resolve(name);
    if (Files.exists(folder)) {
      try (Stream<Path> old = Files.walk(folder)) {
        for (Path file : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    return Files.createDirectories(folder);
  }

  static Path copy(Path folder, Path copy) throws IOException {
    for (Path file : files(folder, "")) {
      Path target = copy.resolve(folder.relativize(file).toString());
      Files.createDirectories(target.getParent());
      Files.copy(file, target);
    }
    return copy;
  }
}
