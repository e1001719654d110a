package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the steps of the nightly workflow, with a local bare repository in the place of GitHub. */
class ActionHistoryIT {
  @TempDir Path scratch;

  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void createTheRemote() throws Exception {
    Files.createDirectories(scratch.resolve("acme/shop.git"));
    git("init", "--bare");
    environment.putAll(
        Map.of(
            "GITHUB_SERVER_URL", "file://" + scratch,
            "GITHUB_REPOSITORY", "acme/shop",
            "GH_TOKEN", "unused",
            "INPUT_COMMAND", "snapshot",
            "INPUT_PATH", "code",
            "INPUT_OUTPUT", "history",
            "INPUT_HISTORY_BRANCH", "kept",
            "INPUT_ARGUMENTS", "--if-changed\n--keep=2\n--keep-whole=1"));
  }

  @Test
  void theBranchIsCreatedAndThenHoldsOnlyTheKeptSnapshotsInOneCommit() throws Exception {
    night("first", "A");
    night("second", "B");
    night("third", "C");
    String tip = git("rev-parse", "kept");
    night("unchanged", "C");

    assertThat(git("rev-list", "kept")).isEqualTo(tip);
    List<String> files = git("ls-tree", "-r", "--name-only", "kept").lines().toList();
    assertThat(files).contains("index.html", "latest/index.html");
    assertThat(files).filteredOn(file -> file.matches("site-.*/metadata.json")).hasSize(2);
    assertThat(files).filteredOn(file -> file.matches("site-.*/.code2diagram-files")).hasSize(2);
    assertThat(files).filteredOn(file -> file.matches("site-.*/model.json")).hasSize(1);
    assertThat(scratch.resolve("unchanged/history/latest/index.html")).exists();
    assertThat(scratch.resolve("unchanged/history/.git")).doesNotExist();
  }

  @Test
  void aBranchWithOtherWorkIsRefused() throws Exception {
    Path work = FileTrees.write(scratch.resolve("work"), Map.of("README.md", "Mine"));
    TestGitRepository.start(work, "unused").commit("My work").close();
    git("fetch", work.toString(), "trunk:kept");

    assertThat(step("job", "history", "restore").out()).contains("::error::", "did not make");
  }

  @Test
  void aRemoteThatCannotBeReadDoesNotStartANewHistory() throws Exception {
    environment.put("GITHUB_REPOSITORY", "acme/missing");

    assertThat(step("job", "history", "restore").status()).isEqualTo(2);
  }

  @Test
  void aFolderWithOtherFilesIsNotPushed() throws Exception {
    FileTrees.write(scratch, Map.of("job/history/private.txt", ""));

    assertThat(step("job", "history", "restore").out()).contains("::error::", "new or empty");
  }

  @Test
  void ofTwoRunsAtOnceTheSecondDoesNotEraseTheFirst() throws Exception {
    step("one", "history", "restore").succeeded();
    step("two", "history", "restore").succeeded();
    FileTrees.write(scratch, Map.of("one/history/a", "", "two/history/b", ""));
    step("one", "history", "save").succeeded();

    assertThat(step("two", "history", "save").status()).isEqualTo(2);
    assertThat(git("ls-tree", "--name-only", "kept")).isEqualTo("a");
  }

  /** Runs a whole job in a new workspace, on code that has one type of the given name. */
  private void night(String job, String type) throws Exception {
    FileTrees.write(
        scratch.resolve(job),
        Map.of("code/a/" + type + ".java", "package a; public class " + type + " {}"));
    step(job, "history", "restore").succeeded();
    step(job, "run", "").succeeded();
    step(job, "history", "save").succeeded();
  }

  private CommandResult step(String job, String script, String argument) throws Exception {
    environment.put("RUNNER_TEMP", scratch.resolve(job + "-temp").toString());
    Files.createDirectories(scratch.resolve(job + "-temp"));
    return Commands.runProcess(
        Files.createDirectories(scratch.resolve(job)),
        environment,
        Fixtures.PROJECT_ROOT.resolve("action").resolve(script),
        argument);
  }

  private String git(String... arguments) throws Exception {
    Object[] command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray();
    return Commands.runProcess(scratch.resolve("acme/shop.git"), Map.of(), command)
        .succeeded()
        .out()
        .strip();
  }
}
