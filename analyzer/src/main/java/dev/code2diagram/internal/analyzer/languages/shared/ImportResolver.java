package dev.code2diagram.internal.analyzer.languages.shared;

import java.util.List;
import java.util.Optional;

/** Finds what the imports and the dotted names of one language's files refer to. */
public interface ImportResolver {
  /**
   * Returns what an import brings in, or nothing if that is a library or the import is no
   * dependency.
   */
  Optional<Symbol> imported(ParsedSource from, SourceFacts.Import imported);

  /**
   * Returns where the start of a dotted name comes from.
   *
   * @param toDeclaration whether to follow re-exports, or to stop at the file that is imported
   */
  Optional<Symbol> named(ParsedSource from, List<String> path, boolean toDeclaration);

  /** Returns the library that an import names, or nothing if it names code of the repository. */
  default Optional<String> library(ParsedSource from, SourceFacts.Import imported) {
    return imported.source().isEmpty()
            || imported.source().startsWith(".")
            || imported(from, imported).isPresent()
        ? Optional.empty()
        : Optional.of(imported.source());
  }

  /** Tells whether a module and a function may share a name, as in {@code login::login}. */
  default boolean namesModulesApartFromValues() {
    return false;
  }

  /** Tells whether an import names code of the repository that cannot be found. */
  default boolean isLost(ParsedSource from, SourceFacts.Import imported) {
    return false;
  }

  /** Returns the name by which the importing file's code refers to what an import brings in. */
  default String localName(SourceFacts.Import imported) {
    return imported.local();
  }

  /** Returns the most exact name of the part of a library that an import brings in. */
  default String fullName(SourceFacts.Import imported) {
    return imported.source();
  }

  /** Returns the names in libraries that a file's code writes out in full, without an import. */
  default List<SourceFacts.Reference> qualifiedLibraryNames(ParsedSource from) {
    return List.of();
  }
}
