package dev.code2diagram.internal.analyzer.project.gradle;

import org.jspecify.annotations.Nullable;

/**
 * A project of a Gradle build. It is mutable because the settings script may still rename or move
 * it.
 */
final class GradleProject {
  final @Nullable GradleProject parent;

  /** The settings statement that included the project, or null if none did. */
  final @Nullable GradleStatement origin;

  String name;
  String folder;
  String buildFileName = "";

  GradleProject(
      @Nullable GradleProject parent,
      String name,
      String folder,
      @Nullable GradleStatement origin) {
    this.parent = parent;
    this.name = name;
    this.folder = folder;
    this.origin = origin;
  }

  /**
   * Returns the project's Gradle path, such as {@code :services:billing}, or an empty string for
   * the root.
   */
  String path() {
    return parent == null ? "" : parent.path() + ":" + name;
  }

  /** Converts a project path as written in a script to the form that {@link #path()} returns. */
  static String normalize(String written) {
    return written.equals(":") ? "" : ":" + written.replaceFirst("^:", "");
  }
}
