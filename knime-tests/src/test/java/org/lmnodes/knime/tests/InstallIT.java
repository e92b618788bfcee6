package org.lmnodes.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Installs the feature from the zipped site with the p2 director, and looks at what arrived. */
class InstallIT {
  private static final String SITE =
      "jar:" + Project.path("update-site/target/lmnodes-update-site.zip").toUri() + "!/";
  private static final String FEATURE = "org.lmnodes.knime.feature.feature.group";

  private static Path folder;
  private static Path installation;
  private static FileSystem bundle;

  @BeforeAll
  static void install() throws Exception {
    folder = Project.scratch("install");
    installation = folder.resolve("installation");
    direct(publishPlatform() + "," + SITE, "org.eclipse.core.runtime," + FEATURE, installation)
        .expect(0);
    List<Path> ours =
        Project.files(installation.resolve("plugins"), ".jar").stream()
            .filter(jar -> jar.getFileName().toString().startsWith("org.lmnodes"))
            .toList();
    assertThat(ours).hasSize(1);
    bundle = FileSystems.newFileSystem(ours.get(0));
  }

  @AfterAll
  static void close() throws IOException {
    bundle.close();
  }

  @Test
  void theFeatureIsInstalledBesideEquinox() throws IOException {
    assertThat(Project.files(installation.resolve("features"), "feature.xml")).hasSize(1);
    assertThat(installation.resolve("plugins")).isDirectoryContaining("glob:**/org.eclipse.osgi_*");
  }

  @Test
  void theDirectorRefusesWhereThereIsNoKnime() throws Exception {
    Run run = direct(SITE, FEATURE, folder.resolve("without-knime"));
    assertThat(run.exitCode()).isNotZero();
    assertThat(run.output()).contains("org.knime.core [5.4.0,6.0.0)");
  }

  @Test
  void everyNodeHasItsFactoryDescriptionAndIcon() throws Exception {
    List<String> factories = declared("node", "factory-class");
    assertThat(factories).hasSize(3);
    for (String factory : factories) {
      assertThat(file(factory, ".class")).isRegularFile();
      Path description = file(factory, ".xml");
      assertIsIcon(description.resolveSibling(xml(description).getAttribute("icon")).normalize());
    }
  }

  @Test
  void theCategoryHasItsIcon() throws Exception {
    assertIsIcon(bundle.getPath(declared("category", "icon").get(0)));
  }

  @Test
  void theModelPortHasItsClasses() throws Exception {
    for (String role : List.of("objectClass", "objectSerializer", "specClass", "specSerializer")) {
      assertThat(file(declared("portType", role).get(0), ".class")).isRegularFile();
    }
  }

  @Test
  void theClassPathListsExactlyTheNestedLibraries() throws IOException {
    List<String> expected = new ArrayList<>(List.of("."));
    libraries().forEach(jar -> expected.add(jar.toString()));
    assertThat(manifest().getMainAttributes().getValue("Bundle-ClassPath").split(","))
        .contains("lib/lmnodes-engine.jar")
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void nothingIsExportedThatCouldClashWithAnotherExtension() throws IOException {
    assertThat(manifest().getMainAttributes().getValue("Export-Package")).isNull();
  }

  @Test
  void noClassOfKnimeIsShipped() throws IOException {
    assertThat(bundle.getPath("org/knime")).doesNotExist();
    for (Path library : libraries()) {
      try (FileSystem nested = FileSystems.newFileSystem(library)) {
        assertThat(nested.getPath("org/knime")).as("in %s", library).doesNotExist();
      }
    }
    assertThat(Project.files(Project.path("update-site/target/repository/plugins"), ""))
        .singleElement()
        .asString()
        .contains("org.lmnodes.knime_");
  }

  @Test
  void theNoticeNamesEveryLibrary() throws IOException {
    assertThat(bundle.getPath("LICENSE")).content().contains("Apache License");
    for (Path library : libraries()) {
      String name = library.getFileName().toString().replace(".jar", "");
      if (!name.startsWith("lmnodes-")) {
        assertThat(bundle.getPath("NOTICE")).content().contains(name);
      }
    }
  }

  /**
   * Makes a p2 site of Equinox's bundles and of an empty one under KNIME's name. The director asks
   * only for that name and version; no class is loaded here.
   */
  private static String publishPlatform() throws IOException, InterruptedException {
    Path source = Project.copy(Equinox.HOME, folder.resolve("platform-bundles"));
    Manifest name = new Manifest();
    name.getMainAttributes().putValue("Manifest-Version", "1.0");
    name.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
    name.getMainAttributes().putValue("Bundle-SymbolicName", "org.knime.core");
    name.getMainAttributes().putValue("Bundle-Version", "5.4.0");
    new JarOutputStream(Files.newOutputStream(source.resolve("plugins/name.jar")), name).close();
    String site = folder.resolve("platform-site").toUri().toString();
    Equinox.run(
            folder,
            "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
            "-source",
            source.toString(),
            "-metadataRepository",
            site,
            "-artifactRepository",
            site,
            "-publishArtifacts")
        .expect(0);
    return site;
  }

  private static Run direct(String sites, String units, Path destination)
      throws IOException, InterruptedException {
    return Equinox.run(
        folder,
        "org.eclipse.equinox.p2.director",
        "-repository",
        sites,
        "-installIU",
        units,
        "-destination",
        destination.toString(),
        "-profile",
        "test",
        "-profileProperties",
        "org.eclipse.update.install.features=true");
  }

  private static List<Path> libraries() throws IOException {
    return Project.files(bundle.getPath("lib"), ".jar");
  }

  private static Manifest manifest() throws IOException {
    try (var in = Files.newInputStream(bundle.getPath("META-INF/MANIFEST.MF"))) {
      return new Manifest(in);
    }
  }

  private static Path file(String className, String ending) {
    return bundle.getPath("/" + className.replace('.', '/') + ending);
  }

  private static List<String> declared(String tag, String attribute) throws Exception {
    NodeList elements = xml(bundle.getPath("plugin.xml")).getElementsByTagName(tag);
    return IntStream.range(0, elements.getLength())
        .mapToObj(i -> ((Element) elements.item(i)).getAttribute(attribute))
        .toList();
  }

  private static Element xml(Path file) throws Exception {
    try (var in = Files.newInputStream(file)) {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(in)
          .getDocumentElement();
    }
  }

  private static void assertIsIcon(Path file) throws IOException {
    try (var in = Files.newInputStream(file)) {
      assertThat(ImageIO.read(in).getWidth()).as("width of %s", file).isEqualTo(16);
    }
  }
}
