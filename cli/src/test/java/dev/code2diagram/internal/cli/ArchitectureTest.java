package dev.code2diagram.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.code2diagram.internal.model.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.code2diagram");

  @Test
  void theStagesKnowTheModelAndNotEachOther() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("..internal.cli..")
        .layer("analyzer")
        .definedBy("..internal.analyzer..")
        .layer("clusterer")
        .definedBy("..internal.clusterer..")
        .layer("checks")
        .definedBy("..internal.checks..")
        .layer("emitters")
        .definedBy("..internal.emitters..")
        .layer("diagram-import")
        .definedBy("..internal.diagramimport..")
        .layer("editor")
        .definedBy("..internal.editor..")
        .layer("model")
        .definedBy("..internal.model..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("analyzer")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("clusterer")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("checks")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("diagram-import")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("editor")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("emitters")
        .mayOnlyBeAccessedByLayers("cli", "diagram-import")
        .check(PRODUCT);
  }

  @Test
  void aWriterKnowsDiagramsAndNotJava() {
    noClasses()
        .that()
        .resideInAnyPackage("..emitters.format..", "..emitters.layout..", "..emitters.view.diagram")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            ".*\\.(emitters\\.view\\.[A-Z].*|Codebase|CodeType|Member|Dependency|BuildModule)")
        .check(PRODUCT);
  }

  @Test
  void groupingAndDrawingAskForTraitsAndNeverForALanguage() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.clusterer..", "..emitters.view..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Language.class)
        .check(PRODUCT);
  }

  @Test
  void groupingAndDrawingNameNoLanguageOrFileExtension() throws IOException {
    String names =
        Stream.of(Language.values())
            .map(language -> language.traits().name())
            .collect(Collectors.joining("|"));
    Pattern check = Pattern.compile("\"(" + names + ")\"|\\.(java|kt|tsx?|jsx?|py|go|rs)\"");
    for (String folder :
        List.of(
            "clusterer/src/main/java",
            "emitters/src/main/java/dev/code2diagram/internal/emitters/view")) {
      try (Stream<Path> files =
          Files.walk(Path.of(System.getProperty("code2diagram.home"), folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          assertThat(Files.readString(file)).as(file.toString()).doesNotContainPattern(check);
        }
      }
    }
  }

  @Test
  void frontEndsKnowNoFramework() {
    noClasses()
        .that()
        .resideInAPackage("..analyzer.languages..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..analyzer.frameworks..", "..analyzer.behaviour..", "..analyzer.topology..")
        .check(PRODUCT);
  }

  @Test
  void recognisersSeeTheProgramAndNoSyntax() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..analyzer.frameworks..", "..analyzer.topology..", "..analyzer.flows..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..analyzer.languages..")
        .check(PRODUCT);
  }

  @Test
  void thePipelineKnowsNoCommandLine() {
    noClasses()
        .that()
        .resideInAPackage("..cli.pipeline")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void syntaxTreesEndWhereFactsBegin() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..java.parse")
        .and()
        .doNotHaveSimpleName("ModuleInfoReader")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.github.javaparser..")
        .check(PRODUCT);
  }

  @Test
  void onlyFourPackagesTouchTheDisk() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..analyzer.files", "..cli.output", "..cli.serve", "..cli.cache")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Files.class)
        .check(PRODUCT);
  }

  @Test
  void nothingRunsAProgramAndOnlyTheServerOpensASocket() {
    noClasses()
        .that()
        .doNotHaveSimpleName("LocalServer")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.lang\\.Process.*|java\\.net\\.(?!URI(SyntaxException)?$).*")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("dev.code2diagram.internal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlySixClassesArePublicApi() {
    classes()
        .that()
        .resideOutsideOfPackage("dev.code2diagram.internal..")
        .should()
        .haveNameMatching(
            "dev\\.code2diagram\\.(Code2Diagram(Exception|\\$Result)?|Drawing|Shape|Connection|package-info)")
        .check(PRODUCT);
  }
}
