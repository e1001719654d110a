package dev.code2diagram.internal.analyzer.project.gradle;

import org.jspecify.annotations.Nullable;

/** A project while its settings script is still naming and moving it. */
final class GradleProject {
  final @Nullable GradleProject parent;

  /** The statement that included it. */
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

  /** Such as {@code :services:billing}; empty for the root. */
  String path() {
    return parent == null ? "" : parent.path() + ":" + name;
  }

  /** The form of {@link #path()} for a path as scripts write it. */
  static String normalize(String written) {
    return written.equals(":") ? "" : ":" + written.replaceFirst("^:", "");
  }
}
