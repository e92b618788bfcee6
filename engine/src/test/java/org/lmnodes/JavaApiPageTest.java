package org.lmnodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiPageTest {
  private static final Pattern EXAMPLE = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final List<String> LASTING_PACKAGES =
      List.of(
          "analysis",
          "analysis.settings",
          "solver",
          "solver.leastsquares",
          "solver.objective",
          "table",
          "parallel");

  @Test
  void theExamplesCompileAgainstTheLastingPackagesAndTheirAssertionsHold(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    List<String> examples =
        EXAMPLE
            .matcher(Files.readString(Path.of("../docs/java-api.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(examples).isNotEmpty();
    StringBuilder source = new StringBuilder();
    LASTING_PACKAGES.forEach(
        name -> source.append("import org.lmnodes.").append(name).append(".*;\n"));
    source.append("public class Examples { public static void run() {\n");
    examples.forEach(example -> source.append("{\n").append(example).append("}\n"));
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}}"));

    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(exit).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      loader.loadClass("Examples").getMethod("run").invoke(null);
    }
  }
}
