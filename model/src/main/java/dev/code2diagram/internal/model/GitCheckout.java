package dev.code2diagram.internal.model;

import java.util.Map;
import java.util.Set;

/**
 * What git says of the folder that was read.
 *
 * @param commit the full id; empty without git
 * @param date the commit's, in UTC, as {@code 2024-05-31}
 * @param branch empty for a detached head
 * @param commitLink its page at the remote; empty when the remote is of no known kind
 * @param sourceLink a URL with {@code {path}} and {@code {line}}; empty likewise
 * @param changed the files that are not as in the commit
 */
public record GitCheckout(
    String commit,
    String date,
    String subject,
    String branch,
    String commitLink,
    String sourceLink,
    Set<String> changed,
    History history) {
  public static final GitCheckout NONE =
      new GitCheckout("", "", "", "", "", "", Set.of(), History.NONE);

  /** A commit's id as people quote it; empty for none. */
  public static String brief(String commit) {
    return commit.substring(0, Math.min(7, commit.length()));
  }

  /**
   * The latest commits.
   *
   * @param since the date of the oldest
   * @param files by path
   */
  public record History(int commits, String since, Map<String, Churn> files) {
    public static final History NONE = new History(0, "", Map.of());
  }

  /** How often a file was changed, by how many people, and when last. */
  public record Churn(int commits, int authors, String last) {}
}
