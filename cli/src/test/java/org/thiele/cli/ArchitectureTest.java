package org.thiele.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  void theSolversKnowNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage("org.thiele.engine..", "org.thiele.pellet..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(CLASSES);
  }

  @Test
  void noModuleUsesAnothersInternalPackages() throws IOException {
    // By the sources, which take in the tests and the benchmark too.
    Pattern internal = Pattern.compile("org\\.thiele\\.(\\w+)\\.internal\\.");
    for (Path source : sources("")) {
      String module = Invocation.ROOT.relativize(source).getName(0).toString();
      assertThat(
              internal
                  .matcher(Files.readString(source))
                  .results()
                  .map(use -> use.group(1))
                  .toList())
          .as("%s", source)
          .allMatch(module::equals);
    }
  }

  @Test
  void thePlugInTestsUseThePublicApiAlone() throws IOException {
    for (Path source : sources("plugins")) {
      assertThat(source).content().doesNotContain(".internal.", ".shared.");
    }
  }

  private static List<Path> sources(String folder) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String module : List.of("pellet", "engine", "cases", "output", "cli", "bench")) {
      try (Stream<Path> files = Files.walk(Invocation.ROOT.resolve(module).resolve("src"))) {
        files
            .filter(
                file ->
                    file.toString().endsWith(".java")
                        && file.getParent().toString().endsWith(folder))
            .forEach(found::add);
      }
    }
    assertThat(found).isNotEmpty();
    return found;
  }

  @Test
  void onlyTheSeriesKnowsTheBedModelsAndOnlyTheMarchItsIntegrator() {
    onlyUsedBy("radial", "series");
    onlyUsedBy("dispersed", "series");
    onlyUsedBy("march", "series", "radial", "dispersed");
    onlyUsedBy("ode", "march", "radial", "time");
  }

  private static void onlyUsedBy(String part, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.concat(Stream.of(part), Stream.of(users))
                .map(name -> "org.thiele.." + name)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.thiele.." + part)
        .check(CLASSES);
  }
}
