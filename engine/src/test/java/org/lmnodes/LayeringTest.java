package org.lmnodes;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.lmnodes");

  @Test
  void eachLayerImportsOnlyFromThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("analysis")
        .definedBy("org.lmnodes.analysis..")
        .layer("inference")
        .definedBy("org.lmnodes.inference..")
        .layer("model")
        .definedBy("org.lmnodes.model..")
        .layer("formula")
        .definedBy("org.lmnodes.formula..")
        .layer("solver")
        .definedBy("org.lmnodes.solver..")
        .layer("table")
        .definedBy("org.lmnodes.table..")
        .layer("parallel")
        .definedBy("org.lmnodes.parallel..")
        .whereLayer("inference")
        .mayOnlyAccessLayers("model", "formula", "solver", "table", "parallel")
        .whereLayer("model")
        .mayOnlyAccessLayers("formula", "solver", "table", "parallel")
        .whereLayer("formula")
        .mayOnlyAccessLayers("table", "parallel")
        .whereLayer("solver")
        .mayOnlyAccessLayers("parallel")
        .whereLayer("table")
        .mayNotAccessAnyLayer()
        .whereLayer("parallel")
        .mayNotAccessAnyLayer()
        .check(ENGINE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.lmnodes.(**)").should().beFreeOfCycles().check(ENGINE);
  }

  @Test
  void theEngineKnowsNoHost() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.knime..", "javax.swing..", "java.awt..")
        .check(ENGINE);
  }

  @Test
  void theEngineStartsNoThreads() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ForkJoinPool.class)
        .orShould()
        .callMethod(Thread.class, "start")
        .orShould()
        .callMethodWhere(target(nameMatching("parallel(Stream|Sort|Prefix|SetAll)?")))
        .check(ENGINE);
  }
}
