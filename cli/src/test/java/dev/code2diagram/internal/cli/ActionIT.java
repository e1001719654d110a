package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script behind {@code action.yml} with the environment that a GitHub runner gives it. */
class ActionIT {
  @TempDir Path scratch;

  @Test
  void inputsAreDataAndResultsBecomeOutputs() throws Exception {
    Path repo =
        FileTrees.write(
            scratch.resolve("$(touch ran) x"),
            Map.of(
                "a/A.java",
                "package a; public class A {}",
                "code2diagram.yaml",
                "rules: [{noCycles: packages}]"));
    TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("Start").close();
    FileTrees.write(
        repo,
        Map.of(
            "a/A.java",
            "package a; public class A { b.B b; }",
            "b/B.java",
            "package b; public class B { a.A a; }"));

    step("generate", "--title\r\n  `touch ran`; *\n").succeeded();
    assertThat(Files.readString(scratch.resolve("code2diagram-out/ARCHITECTURE.md")))
        .contains("touch ran\\`; \\*");
    step("snapshot", "--if-changed").succeeded();
    step("diff", "").succeeded();
    assertThat(Files.readString(scratch.resolve("summary"))).contains("1 type added");
    CommandResult check = step("check", "");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).startsWith("::error file=");
    assertThat(step("touch ran", "").status()).isEqualTo(2);

    assertThat(Files.readAllLines(scratch.resolve("outputs")))
        .containsExactly(
            "output=code2diagram-out",
            "output=code2diagram-history",
            "output=code2diagram-changes.md",
            "changed=true",
            "output=code2diagram.sarif");
    assertThat(scratch.resolve("ran")).doesNotExist();
  }

  @Test
  void theActionPassesEachInputThroughTheEnvironment() throws IOException {
    JsonNode action =
        new ObjectMapper()
            .valueToTree(
                new org.yaml.snakeyaml.Yaml()
                    .load(Files.readString(Fixtures.PROJECT_ROOT.resolve("action.yml"))));
    Map<String, String> passed = new HashMap<>();
    for (JsonNode step : action.at("/runs/steps")) {
      assertThat(step.path("run").asText()).doesNotContain("${{");
      step.path("env")
          .properties()
          .forEach(each -> passed.put(each.getKey(), each.getValue().asText()));
    }
    for (String input :
        List.of("command", "path", "output", "base", "arguments", "history-branch")) {
      assertThat(action.path("inputs").has(input)).as(input).isTrue();
      assertThat(passed)
          .containsEntry(
              "INPUT_" + input.toUpperCase(Locale.ROOT).replace('-', '_'),
              "${{ inputs." + input + " }}");
    }
  }

  @Test
  void aCachedJarSavesTheBuildUntilASourceChanges() throws Exception {
    assertThat(cachingJob("first", "class A {}")).contains("Building");
    assertThat(cachingJob("second", "class A {}")).isEmpty();
    assertThat(cachingJob("third", "class B {}")).contains("Building");
  }

  /**
   * Runs the steps around the cache in a new copy of the action, and returns their standard error.
   * The jobs share a temporary folder, which stands in for the cache.
   */
  private String cachingJob(String name, String source) throws Exception {
    Map<String, String> files = new HashMap<>();
    for (String empty :
        List.of("pom.xml", "cli/pom.xml", "package-lock.json", ".mvn/a", "distribution/src/a")) {
      files.put(empty, "");
    }
    for (String script : List.of("code2diagram", "action/build", "action/common")) {
      files.put(script, Files.readString(Fixtures.PROJECT_ROOT.resolve(script)));
    }
    files.put("cli/src/main/A.java", source);
    files.put("bin/mvn", LauncherIT.FAKE_MAVEN);
    Path home = FileTrees.write(scratch.resolve(name), files);
    String job =
        """
        chmod +x code2diagram action/build bin/mvn
        export PATH=$PWD/bin:$PATH GITHUB_OUTPUT=planned
        action/build plan
        CACHE_FOLDER=$(sed -n 's/^folder=//p' planned) action/build make
        ./code2diagram --version
        """;
    return Commands.runProcess(home, Map.of("RUNNER_TEMP", scratch + "/temp"), "bash", "-ec", job)
        .succeeded()
        .err();
  }

  private CommandResult step(String command, String arguments) throws Exception {
    return Commands.runProcess(
        scratch,
        Map.of(
            "INPUT_COMMAND",
            command,
            "INPUT_PATH",
            "$(touch ran) x",
            "INPUT_BASE",
            "HEAD",
            "INPUT_ARGUMENTS",
            arguments,
            "GITHUB_OUTPUT",
            scratch + "/outputs",
            "GITHUB_STEP_SUMMARY",
            scratch + "/summary"),
        Fixtures.PROJECT_ROOT.resolve("action/run"));
  }
}
