package org.lmnodes.knime.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The two builds of the plugin that a real KNIME is given. */
final class Bundles {
  private Bundles() {}

  /** The bundle on the update site, compiled against knime-api. */
  static Path shipped() throws IOException {
    return Project.files(Project.path("update-site/target/repository/plugins"), ".jar").get(0);
  }

  /**
   * The same bundle with its classes compiled against a real KNIME. That finds what the
   * declarations cannot show, such as an abstract method that they leave out.
   */
  static Path compiledAgainst(Path knimeHome) throws IOException {
    Path bundle = Project.scratch("bundle-compiled-against-knime");
    try (FileSystem jar = FileSystems.newFileSystem(shipped())) {
      Project.copy(jar.getPath("/"), bundle);
    }
    for (Path old : Project.files(bundle, ".class")) {
      Files.delete(old);
    }
    String classPath =
        Stream.concat(Project.files(bundle, ".jar").stream(), classPath(knimeHome).stream())
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(List.of("-17", "-proc:none", "-nowarn", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-classpath", classPath, "-d", bundle.toString()));
    Project.files(Project.path("plugin/src/main/java"), ".java")
        .forEach(source -> arguments.add(source.toString()));
    // Unlike javac, ECJ reads the classes of a KNIME that is newer than the build's JDK.
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    boolean compiled = BatchCompiler.compile(arguments.toArray(String[]::new), out, out, null);
    assertThat(compiled).as("%s", messages).isTrue();
    return bundle;
  }

  /** Every bundle, and the jars inside those that are folders. */
  private static List<Path> classPath(Path knimeHome) throws IOException {
    Path plugins = knimeHome.resolve("plugins");
    try (Stream<Path> bundles = Files.list(plugins)) {
      return Stream.concat(
              Project.files(plugins, ".jar").stream(), bundles.filter(Files::isDirectory))
          .toList();
    }
  }
}
