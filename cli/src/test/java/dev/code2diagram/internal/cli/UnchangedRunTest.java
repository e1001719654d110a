package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that has nothing to do is skipped, and every kind of change brings the work back. */
class UnchangedRunTest {
  private static final String WORKED = "Reading sources";

  @TempDir Path scratch;
  private Path repo;
  private Path out;

  @BeforeEach
  void runOnce() throws Exception {
    repo =
        FileTrees.write(
            scratch.resolve("repo"),
            Map.of(
                "a/Cart.java",
                "package a; class Cart {}",
                "a/Bad.java",
                "not Java {",
                "README.md",
                "# Shop\n"));
    TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("Start").close();
    out = repo.resolve("docs/architecture");
    assertThat(run().err()).contains(WORKED);
  }

  @Test
  void aRepeatPrintsWhatAWholeRunPrintsAndLeavesTheSameFiles() throws IOException {
    var files = FileTrees.read(out);
    CommandResult skipped = run();
    assertThat(skipped.err()).doesNotContain(WORKED).contains("Bad.java");
    assertThat(skipped.out()).isEqualTo(run("--no-cache").out());
    assertThat(FileTrees.read(out)).isEqualTo(files);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a/Cart.java",
        "a/New.java",
        "README.md",
        "code2diagram.yaml",
        ".github/workflows/ci.yml",
        "docs/architecture/index.html"
      })
  void aChangedFileBringsTheWorkBack(String file) throws IOException {
    FileTrees.write(
        repo, Map.of(file, file.endsWith(".java") ? "package a; class Kart {}" : "name: Other\n"));
    assertThat(run().err()).contains(WORKED);
  }

  @Test
  void soDoAnotherOptionACommitAndADeletedPage() throws Exception {
    assertThat(run("--title", "Other").err()).contains(WORKED);
    assertThat(run().err()).contains(WORKED);
    try (var git = Git.open(repo.toFile())) {
      git.commit().setAllowEmpty(true).setMessage("Next").setSign(false).call();
    }
    assertThat(run().err()).contains(WORKED);
    Files.delete(out.resolve("index.html"));
    assertThat(run().err()).contains(WORKED);
    assertThat(out.resolve("index.html")).exists();
  }

  private CommandResult run(Object... more) {
    return Commands.run(Stream.concat(Stream.of(repo, "-o", out), Stream.of(more)).toArray())
        .succeeded();
  }
}
