package dev.code2diagram.internal.model;

import java.util.Optional;

/** The languages whose sources are read, by the extensions of their files. */
public final class Languages {
  private Languages() {}

  /** Java and Kotlin, which have packages and source sets. */
  public static boolean isJvm(String path) {
    return path.endsWith(".java") || path.endsWith(".kt");
  }

  public static boolean isRead(String path) {
    return nameOf(path).isPresent();
  }

  public static Optional<String> nameOf(String path) {
    int dot = path.lastIndexOf('.');
    return Optional.ofNullable(
        switch (dot < 0 ? "" : path.substring(dot + 1)) {
          case "java" -> "Java";
          case "kt" -> "Kotlin";
          case "ts", "tsx", "mts", "cts" -> "TypeScript";
          case "js", "jsx", "mjs", "cjs" -> "JavaScript";
          case "py" -> "Python";
          case "go" -> "Go";
          case "rs" -> "Rust";
          default -> null;
        });
  }
}
