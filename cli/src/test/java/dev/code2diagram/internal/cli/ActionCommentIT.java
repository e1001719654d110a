package dev.code2diagram.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script that comments on a pull request, against a stand-in for the program gh. */
class ActionCommentIT {
  private static final String BOT = "github-actions[bot]";
  private static final String REPORT = "<!-- code2diagram diff -->\n1 type added";

  /** It lists one comment on each page, and logs every request that would change something. */
  private static final String FAKE_GH =
      """
      #!/usr/bin/env bash
      set -eu
      method=GET pages=1 body=
      [[ $1 == api ]]
      while shift && (($#)); do
        case $1 in
          --paginate) pages=100 ;;
          --silent) ;;
          --method) method=$2 && shift ;;
          --jq) filter=$2 && shift ;;
          --field) body=" $(tail -n 1 "${2#body=@}")" && shift ;;
          repos/acme/shop/issues/*) path=${1#repos/acme/shop/issues/} ;;
          *) exit 64 ;;
        esac
      done
      [[ $method != "${REFUSE:-}" ]] || exit 1
      if [[ $method == GET ]]; then
        [[ $path == 7/comments ]]
        jq -c ".[:$pages][] | [.]" comments.json | jq -r "$filter"
      else
        echo "$method $path$body" >>requests
      fi
      """;

  @TempDir Path scratch;

  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void prepareTheRunner() throws Exception {
    assumeTrue(
        Commands.runProcess(scratch, Map.of(), "sh", "-c", "command -v jq").status() == 0,
        "The stand-in for gh needs jq");
    FileTrees.write(scratch, Map.of("bin/gh", FAKE_GH, "changes.md", REPORT, "requests", ""));
    assertThat(scratch.resolve("bin/gh").toFile().setExecutable(true)).isTrue();
    environment.putAll(
        Map.of(
            "PATH", scratch.resolve("bin") + ":" + System.getenv("PATH"),
            "INPUT_COMMAND", "diff",
            "REPORT", "changes.md",
            "CHANGED", "true",
            "PULL_REQUEST", "7",
            "GITHUB_REPOSITORY", "acme/shop",
            "HEAD_REPOSITORY", "acme/shop"));
  }

  @Test
  void theFirstChangeAddsACommentAndLeavesThoseOfOthers() throws Exception {
    run(
            comment(1, BOT, "Coverage is 80%"),
            comment(2, "a-reviewer", REPORT),
            comment(3, "other-app[bot]", REPORT),
            comment(4, BOT, "> " + REPORT))
        .succeeded();

    assertThat(requests()).containsExactly("POST 7/comments 1 type added");
  }

  @Test
  void aLaterChangeUpdatesTheCommentAndRemovesItsDuplicates() throws Exception {
    run(comment(1, BOT, "Coverage"), comment(2, BOT, REPORT), comment(3, BOT, REPORT)).succeeded();

    assertThat(requests()).containsExactly("PATCH comments/2 1 type added", "DELETE comments/3");
  }

  @Test
  void undoingTheChangeRemovesTheComment() throws Exception {
    environment.put("CHANGED", "false");
    run(comment(1, BOT, REPORT), comment(2, BOT, "Coverage")).succeeded();
    run(comment(2, BOT, "Coverage")).succeeded();

    assertThat(requests()).containsExactly("DELETE comments/1");
  }

  @Test
  void aForkOrAPushGetsANoticeAndNoComment() throws Exception {
    environment.put("HEAD_REPOSITORY", "someone/shop");
    assertThat(run().succeeded().out()).contains("::notice::", "fork");
    environment.put("PULL_REQUEST", "");
    assertThat(run().succeeded().out()).contains("not for a pull request");

    assertThat(requests()).isEmpty();
  }

  @Test
  void whenTheCommentsCannotBeListedNoSecondOneIsAdded() throws Exception {
    environment.put("REFUSE", "GET");
    CommandResult result = run(comment(1, BOT, REPORT));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("pull-requests: write");
    assertThat(requests()).isEmpty();
  }

  private static Object comment(int id, String author, String body) {
    return Map.of("id", id, "user", Map.of("login", author), "body", body);
  }

  private CommandResult run(Object... comments) throws Exception {
    new ObjectMapper().writeValue(scratch.resolve("comments.json").toFile(), comments);
    return Commands.runProcess(
        scratch, environment, Fixtures.PROJECT_ROOT.resolve("action/comment"));
  }

  private List<String> requests() throws Exception {
    return Files.readAllLines(scratch.resolve("requests"));
  }
}
