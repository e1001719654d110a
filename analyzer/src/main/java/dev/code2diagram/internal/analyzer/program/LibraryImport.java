package dev.code2diagram.internal.analyzer.program;

import dev.code2diagram.internal.model.CodeType;

/**
 * A file's import of something from outside the repository.
 *
 * @param name the package or module as the import writes it, such as {@code org.slf4j.Logger} or
 *     {@code github.com/lib/pq}
 * @param type the type that stands for the importing file
 * @param isOnlyAType whether the file never uses what it imports as a value
 */
public record LibraryImport(String name, CodeType type, int line, boolean isOnlyAType) {

  /** Tells whether the import names this library or something inside it. */
  public boolean isOf(String library) {
    return names(name, library);
  }

  /** Tells whether a dotted or slashed name is that of a library or of something inside it. */
  public static boolean names(String name, String library) {
    return name.startsWith(library)
        && (name.length() == library.length() || "./".indexOf(name.charAt(library.length())) >= 0);
  }
}
