package dev.code2diagram.internal.model;

/** The kinds of type declaration. */
public enum TypeKind {
  CLASS,
  INTERFACE,
  ENUM,
  RECORD,
  ANNOTATION,
  /** The code of a file that is outside any class. */
  FILE
}
