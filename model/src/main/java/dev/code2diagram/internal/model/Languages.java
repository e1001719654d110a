package dev.code2diagram.internal.model;

import java.util.Optional;

/** The languages whose sources are read, by the extensions of their files. */
public final class Languages {
  private Languages() {}

  /** Java and Kotlin, which have packages and source sets. */
  public static boolean isJvm(String path) {
    return path.endsWith(".java") || path.endsWith(".kt");
  }

  /** The others, in which the file is the unit of code, and may hold many types or none. */
  public static boolean isByFile(String path) {
    return isRead(path) && !isJvm(path);
  }

  /** TypeScript and JavaScript. */
  public static boolean isScript(String path) {
    return nameOf(path).filter(name -> name.endsWith("Script")).isPresent();
  }

  /** The same for files that can import each other. */
  public static String platformOf(String path) {
    return isScript(path) ? "JavaScript" : isByFile(path) ? nameOf(path).orElseThrow() : "Java";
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
