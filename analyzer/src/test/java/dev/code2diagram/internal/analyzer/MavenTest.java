package dev.code2diagram.internal.analyzer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.code2diagram.internal.model.BuildModule;
import dev.code2diagram.internal.model.Library;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How modules and dependencies are read from Maven POMs without running Maven. */
class MavenTest {
  private static final String PARENT =
      "<parent><groupId>g</groupId><artifactId>root</artifactId><version>7</version></parent>";

  @TempDir Path root;
  Repo repo;

  @BeforeEach
  void createRepo() {
    repo = new Repo(root.resolve("repo")).plain("a/src/main/java", "a.A");
  }

  private void child(String name, String body) {
    repo.file(
        name + "/pom.xml",
        "<project>" + PARENT + "<artifactId>" + name + "</artifactId>" + body + "</project>");
  }

  @Test
  void modulesInProfilesAndBehindPropertiesAreFound() {
    repo.pom(
        ".",
        "root",
        """
        <properties><extra>b/custom.xml</extra><target>a</target></properties>
        <modules><module>a</module><module>${extra}</module><module>gone</module></modules>
        <profiles><profile><id>more</id><modules><module>c</module></modules></profile></profiles>""");
    child("a", "");
    repo.file(
        "b/custom.xml",
        "<project>"
            + PARENT
            + "<artifactId>b</artifactId><dependencies><dependency><groupId>${project.groupId}</groupId><artifactId>${target}</artifactId></dependency></dependencies></project>");
    child("c", "<profiles><profile><id>linux</id>" + Repo.needs("b") + "</profile></profiles>");
    Repo.Result result = repo.analyze();
    assertThat(result.modules()).containsExactly("a a []", "b b [a]", "c c [b]", "root . []");
    assertThat(result.diagnostics())
        .containsExactly(
            "warning pom.xml module 'gone' is listed but has no POM in the repository");
  }

  @Test
  void managedPluginAndTestDependenciesAreNoEdge() {
    repo.pom(
        ".",
        "root",
        "<dependencyManagement><dependencies><dependency><groupId>g</groupId><artifactId>c</artifactId><scope>test</scope></dependency></dependencies></dependencyManagement>");
    child("b", "");
    child("c", "");
    child(
        "a",
        "<dependencyManagement>"
            + Repo.needs("b")
            + "</dependencyManagement><build><plugins><plugin><artifactId>p</artifactId>"
            + Repo.needs("b")
            + """
        </plugin></plugins></build><dependencies>
          <dependency><groupId>g</groupId><artifactId>b</artifactId><scope>test</scope></dependency>
          <dependency><groupId>g</groupId><artifactId>c</artifactId></dependency>
          <dependency><groupId>other</groupId><artifactId>b</artifactId><version>${project.version}</version></dependency>
        </dependencies>""");
    BuildModule module = repo.analyze().module("a");
    assertThat(module.dependsOn()).isEmpty();
    assertThat(module.libraries()).containsExactly(new Library("other:b", "7"));
  }

  @Test
  void dependenciesAndSourceFoldersAreInherited() {
    repo.pom(
        ".",
        "root",
        Repo.needs("a")
            + "<build><sourceDirectory>${project.basedir}/code</sourceDirectory><testSourceDirectory>checks</testSourceDirectory></build>");
    child("a", "");
    child("b", "");
    Repo.Result result = repo.plain("b/code", "b.B").plain("b/checks", "b.Check").analyze();
    assertThat(result.modules()).contains("a a []", "b b [a]");
    assertThat(result.types()).containsExactly("a.A", "b.B");
  }

  @Test
  void aParentOutsideTheRepositoryIsAWarningAndIsNotRead() {
    repo.pom("..", "root", Repo.needs("secret"));
    repo.file("pom.xml", "<project>" + PARENT + "<artifactId>top</artifactId></project>");
    Repo.Result result = repo.analyze();
    assertThat(result.module("top").libraries()).isEmpty();
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .startsWith("warning pom.xml parent g:root is not in the repository");
  }

  @Test
  void cyclicParentsAndPropertiesEnd() {
    repo.pom(
        ".",
        "root",
        "<parent><groupId>g</groupId><artifactId>a</artifactId></parent><properties><x>${x}${x}</x></properties><description>${x}</description>");
    child("a", "");
    assertThat(repo.analyze().diagnostics()).hasSize(2).allMatch(line -> line.contains("cycle"));
  }

  @Test
  void aBrokenPomIsReportedAndItsSourcesAreStillRead() {
    Repo.Result result = repo.file("a/pom.xml", "<project>\n<artifactId>a</oops>").analyze();
    assertThat(result.types()).containsExactly("a.A");
    assertThat(result.diagnostics())
        .singleElement()
        .asString()
        .startsWith("error a/pom.xml:2 not a well-formed POM");
  }
}
