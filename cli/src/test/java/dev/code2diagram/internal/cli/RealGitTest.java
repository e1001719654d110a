package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Repositories in the states that the git program leaves, which JGit cannot all produce. */
class RealGitTest {
  private static final String OVERVIEW = "docs/diagrams/overview.excalidraw";

  @TempDir Path scratch;
  private Path repo;

  @BeforeEach
  void writeSources() throws Exception {
    repo =
        FileTrees.write(
            scratch.resolve("repo"),
            Map.of(
                "a/A.java",
                "package a; public class A { b.B b; }",
                "b/B.java",
                "package b; public class B {}"));
    try {
      git("--version");
    } catch (IOException e) {
      assumeTrue(false, "git is not installed");
    }
  }

  @Test
  void aSparseCheckoutIsNotDirtyAndDiffWarnsOfIt() throws Exception {
    start();
    git("sparse-checkout", "set", "a").succeeded();
    assertThat(Commands.run("diff", "HEAD", ".", "--repo", repo).err()).contains("sparse checkout");
    assertThat(Commands.run("diff", "HEAD", "HEAD", "--repo", repo).err())
        .doesNotContain("sparse checkout");
    assertThat(isDirty()).isFalse();
  }

  @Test
  void sha256IsNamedAsTheCause() throws Exception {
    git("init", "--object-format=sha256").succeeded();
    commit();
    assertThat(Commands.run("diff", "HEAD", ".", "--repo", repo).err()).contains("SHA-256");
  }

  @Test
  void aCloneWithoutTreesGetsAdvice() throws Exception {
    start();
    addClass("a", "Later");
    commit();
    git("config", "uploadpack.allowFilter", "true");
    Path clone = scratch.resolve("clone");
    git("clone", "--filter=tree:0", repo.toUri(), clone).succeeded();
    assertThat(Commands.run("diff", "HEAD^1", ".", "--repo", clone).err())
        .contains("without --filter");
  }

  @Test
  void aSubmoduleIsDirtyOnlyWhenItsFilesChange() throws Exception {
    start();
    Path library = scratch.resolve("library");
    git("clone", ".", library).succeeded();
    git("-c", "protocol.file.allow=always", "submodule", "add", library, "library").succeeded();
    commit();
    assertThat(isDirty()).isFalse();
    FileTrees.write(repo, Map.of("library/b/B.java", "package b; public class B { int n; }"));
    assertThat(isDirty()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"merge", "diff3"})
  void aRunAfterAMergeReplacesTheConflictsAndKeepsANote(String style) throws Exception {
    generate();
    start();
    git("checkout", "-b", "noted");
    addClass("a", "Refund");
    generate();
    var scene = new ObjectMapper().readTree(repo.resolve(OVERVIEW).toFile());
    ((ArrayNode) scene.get("elements"))
        .addObject()
        .put("id", "note")
        .put("type", "text")
        .put("text", "Ask Ada");
    Files.writeString(repo.resolve(OVERVIEW), scene.toPrettyString());
    commit();
    git("checkout", "-");
    addClass("b", "Shelf");
    generate();
    commit();
    assertThat(git("-c", "merge.conflictStyle=" + style, "merge", "noted").out())
        .contains("CONFLICT");

    CommandResult run = generate();

    assertThat(run.out() + run.err()).contains("the earlier domains").doesNotContain("warning");
    assertThat(FileTrees.read(repo.resolve("docs")))
        .allSatisfy(
            (path, text) -> {
              assertThat(path).doesNotContain(".edited");
              assertThat(text).doesNotContain("<<<<<<< ");
            });
    assertThat(repo.resolve(OVERVIEW)).content().contains("Ask Ada", "Refund", "Shelf");
  }

  private CommandResult generate() {
    return Commands.run(repo, "-o", repo.resolve("docs")).succeeded();
  }

  private boolean isDirty() throws IOException {
    Path history = Files.createTempDirectory(scratch, "history");
    Commands.run("snapshot", repo, "-o", history).succeeded();
    return new ObjectMapper()
        .readTree(history.resolve("latest/metadata.json").toFile())
        .path("dirty")
        .asBoolean();
  }

  private void addClass(String folder, String name) throws IOException {
    FileTrees.write(
        repo,
        Map.of(
            folder + "/" + name + ".java",
            "package " + folder + "; public class " + name + " { a.A a; }"));
  }

  private void start() throws Exception {
    git("init").succeeded();
    commit();
  }

  private void commit() throws Exception {
    git("add", "-A").succeeded();
    git("commit", "-m", "Change").succeeded();
  }

  private CommandResult git(Object... arguments) throws IOException, InterruptedException {
    Stream<String> git =
        Stream.of("git", "-c", "user.name=test", "-c", "user.email=test@example.org");
    return Commands.runProcess(
        repo,
        Map.of(
            "GIT_CONFIG_NOSYSTEM",
            "1",
            "GIT_CONFIG_GLOBAL",
            scratch.resolve("none").toString(),
            "LC_ALL",
            "C"),
        Stream.concat(git, Stream.of(arguments)).toArray());
  }
}
