package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Takes snapshots with real processes that are killed, run concurrently or run out of disk space,
 * and in each kind of git checkout.
 */
class SnapshotIT {
  private static final Path LAUNCHER = Fixtures.PROJECT_ROOT.resolve("code2diagram");
  @TempDir Path scratch;

  @Test
  void aKilledRunLeavesTheHistoryWhole() throws Exception {
    Path base = scratch.resolve("history");
    Commands.run("snapshot", Fixtures.THROTTLE, "-o", base).succeeded();
    var random = new Random(11);
    for (int round = 0; round < Integer.getInteger("kills", 4); round++) {
      List<String> before = List.of(base.toFile().list());
      Process process = start(base, "--keep", "2");
      // Wait for the first write, since an earlier kill could damage nothing.
      while (process.isAlive() && before.containsAll(List.of(base.toFile().list()))) {
        Thread.sleep(1);
      }
      Thread.sleep(random.nextInt(120));
      process.destroyForcibly().waitFor();
      SnapshotFolders.assertWhole(base);
    }
    assertThat(
            Commands.run("snapshot", Fixtures.THROTTLE, "-o", base, "--keep", 2, "-q")
                .succeeded()
                .err())
        .isEmpty();
    assertThat(SnapshotFolders.names(base)).hasSize(2);
    assertThat(base.toFile().list()).noneMatch(name -> name.contains("tmp"));
  }

  @Test
  void twoRunsAtOnceBothCount() throws Exception {
    Path base = scratch.resolve("history");
    for (Process process : List.of(start(base), start(base))) {
      assertThat(process.waitFor()).isZero();
    }
    assertThat(Jsoup.parse(base.resolve("index.html")).select(".runs > li")).hasSize(2);
    SnapshotFolders.assertWhole(base);
  }

  @Test
  void aRunThatIsOutOfRoomChangesNothing() throws Exception {
    Path base = scratch.resolve("history");
    Commands.run("snapshot", Fixtures.THROTTLE, "-o", base).succeeded();
    var before = FileTrees.read(base);
    CommandResult run =
        Commands.runProcess(
            scratch,
            Map.of(),
            "bash",
            "-c",
            "ulimit -f 8; exec \"$@\"",
            "-",
            LAUNCHER,
            "snapshot",
            Fixtures.THROTTLE,
            "-o",
            base,
            "-q");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("code2diagram: cannot write to " + base).hasLineCount(1);
    assertThat(FileTrees.read(base)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "clone -q --depth 1 ORIGIN ../copy, trunk",
    "worktree add -q -b side ../copy, side",
    "worktree add -q --detach ../copy, ''"
  })
  void everyKindOfCheckoutKnowsItsCommit(String command, String branch) throws Exception {
    Path repo = FileTrees.write(scratch.resolve("repo"), Map.of("A.java", "class A {}"));
    try (var commits =
        TestGitRepository.start(repo, "git@github.com:acme/shop.git").commit("One").commit("Two")) {
      Commands.runProcess(
              repo,
              Map.of(),
              (Object[]) ("git " + command.replace("ORIGIN", "file://" + repo)).split(" ", -1))
          .succeeded();
      assertThat(
              Commands.run(
                      "snapshot", scratch.resolve("copy"), "-o", scratch.resolve("history"), "-q")
                  .succeeded()
                  .err())
          .isEmpty();
      assertThat(Files.readString(scratch.resolve("history/latest/metadata.json")))
          .contains(commits.head(), "\"branch\": \"" + branch + "\"", "\"dirty\": false")
          .doesNotContain(scratch.toString());
      assertThat(
              Commands.run(
                      "diff", "HEAD", scratch.resolve("copy"), "--repo", scratch.resolve("copy"))
                  .succeeded()
                  .out())
          .contains("No architectural change");
    }
  }

  private static Process start(Path base, String... more) throws IOException {
    return new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        LAUNCHER.toString(),
                        "snapshot",
                        Fixtures.THROTTLE.toString(),
                        "-o",
                        base.toString()),
                    Stream.of(more))
                .toList())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  @Test
  void aSubmoduleIsPartOfItsRevision() throws Exception {
    Path inner =
        FileTrees.write(scratch.resolve("inner"), Map.of("b/B.java", "package b; class B {}"));
    TestGitRepository.start(inner, "git@github.com:acme/inner.git").commit("Start").close();
    Path repo =
        FileTrees.write(scratch.resolve("repo"), Map.of("a/A.java", "package a; class A {}"));
    try (var commits = TestGitRepository.start(repo, "git@github.com:acme/shop.git")) {
      Commands.runProcess(
              repo,
              Map.of(),
              "git",
              "-c",
              "protocol.file.allow=always",
              "submodule",
              "add",
              "-q",
              inner,
              "lib")
          .succeeded();
      commits.commit("Start");
    }
    assertThat(Commands.run("diff", "HEAD", ".", "--repo", repo).succeeded().out())
        .contains("No architectural change");
  }
}
