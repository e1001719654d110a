package dev.code2diagram.internal.analyzer.languages.shared;

import org.jspecify.annotations.Nullable;

/**
 * Something that a file declares at its top level. With an empty name it stands for the file
 * itself.
 */
public record Symbol(ParsedSource file, String name) {
  // Symbols are looked up millions of times, and a record's generated methods are slow in a short
  // run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol symbol && symbol.file.equals(file) && symbol.name.equals(name);
  }

  @Override
  public int hashCode() {
    return 31 * file.hashCode() + name.hashCode();
  }
}
