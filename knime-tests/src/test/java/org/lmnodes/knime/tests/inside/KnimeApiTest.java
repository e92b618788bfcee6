package org.lmnodes.knime.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lmnodes.knime.tests.Declarations;
import org.lmnodes.knime.tests.Project;

class KnimeApiTest {
  @Test
  void everyDeclarationAgreesWithTheClassThatThePluginSees() throws Exception {
    Path folder = Project.path("knime-api/target/classes");
    List<Path> files = Project.files(folder, ".class");
    List<String> differences = new ArrayList<>();
    try (URLClassLoader declarations =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      for (Path file : files) {
        String name =
            folder
                .relativize(file)
                .toString()
                .replace(".class", "")
                .replace(File.separatorChar, '.');
        differences.addAll(
            Declarations.differences(
                declarations.loadClass(name), getClass().getClassLoader().loadClass(name)));
      }
    }
    assertThat(files).isNotEmpty();
    assertThat(differences).isEmpty();
  }
}
