package dev.code2diagram.internal.analyzer.files;

import dev.code2diagram.internal.support.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Helpers for paths that are relative to the repository and separated by {@code /}. The root is the
 * empty string.
 */
public final class RepoPaths {
  private RepoPaths() {}

  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public static String join(String folder, String child) {
    return folder.isEmpty() || child.isEmpty() ? folder + child : folder + "/" + child;
  }

  public static List<String> segments(String path) {
    return path.isEmpty() ? List.of() : List.of(path.split("/", -1));
  }

  /** Returns whether the path is the folder itself or lies below it. */
  public static boolean within(String folder, String path) {
    return folder.isEmpty()
        || path.equals(folder)
        || (path.startsWith(folder) && path.charAt(folder.length()) == '/');
  }

  /** Returns the path relative to the folder, or the whole path if it lies outside the folder. */
  public static String below(String folder, String path) {
    return folder.isEmpty() || !within(folder, path)
        ? path
        : path.substring(Math.min(path.length(), folder.length() + 1));
  }

  /**
   * Resolves a path written in a build file against a folder. A leading {@code /} stands for the
   * repository's root. Returns empty for a path that would lead outside the repository.
   */
  public static Optional<String> resolve(String folder, String written) {
    String path = written.strip().replace('\\', '/');
    Deque<String> result = new ArrayDeque<>(path.startsWith("/") ? List.of() : segments(folder));
    for (String segment : segments(path)) {
      if (segment.equals("..")) {
        if (result.pollLast() == null) {
          return Optional.empty();
        }
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        result.add(segment);
      }
    }
    return Optional.of(String.join("/", result));
  }

  /** Returns the number of leading segments that two paths have in common. */
  public static int sharedDepth(String a, String b) {
    return segments(b).size() - Words.withoutPrefix(segments(a), segments(b)).size();
  }

  /** Returns the path as the model writes it, with {@code .} for the root. */
  public static String display(String path) {
    return path.isEmpty() ? "." : path;
  }
}
