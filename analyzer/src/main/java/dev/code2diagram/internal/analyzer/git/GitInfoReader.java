package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.analyzer.files.SecretRedactor;
import dev.code2diagram.internal.model.GitCheckout;
import dev.code2diagram.internal.model.SnapshotGitInfo;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;

/** Reads the current commit, the remote and the recent history of a folder from git. */
public final class GitInfoReader {
  private static final int MAX_SUBJECT_LENGTH = 200;
  private static final int SHORT_ID_LENGTH = 7;

  private GitInfoReader() {}

  /**
   * Returns the git information for a repository, or {@code NONE} if git does not track its folder.
   * If git's own files cannot be read, it also gives a warning.
   */
  public static SnapshotGitInfo of(Repository repository, boolean describe, Consumer<String> warn) {
    Optional<GitWorkTree> tree = GitWorkTree.around(repository.root());
    if (tree.isEmpty()) {
      return SnapshotGitInfo.NONE;
    }
    try (var git = tree.get().open()) {
      ObjectId head = git.resolve(Constants.HEAD);
      return head == null
          ? SnapshotGitInfo.NONE
          : read(git, head, tree.get(), repository, describe);
    } catch (IOException | RuntimeException e) {
      warn.accept(
          ".git cannot be read ("
              + GitWorkTree.cause(e)
              + "), so the site has no commit, source links or hot spots");
      return SnapshotGitInfo.NONE;
    }
  }

  private static SnapshotGitInfo read(
      org.eclipse.jgit.lib.Repository git,
      ObjectId head,
      GitWorkTree work,
      Repository repository,
      boolean describe)
      throws IOException {
    try (var walk = new RevWalk(git)) {
      RevCommit commit = walk.parseCommit(head);
      Optional<ObjectId> tree = work.treeIn(git, commit);
      if (tree.isEmpty()) {
        return SnapshotGitInfo.NONE;
      }
      String ref = Objects.requireNonNullElse(git.getFullBranch(), "");
      String subject = SecretRedactor.redact(commit.getShortMessage());
      RemoteWebLinks remote =
          RemoteWebLinks.of(remoteUrl(git.getConfig()), head.name(), work.folder());
      var checkout =
          new GitCheckout(
              head.name(),
              FileChangeCounter.date(commit),
              subject.length() > MAX_SUBJECT_LENGTH
                  ? subject.substring(0, MAX_SUBJECT_LENGTH).replaceFirst("\\S*$", "…")
                  : subject,
              ref.startsWith(Constants.R_HEADS) ? ref.substring(Constants.R_HEADS.length()) : "",
              remote.commit(),
              remote.source(),
              UncommittedChanges.between(git, tree.get(), work.folder(), repository),
              FileChangeCounter.of(walk, commit, work.folder()));
      return new SnapshotGitInfo(
          checkout,
          describe ? describe(git, head) : "",
          remote.home(),
          commit.getAuthorIdent() == null ? "" : commit.getAuthorIdent().getName(),
          Instant.ofEpochSecond(commit.getCommitTime()).toString());
    }
  }

  /**
   * Returns what {@code git describe} would print, or the commit's short id if the history is
   * incomplete.
   */
  private static String describe(org.eclipse.jgit.lib.Repository git, ObjectId head) {
    try {
      return Git.wrap(git).describe().setTags(true).setAlways(true).setTarget(head).call();
    } catch (IOException | GitAPIException | JGitInternalException e) {
      return head.abbreviate(SHORT_ID_LENGTH).name();
    }
  }

  private static String remoteUrl(StoredConfig config) {
    return Stream.concat(
            Stream.of(Constants.DEFAULT_REMOTE_NAME),
            config.getSubsections("remote").stream().sorted())
        .flatMap(name -> Stream.ofNullable(config.getString("remote", name, "url")))
        .findFirst()
        .orElse("");
  }
}
