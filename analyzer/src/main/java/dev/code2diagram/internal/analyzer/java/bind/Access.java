package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Header;

/** Who may see a declaration. */
enum Access {
  PUBLIC,
  PROTECTED,
  PACKAGE,
  PRIVATE;

  /** Members of an interface are public unless they say otherwise. */
  static Access of(Header header, boolean inInterface) {
    if (header.has("private")) {
      return PRIVATE;
    }
    return inInterface || header.has("public")
        ? PUBLIC
        : header.has("protected") ? PROTECTED : PACKAGE;
  }

  static Access of(int reflectedModifiers) {
    return java.lang.reflect.Modifier.isPublic(reflectedModifiers)
        ? PUBLIC
        : java.lang.reflect.Modifier.isProtected(reflectedModifiers) ? PROTECTED : PRIVATE;
  }
}
