package org.lmnodes;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
  void theLastingApiExposesNoInternalType() {
    String[] internal = {
      "org.lmnodes.formula..", "org.lmnodes.model..", "org.lmnodes.inference..", "org.ejml.."
    };
    List<String> leaks =
        ENGINE.that(not(resideInAnyPackage(internal))).stream()
            .filter(LayeringTest::isVisible)
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream().anyMatch(resideInAnyPackage(internal)))
            .map(JavaMember::getFullName)
            .toList();
    assertThat(leaks).isEmpty();
  }

  private static boolean isVisible(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(LayeringTest::isVisible).orElse(true);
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
