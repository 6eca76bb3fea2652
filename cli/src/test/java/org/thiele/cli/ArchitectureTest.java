package org.thiele.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.thiele");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("org.thiele.cli..")
        .layer("cases")
        .definedBy("org.thiele.cases..")
        .layer("output")
        .definedBy("org.thiele.output..")
        .layer("engine")
        .definedBy("org.thiele.engine..")
        .layer("pellet")
        .definedBy("org.thiele.pellet..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cases")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("output")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers("cli", "cases", "output")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.thiele.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theSolversKnowNoFilesAndTheEngineNoPelletModelsInsides() {
    noClasses()
        .that()
        .resideInAnyPackage("org.thiele.engine..", "org.thiele.pellet..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.thiele.pellet..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.collocation..", "..internal.approximation..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.thiele.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.thiele.engine.internal..")
        .check(CLASSES);
  }
}
