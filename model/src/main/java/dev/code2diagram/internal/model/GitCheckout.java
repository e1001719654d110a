package dev.code2diagram.internal.model;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The git state of the analyzed folder: its commit, branch, uncommitted changes and recent history.
 *
 * @param commit the full commit id, or empty if the folder is not under git
 * @param date the commit's date in UTC, such as {@code 2024-05-31}
 * @param branch the branch name, or empty for a detached head
 * @param commitLink the URL of the commit's web page, or empty if the remote's host is of no known
 *     kind
 * @param sourceLink a URL template with {@code {path}} and {@code {line}}, or empty in the same
 *     case
 * @param changed the files that differ from the commit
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
  public GitCheckout {
    changed = Collections.unmodifiableSortedSet(new TreeSet<>(changed));
  }

  public static final GitCheckout NONE =
      new GitCheckout("", "", "", "", "", "", Set.of(), History.NONE);

  /** Returns a commit id abbreviated to seven characters. An empty id stays empty. */
  public static String abbreviate(String commit) {
    return commit.substring(0, Math.min(7, commit.length()));
  }

  /**
   * Statistics about the latest commits.
   *
   * @param since the date of the oldest commit that was counted
   * @param files how often each file changed, by path
   */
  public record History(int commits, String since, Map<String, Churn> files) {
    public History {
      files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    public static final History NONE = new History(0, "", Map.of());
  }

  /** How many commits changed a file, how many authors made them, and the date of the last one. */
  public record Churn(int commits, int authors, String last) {}
}
