package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.Library;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies that only a build's variants or a bundler's aliases show. */
class BuildVariantsAndAliasesTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kotlin { sourceSets { commonMain.dependencies { implementation(project(':clay')) }; commonTest.dependencies { implementation(project(':fakes')) } } }",
        "kotlin { sourceSets { val jvmMain by getting { dependencies { api(project(':clay')) } } } }",
        "android { }; dependencies { paidImplementation(project(':clay')); testPaidImplementation(project(':fakes')) }",
      })
  void aTargetOrFlavourHasProductionDependencies(String script) {
    Repo repo =
        new Repo(root)
            .file("settings.gradle.kts", "include(\":app\", \":clay\", \":fakes\")")
            .file("app/build.gradle.kts", script.replace('\'', '"'));
    for (String module : List.of("app", "clay", "fakes")) {
      repo.plain(module + "/src/main/java", module + ".Thing");
    }
    assertThat(repo.analyze().module("app").dependsOn()).containsExactly("clay");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "vite.config.js|export default { resolve: { alias: { '@': path.resolve(__dirname, 'src') } } }|@/lib/pots",
        "vite.config.ts|export default { resolve: { alias: [{ find: 'db', replacement: './src/lib' }] } }|db/pots",
        "svelte.config.js|export default {}|$lib/pots",
        "tsconfig.json|{\"compilerOptions\": {\"paths\": {\"#/*\": [\"${configDir}/src/lib/*\"]}}}|#/pots",
      })
  void anAliasLeadsToItsFolder(String file, String configuration, String source) {
    Repo repo =
        new Repo(root)
            .file("package.json", "{\"name\": \"shop\"}")
            .file(file, configuration)
            .file("src/lib/pots.ts", "export class Pot {}")
            .file(
                "src/shelf.ts",
                "import { Pot } from '" + source + "';\nexport class Shelf { pot: Pot; }");
    assertThat(repo.analyze().dependencies())
        .anyMatch(dependency -> dependency.matches(".*Shelf > .*Pot"));
  }

  @Test
  void aGoRequirementMayHaveACommentAndAnExclusionIsNone() {
    Repo repo =
        new Repo(root)
            .file("main.go", "package main")
            .file(
                "go.mod",
                """
        module shop
        require (
          github.com/lib/pq v1.0.0 // the driver
          github.com/deep/thing v1.0.0 // indirect
        )
        exclude (
          github.com/bad/thing v1.0.0
        )
        """);
    assertThat(repo.analyze().module("shop").libraries())
        .extracting(Library::name)
        .containsExactly("github.com/lib/pq");
  }
}
