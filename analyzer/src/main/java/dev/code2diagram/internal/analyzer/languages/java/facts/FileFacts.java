package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;

/**
 * The package, imports and type declarations parsed from one source file.
 *
 * @param generated whether the file's opening comment says that a tool wrote it
 * @param problems the places that had to be left out in order to parse the rest
 */
public record FileFacts(
    String packageName,
    String packageSummary,
    List<Import> imports,
    List<TypeDecl> types,
    boolean generated,
    int lines,
    List<Problem> problems) {

  /**
   * An import declaration. The name has no trailing {@code .*}, and the line is 0 if it is only
   * implied.
   */
  public record Import(ImportKind kind, String name, int line) {}

  /** The five forms of import (JLS 7.5). */
  public enum ImportKind {
    TYPE,
    ON_DEMAND,
    STATIC,
    STATIC_ON_DEMAND,
    MODULE
  }

  /** A place that could not be parsed, such as a syntax error or a merge conflict. */
  public record Problem(int line, String message) {}
}
