package dev.code2diagram.internal.model;

/**
 * What a snapshot records of git beyond what a site shows.
 *
 * @param describe as {@code git describe --tags --always} has it
 * @param remote host and path as an https address; empty for a remote that is a folder
 */
public record SnapshotGitInfo(
    GitCheckout checkout, String describe, String remote, String author, String time) {
  public static final SnapshotGitInfo NONE = new SnapshotGitInfo(GitCheckout.NONE, "", "", "", "");
}
