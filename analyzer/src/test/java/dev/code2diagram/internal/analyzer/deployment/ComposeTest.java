package dev.code2diagram.internal.analyzer.deployment;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComposeTest {
  private static final String ONE_SERVICE = "services:\n  db:\n    image: postgres\n";
  private DeployedRepo repo;

  @BeforeEach
  void createRepository(@TempDir Path root) {
    repo = new DeployedRepo(root);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compose.yaml",
        "ops/docker-compose-prod.yml",
        "shop.compose.yml",
        "build/docker/docker-compose.yml",
        ".docker/compose.yml",
        "src/main/docker/db.yml",
        "docker-stack.yml"
      })
  void findsAComposeFileUnderAnyCustomaryName(String path) {
    assertEquals(path, repo.file(path, ONE_SERVICE).workload("db").file());
    assertFalse(repo.workload("db").optional());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".devcontainer/compose.yaml",
        "docker-compose.test.yml",
        "compose.ci.yaml",
        "e2e/compose.yaml",
        "shop-it/compose.yaml",
        "build/resources/main/compose.yaml",
        "target/compose.yaml",
        "config/settings.yml"
      })
  void leavesOutTestsBuildOutputAndUnrelatedFiles(String path) {
    assertEquals(List.of(), repo.file(path, ONE_SERVICE).names());
  }

  @Test
  void leavesOutIgnoredFilesAndTheTestOfAnImage() {
    repo.file(".gitignore", "build/\n.env\n")
        .file("build/compose.yaml", ONE_SERVICE)
        .file(".env", "IMAGE=private")
        .file("compose.yaml", "services: {app: {image: '${IMAGE}'}}")
        .file("hub/compose.yaml", ONE_SERVICE + "  sut: {image: curl}");
    assertEquals(List.of("app"), repo.names());
    assertEquals("${IMAGE}", repo.workload("app").image());
  }

  @Test
  void otherReadersDoNotSeeWhatIsIndexedOnlyForDeployment() {
    repo.file("build/application.yml", "a: b")
        .file(".env", "A=b")
        .file(".env.js", "x()")
        .file("application.yml", "a: b");
    assertEquals(List.of("application.yml"), repo.resources().named(name -> true));
    assertFalse(repo.resources().hasFile(".env.js"));
  }

  @ParameterizedTest
  @CsvSource({
    "${SET}, yes",
    "$SET/x, yes/x",
    "$UNSET, ${UNSET}",
    "${UNSET:-a:1}, a:1",
    "${EMPTY:-a}, a",
    "${EMPTY-a}b, b",
    "${UNSET:-${SET}}, yes",
    "${UNSET:?say}, ${UNSET}",
    "${SET:+a}, a",
    "${UNSET:+a}b, b",
    "$$SET, $SET",
    "5$, 5$",
    "${OPEN, ${OPEN"
  })
  void fillsInVariables(String written, String expected) {
    assertEquals(expected, Interpolation.apply(written, Map.of("SET", "yes", "EMPTY", "")));
  }

  @Test
  void takesTheEnvironmentFromFilesAndFromBothForms() {
    repo.file(".env", "export HOST=db # the store\nPASSED='$HOST'\n")
        .file("app.env", "URL=\"pg://${HOST}\" # quoted\nKEY=\"one\nNOT=two\"\nLEVEL=low\n")
        .file(
            "compose.yaml",
            """
            services:
              app:
                image: app
                env_file: [app.env, {path: local.env, required: false}]
                environment: [LEVEL=a=b, PASSED, UNKNOWN]
              job:
                image: job
                environment: {PORT: 80, HOST: }
            """);
    assertEquals(
        Map.of(
            "URL",
            "pg://db",
            "KEY",
            "one\nNOT=two",
            "LEVEL",
            "a=b",
            "PASSED",
            "$HOST",
            "UNKNOWN",
            "${UNKNOWN}"),
        repo.environment("app"));
    assertEquals(Map.of("PORT", "80", "HOST", "db"), repo.environment("job"));
    assertEquals(
        new Variable("URL", "pg://db", "app.env", 1), repo.workload("app").environment().get(0));
    assertEquals(List.of(), repo.notes());
  }

  @Test
  void readsBuildsPortsNamesAndMounts() {
    repo.file("web/prod.Dockerfile", "FROM nginx")
        .file("ops/site.conf", "")
        .file(
            "ops/compose.yaml",
            """
        services:
          web:
            build: {context: ../web, dockerfile: prod.Dockerfile}
            container_name: shop-web
            networks: {front: {aliases: [www]}}
            ports: ["127.0.0.1:8080:80/tcp", "3000-3001", {target: 443, published: "8443"}]
            expose: [9000]
            volumes: ["./site.conf:/etc/site.conf:ro", "data:/data", "/etc/hosts:/hosts"]
            entrypoint: run "two words"
            command: [--fast]
          api:
            build: ..
            links: ["web:site"]
            depends_on: [remote]
          remote:
            build: https://example.com/remote.git
        """);
    Workload web = repo.workload("web");
    assertEquals("web", web.buildFolder());
    assertEquals("web/prod.Dockerfile", web.dockerfile());
    assertEquals(List.of("shop-web", "www", "site"), web.hostNames());
    assertEquals(List.of(80, 3000, 3001, 443, 9000), web.ports());
    assertEquals(List.of(8080, 8443), web.publishedPorts());
    assertEquals(List.of("ops/site.conf"), web.mountedPaths());
    assertEquals(List.of("run", "two words", "--fast"), web.command());
    assertEquals("", repo.workload("api").buildFolder());
    assertEquals(List.of("remote", "web"), repo.workload("api").dependsOn());
    assertNull(repo.workload("remote").buildFolder());
  }

  @Test
  void followsAnchorsExtendsAndIncludes() {
    repo.file("docker/common.yml", "services: {base: {build: ../app, environment: [A=1, B=1]}}")
        .file("store/compose.yaml", "services: {db: {image: '${DB}'}}")
        .file("store/.env", "DB=mysql")
        .file(
            "compose.yaml",
            """
            include: [store/compose.yaml]
            x-one: &one {image: first, hostname: one}
            x-two: &two {image: second, expose: [2]}
            services:
              merged:
                hostname: own
                <<: [*one, *two]
              app:
                extends: {file: docker/common.yml, service: base}
                environment: {B: 2}
            """);
    assertEquals(List.of("merged", "app", "db"), repo.names());
    assertEquals("first", repo.workload("merged").image());
    assertEquals(List.of("own"), repo.workload("merged").hostNames());
    assertEquals(List.of(2), repo.workload("merged").ports());
    assertEquals("app", repo.workload("app").buildFolder());
    assertEquals(Map.of("A", "1", "B", "2"), repo.environment("app"));
    assertEquals("mysql", repo.workload("db").image());
  }

  @Test
  void mergesTheOverrideFileByTheSpecification() {
    repo.file("a", "")
        .file("b", "")
        .file(
            "compose.yaml",
            """
        services:
          app: {image: old, command: [a], expose: [1], ports: ["2:2"], environment: [A=1, B=1],
                depends_on: [db], volumes: ["./a:/x"]}
        """)
        .file(
            "compose.override.yaml",
            """
        services:
          app: {image: new, command: [b], expose: [3], ports: !override ["4:4"], environment: {B: 2},
                depends_on: !reset [], volumes: ["./b:/x"]}
        """);
    Workload app = repo.workload("app");
    assertEquals("new", app.image());
    assertEquals(List.of("b"), app.command());
    assertEquals(List.of(4, 1, 3), app.ports());
    assertEquals(List.of(), app.dependsOn());
    assertEquals(List.of("b"), app.mountedPaths());
    assertEquals(Map.of("A", "1", "B", "2"), repo.environment("app"));
    assertEquals("compose.yaml", app.file());
  }

  @Test
  void extraFilesAndProfilesAddOptionalServicesAndKeepTheDefaults() {
    repo.file(
            "compose.yaml",
            "services:\n  app: {image: app, environment: [STORE=memory]}\n  debug: {image: gdb, profiles: [debug]}")
        .file("compose.mongo.yaml", "services: {store: {image: mongo}}")
        .file(
            "compose.mysql.yaml",
            "services: {store: {image: mysql}, app: {environment: [STORE=mysql, HOST=store]}}");
    assertEquals(List.of("store", "store", "debug"), repo.names(Workload::optional));
    assertEquals(Map.of("STORE", "memory", "HOST", "store"), repo.environment("app"));
  }

  @Test
  void readsTheFormatWithoutAServicesKey() {
    repo.file("docker-compose.yml", "web:\n  build: web\n  links: [db]\ndb:\n  image: redis\n");
    assertEquals(List.of("web", "db"), repo.names());
    assertEquals(List.of("db"), repo.workload("web").dependsOn());
  }

  @Test
  void knowsWhatRunsToCompletion() {
    repo.file(
        "compose.yaml",
        """
        services:
          app: {image: app, depends_on: {schema: {condition: service_completed_successfully}}}
          schema: {image: flyway}
          db-seed: {image: seed}
          setup: {image: wizard, ports: [80]}
        """);
    assertEquals(List.of("schema", "db-seed"), repo.names(Workload::isOneOff));
  }

  @Test
  void aBadFileGetsANoteAndTheOthersAreRead() {
    var bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 60; level++) {
      bomb.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(level, level - 1));
    }
    repo.file("bomb/compose.yaml", bomb.toString())
        .file("broken/compose.yaml", "services:\n  a: b: c\n")
        .file("endless/compose.yaml", "services: &all {a: *all}")
        .file(
            "loop/compose.yaml",
            "include: [compose.yaml, ../../outside.yaml]\nservices: {a: {extends: b}, b: {extends: a}}")
        .file("good/compose.yaml", ONE_SERVICE.replace("\n", "\r\n").getBytes(UTF_16));
    assertEquals(List.of("db"), repo.names());
    assertEquals(
        List.of(
            "bomb/compose.yaml:1",
            "broken/compose.yaml:2",
            "endless/compose.yaml:1",
            "loop/compose.yaml:1",
            "loop/compose.yaml:2"),
        repo.notes());
  }

  @Test
  void variablesThatDoubleEachOtherStaySmall() {
    repo.file(".env", "A=x\n" + "A=$A$A\n".repeat(100))
        .file("compose.yaml", "services: {app: {image: $A}}");
    assertTrue(repo.workload("app").image().length() <= 10_000);
  }
}
