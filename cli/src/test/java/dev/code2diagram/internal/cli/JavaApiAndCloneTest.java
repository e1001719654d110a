package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.code2diagram.Code2Diagram;
import dev.code2diagram.Code2DiagramException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generating a site through the Java API, and from a git URL in place of a folder. */
class JavaApiAndCloneTest {
  @TempDir Path scratch;

  @Test
  void theApiWritesWhatTheCommandWrites() throws IOException {
    Path repo =
        FileTrees.write(
            FileTrees.bookshop(scratch.resolve("repo")),
            Map.of("app/src/main/java/Broken.java", "class {"));
    Code2Diagram.Result result =
        Code2Diagram.of(repo).title("-Shop").exclude("payments/").writeTo(scratch.resolve("api"));
    Commands.run(repo, "--title=-Shop", "--exclude", "payments/", "-o", scratch.resolve("cli"))
        .succeeded();
    assertThat(FileTrees.read(result.index().getParent()))
        .isEqualTo(FileTrees.read(scratch.resolve("cli")));
    assertThat(result.domains()).contains("Orders").doesNotContain("Payments");
    assertThat(result.warnings()).anyMatch(line -> line.contains("Broken.java"));
    assertThatThrownBy(
            () -> Code2Diagram.of(scratch.resolve("gone")).writeTo(scratch.resolve("out")))
        .isInstanceOf(Code2DiagramException.class)
        .hasMessageContaining("does not exist");
  }

  @Test
  void aUrlIsClonedAndItsCredentialsAreNotShown() throws Exception {
    Path repo = FileTrees.write(scratch.resolve("repo"), Map.of("A.java", "class A {}"));
    TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("Start").close();
    FileTrees.write(repo, Map.of("Uncommitted.java", "class Uncommitted {}"));
    Commands.run("file://" + repo, "-o", scratch.resolve("out")).succeeded();
    assertThat(FileTrees.read(scratch.resolve("out")).toString())
        .contains("A.java", "on trunk")
        .doesNotContain("Uncommitted");
    for (String url :
        List.of("ssh://me:S3CRET@localhost/shop.git", "file://" + scratch + "/gone")) {
      CommandResult run = Commands.run(url, "-o", scratch.resolve("none"));
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err())
          .startsWith("code2diagram: cannot clone")
          .doesNotContain("S3CRET")
          .hasLineCount(1);
    }
  }
}
