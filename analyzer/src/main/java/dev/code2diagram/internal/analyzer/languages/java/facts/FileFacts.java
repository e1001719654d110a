package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;

/**
 * One compilation unit.
 *
 * @param generated whether its opening comment says that a tool wrote it
 * @param problems the places that had to be left out to parse the rest
 */
public record FileFacts(
    String packageName,
    String packageSummary,
    List<Import> imports,
    List<TypeDecl> types,
    boolean generated,
    int lines,
    List<Problem> problems) {

  /** An import; the name is without the final {@code .*}. */
  public record Import(ImportKind kind, String name) {}

  /** The five forms of import (JLS 7.5). */
  public enum ImportKind {
    TYPE,
    ON_DEMAND,
    STATIC,
    STATIC_ON_DEMAND,
    MODULE
  }

  /** A syntax error or merge conflict. */
  public record Problem(int line, String message) {}
}
