package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;

/** Who may see a declaration. */
enum AccessRules {
  PUBLIC,
  PROTECTED,
  PACKAGE,
  PRIVATE;

  /** Members of an interface are public unless they say otherwise. */
  static AccessRules of(DeclarationHeader header, boolean inInterface) {
    if (header.has("private")) {
      return PRIVATE;
    }
    return inInterface || header.has("public")
        ? PUBLIC
        : header.has("protected") ? PROTECTED : PACKAGE;
  }

  static AccessRules of(int reflectedModifiers) {
    return java.lang.reflect.Modifier.isPublic(reflectedModifiers)
        ? PUBLIC
        : java.lang.reflect.Modifier.isProtected(reflectedModifiers) ? PROTECTED : PRIVATE;
  }
}
