package dev.code2diagram.internal.model;

/** The kinds of type declaration. */
public enum TypeKind {
  CLASS,
  INTERFACE,
  ENUM,
  RECORD,
  ANNOTATION,
  /**
   * A pseudo-type that holds the code of a file that is outside any class, such as top-level
   * functions.
   */
  FILE
}
