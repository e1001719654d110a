package dev.code2diagram.internal.model;

import java.util.Set;

/** The languages whose sources are read, by the extensions of their files. */
public final class Languages {
  private static final Set<String> OTHERS =
      Set.of("ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs", "py", "go", "rs");

  private Languages() {}

  /** Java and Kotlin, which have packages and source sets. */
  public static boolean isJvm(String path) {
    return path.endsWith(".java") || path.endsWith(".kt");
  }

  public static boolean isRead(String path) {
    return isJvm(path) || OTHERS.contains(path.substring(path.lastIndexOf('.') + 1));
  }
}
