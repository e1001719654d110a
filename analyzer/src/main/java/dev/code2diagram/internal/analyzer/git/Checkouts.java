package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.Repository;
import dev.code2diagram.internal.model.Checkout;
import dev.code2diagram.internal.model.Words;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Finds the commit, the remote and the history of a folder. */
public final class Checkouts {
  private static final int LONGEST_SUBJECT = 200;

  private Checkouts() {}

  /** A folder that git does not track has none. Files that git cannot read get a warning. */
  public static Checkout of(Repository repository, Consumer<String> warn) {
    Optional<Path> folder = repository.realFolder();
    Optional<Path> top = folder.flatMap(Repository::workTreeAround);
    if (folder.isEmpty() || top.isEmpty()) {
      return Checkout.NONE;
    }
    Isolation.install();
    String below = top.get().relativize(folder.get()).toString().replace(File.separatorChar, '/');
    try (var git =
        new FileRepositoryBuilder().setWorkTree(top.get().toFile()).setMustExist(true).build()) {
      ObjectId head = git.resolve(Constants.HEAD);
      return head == null ? Checkout.NONE : read(git, head, below, repository);
    } catch (IOException | RuntimeException e) {
      // Its messages may quote the configuration, and with it a remote's credentials.
      warn.accept(
          ".git cannot be read ("
              + String.join(
                  " ", Words.lowerCase(e.getClass().getSimpleName().replace("Exception", "")))
              + "), so the site has no commit, source links or hot spots");
      return Checkout.NONE;
    }
  }

  private static Checkout read(
      org.eclipse.jgit.lib.Repository git, ObjectId head, String folder, Repository repository)
      throws IOException {
    try (var walk = new RevWalk(git)) {
      RevCommit commit = walk.parseCommit(head);
      ObjectId tree = commit.getTree();
      if (!folder.isEmpty()) {
        try (TreeWalk found = TreeWalk.forPath(git, folder, tree)) {
          if (found == null || !found.isSubtree()) {
            return Checkout.NONE;
          }
          tree = found.getObjectId(0);
        }
      }
      String ref = Objects.requireNonNullElse(git.getFullBranch(), "");
      String subject = commit.getShortMessage();
      Remote remote = Remote.of(remoteUrl(git.getConfig()), head.name(), folder);
      return new Checkout(
          head.name(),
          Log.date(commit),
          subject.length() > LONGEST_SUBJECT
              ? subject.substring(0, LONGEST_SUBJECT).replaceFirst("\\S*$", "…")
              : subject,
          ref.startsWith(Constants.R_HEADS) ? ref.substring(Constants.R_HEADS.length()) : "",
          remote.commit(),
          remote.source(),
          Changes.between(git, tree, folder, repository),
          Log.of(walk, commit, folder));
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
