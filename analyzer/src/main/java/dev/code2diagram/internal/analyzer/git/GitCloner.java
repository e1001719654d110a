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

/** Clones a git repository from its URL into a temporary folder. */
public final class GitCloner {
  private static final Pattern URL =
      Pattern.compile("(?is)(https?|git|ssh|file)://.*|[\\w.-]+@[\\w.-]+:.*");
  private static final int TIMEOUT_SECONDS = 60;

  private GitCloner() {}

  public static boolean isUrl(String argument) {
    return URL.matcher(argument).matches();
  }

  /** Returns the URL without its credentials and query, so that it is safe to print. */
  public static String withoutCredentials(String url) {
    return url.replaceFirst("(?s)(?<=://).*@", "").replaceFirst("(?s)\\?.*", "");
  }

  /**
   * Clones the default branch.
   *
   * @param whole whether to fetch the whole history, rather than only the commits needed to find
   *     frequently changed files
   */
  public static void cloneInto(TemporaryFolder destination, String url, boolean whole) {
    if (!url.matches("(?is)(https?|git|file)://.*")) {
      throw new InputException(
          "cannot clone "
              + withoutCredentials(url)
              + ": SSH is not built in; use the https address, or clone it with git and name the folder");
    }
    JGitIsolation.install();
    CloneCommand clone =
        Git.cloneRepository()
            .setURI(url)
            .setDirectory(destination.folder.toFile())
            .setTimeout(TIMEOUT_SECONDS);
    try {
      (whole ? clone : clone.setDepth(FileChangeCounter.MAX_COMMITS + 1)).call().close();
    } catch (GitAPIException | JGitInternalException e) {
      throw new InputException("cannot clone " + withoutCredentials(url) + ": " + reason(e));
    }
  }

  private static String reason(Exception failure) {
    Throwable root =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .reduce((outer, inner) -> inner)
            .orElse(failure);
    String message = String.valueOf(root.getMessage());
    if (root.getClass().getSimpleName().equals("UnknownHostException")) {
      return "the host is unknown";
    } else if (message.matches("(?is).*auth.*")) {
      return "it is private or does not exist; clone it with git and name the folder";
    }
    // JGit's messages repeat the URL, which may hold credentials.
    return message.replaceAll("\\S*(://|@)\\S*\\s*", "").strip();
  }
}
