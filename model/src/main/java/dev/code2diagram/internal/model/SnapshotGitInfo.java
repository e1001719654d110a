package dev.code2diagram.internal.model;

/**
 * The git information that a snapshot records: the checkout's state, plus details that the
 * generated site does not show.
 *
 * @param describe the output of {@code git describe --tags --always}
 * @param remote the remote's host and path as an https URL, or empty if the remote is a local
 *     folder
 */
public record SnapshotGitInfo(
    GitCheckout checkout, String describe, String remote, String author, String time) {
  public static final SnapshotGitInfo NONE = new SnapshotGitInfo(GitCheckout.NONE, "", "", "", "");
}
