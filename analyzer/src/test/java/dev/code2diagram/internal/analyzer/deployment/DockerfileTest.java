package dev.code2diagram.internal.analyzer.deployment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.code2diagram.internal.analyzer.deployment.Deployment.Dockerfile;
import dev.code2diagram.internal.analyzer.deployment.Deployment.Variable;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DockerfileTest {
  private DeployedRepo repo;

  @BeforeEach
  void createRepository(@TempDir Path root) {
    repo = new DeployedRepo(root);
  }

  @Test
  void readsTheLastStageWithWhatItInherits() {
    repo.file(
        "Dockerfile",
        """
        ARG VERSION=21
        FROM --platform=$BUILDPLATFORM maven AS build
        EXPOSE 1
        COPY --chown=1 pom.xml orders /src/
        RUN <<END
        FROM nothing
        END
        from temurin:${VERSION} as base
        ARG PORT=8080
        ENV A="one two" \\
            # a comment between the lines
            B=$PORT
        ENV OLD form of value
        EXPOSE $PORT/tcp
        CMD ["dropped"]
        FROM base
        COPY --from=build ["/src/orders.jar", "/"]
        ENTRYPOINT [ "java", "-jar", "orders.jar" ]
        """);
    assertEquals(
        List.of(
            new Dockerfile(
                "Dockerfile",
                "temurin:21",
                List.of("pom.xml", "orders", "/src/orders.jar"),
                List.of(
                    new Variable("A", "one two", "Dockerfile", 10),
                    new Variable("B", "8080", "Dockerfile", 10),
                    new Variable("OLD", "form of value", "Dockerfile", 13)),
                List.of(8080),
                List.of("java", "-jar", "orders.jar"))),
        repo.read().dockerfiles());
  }

  @Test
  void followsTheEscapeDirective() {
    repo.file("Dockerfile", "# escape=`\nFROM windows\nWORKDIR C:\\\nCMD run `\n  --now");
    assertEquals(List.of("run", "--now"), repo.read().dockerfiles().get(0).command());
  }

  @Test
  void knowsDockerfilesByTheirNames() {
    for (String name :
        List.of(
            "Containerfile",
            "Dockerfile.prod",
            "api.Dockerfile",
            "Dockerfile.dockerignore",
            "Dockerfile.test",
            "dockerfile.go")) {
      repo.file(name, "FROM scratch");
    }
    assertEquals(
        List.of("Containerfile", "Dockerfile.prod", "api.Dockerfile"),
        repo.read().dockerfiles().stream().map(Dockerfile::file).toList());
  }

  @Test
  void aFileWithoutAStageGetsANote() {
    repo.file("Dockerfile", "RUN \\\n\\\nFROM\nENV\nCOPY\n");
    assertEquals(List.of(), repo.read().dockerfiles());
    assertEquals(List.of("Dockerfile:0"), repo.notes());
  }
}
