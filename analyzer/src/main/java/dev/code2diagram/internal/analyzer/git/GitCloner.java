package dev.code2diagram.internal.analyzer.git;

import dev.code2diagram.internal.analyzer.files.TemporaryFolder;
import dev.code2diagram.internal.support.InputException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.api.CloneCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;

/** Fetches a repository that is named by its URL. */
public final class GitCloner {
  private static final Pattern URL =
      Pattern.compile("(?is)(https?|git|ssh|file)://.*|[\\w.-]+@[\\w.-]+:.*");
  private static final int PATIENCE_SECONDS = 60;

  private GitCloner() {}

  public static boolean isUrl(String argument) {
    return URL.matcher(argument).matches();
  }

  /** Without credentials and query. */
  public static String shown(String url) {
    return url.replaceFirst("(?s)(?<=://).*@", "").replaceFirst("(?s)\\?.*", "");
  }

  /** Its default branch, with all its history or with as much as hot spots need. */
  public static void into(TemporaryFolder scratch, String url, boolean whole) {
    if (!url.matches("(?is)(https?|git|file)://.*")) {
      throw new InputException(
          "cannot clone "
              + shown(url)
              + ": SSH is not built in; use the https address, or clone it with git and name the folder");
    }
    JGitIsolation.install();
    CloneCommand clone =
        Git.cloneRepository()
            .setURI(url)
            .setDirectory(scratch.folder.toFile())
            .setTimeout(PATIENCE_SECONDS);
    try {
      (whole ? clone : clone.setDepth(FileChangeCounter.MOST_COMMITS + 1)).call().close();
    } catch (GitAPIException | JGitInternalException e) {
      Throwable root =
          Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
              .reduce((outer, inner) -> inner)
              .orElse(e);
      String cause = String.valueOf(root.getMessage());
      throw new InputException(
          "cannot clone "
              + shown(url)
              + ": "
              + (root.getClass().getSimpleName().equals("UnknownHostException")
                  ? "the host is unknown"
                  : cause.matches("(?is).*auth.*")
                      ? "it is private or does not exist; clone it with git and name the folder"
                      // JGit's messages repeat the address.
                      : cause.replaceAll("\\S*(://|@)\\S*\\s*", "").strip()));
    }
  }
}
