package dev.code2diagram.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Runs real Maven on a project of two modules. The plugin under test is installed into a temporary
 * local repository.
 */
// Both tests run Maven in the same project folder.
@Execution(ExecutionMode.SAME_THREAD)
class PluginIT {
  private static final Path HOME = Path.of(System.getProperty("code2diagram.home")).normalize();
  private static final String VERSION = System.getProperty("code2diagram.version");
  @TempDir static Path scratch;

  @BeforeAll
  static void install() throws IOException {
    // All other artifacts are symbolic links into the user's local repository.
    Files.createDirectories(scratch.resolve("m2"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("maven.repository")))) {
      for (Path group : groups.filter(folder -> !folder.endsWith("dev")).toList()) {
        Files.createSymbolicLink(scratch.resolve("m2").resolve(group.getFileName()), group);
      }
    }
    install("pom.xml", "code2diagram", ".pom");
    install("cli/pom.xml", "code2diagram-cli", ".pom");
    install("cli/target/code2diagram.jar", "code2diagram-cli", "-all.jar");
    install("maven-plugin/pom.xml", "code2diagram-maven-plugin", ".pom");
    install(
        "maven-plugin/target/code2diagram-maven-plugin-" + VERSION + ".jar",
        "code2diagram-maven-plugin",
        ".jar");

    write(
        "pom.xml",
        pom(
            "shop",
            """
 <packaging>pom</packaging><modules><module>core</module><module>web</module></modules>
 <build><plugins><plugin><groupId>dev.code2diagram</groupId><artifactId>code2diagram-maven-plugin</artifactId><version>VERSION</version>
 <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
 </plugin></plugins></build>"""
                .replace("VERSION", VERSION)));
    String parent =
        "<parent><groupId>example</groupId><artifactId>shop</artifactId><version>1</version></parent>";
    write("core/pom.xml", pom("core", parent));
    write(
        "web/pom.xml",
        pom(
            "web",
            parent
                + "<dependencies><dependency><groupId>example</groupId><artifactId>core</artifactId><version>1</version></dependency></dependencies>"));
    write("core/src/main/java/shop/store/Table.java", "package shop.store; public class Table {}");
    write(
        "web/src/main/java/shop/web/Page.java",
        "package shop.web;\n\nclass Page {\n  shop.store.Table table;\n}");
    write(
        "code2diagram.yaml",
        "rules:\n  - from: {modules: [web]}\n    forbid: {packages: [shop.store]}");
  }

  @AfterAll
  static void unlink() throws IOException {
    try (Stream<Path> groups = Files.list(scratch.resolve("m2"))) {
      for (Path link : groups.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  @Test
  void aForbiddenDependencyFailsTheBuildAtItsLineUntilItIsInTheBaseline() throws Exception {
    assertThat(maven("validate"))
        .contains("BUILD FAILURE")
        .containsPattern(
            "\\[ERROR] .*web/src/main/java/shop/web/Page.java:4: error: Page uses shop.store.Table");
    assertThat(maven("validate", "-Dcode2diagram.updateBaseline"))
        .contains("BUILD SUCCESS")
        .containsOnlyOnce("Passed");
    assertThat(scratch.resolve("a shop/code2diagram-baseline.json")).exists();
  }

  @Test
  void generateAndSnapshotRunOnceForAllModules() throws Exception {
    assertThat(
            maven(
                "code2diagram:generate",
                "code2diagram:snapshot",
                "-Dcode2diagram.keep=1",
                "-Dcode2diagram.arguments=--title,Our Shop"))
        .contains("BUILD SUCCESS")
        .containsOnlyOnce("Added ");
    for (String model :
        List.of("target/code2diagram/model.json", "code2diagram-history/latest/model.json")) {
      assertThat(Files.readString(scratch.resolve("a shop").resolve(model)))
          .contains("Our Shop", "shop.web.Page", "shop.store.Table");
    }
  }

  private static String maven(String... goals) throws Exception {
    Process process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("mvn", "-B", "-Dmaven.repo.local=" + scratch.resolve("m2")),
                        Stream.of(goals))
                    .toList())
            .directory(scratch.resolve("a shop").toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return log;
  }

  private static void install(String file, String artifact, String ending) throws IOException {
    Path folder =
        Files.createDirectories(scratch.resolve("m2/dev/code2diagram/" + artifact + "/" + VERSION));
    Files.copy(HOME.resolve(file), folder.resolve(artifact + "-" + VERSION + ending));
  }

  private static String pom(String artifact, String rest) {
    return "<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>"
        + artifact
        + "</artifactId><version>1</version>"
        + rest
        + "</project>";
  }

  private static void write(String path, String text) throws IOException {
    Path file = scratch.resolve("a shop").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
