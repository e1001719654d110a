package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import java.lang.reflect.Modifier;

/** The access level of a declaration, which decides who may see it (JLS 6.6). */
enum AccessLevel {
  PUBLIC,
  PROTECTED,
  PACKAGE,
  PRIVATE;

  /**
   * Returns the level that the modifiers give. Members of an interface are public unless they are
   * marked private.
   */
  static AccessLevel of(DeclarationHeader header, boolean inInterface) {
    if (header.has("private")) {
      return PRIVATE;
    }
    if (inInterface || header.has("public")) {
      return PUBLIC;
    }
    return header.has("protected") ? PROTECTED : PACKAGE;
  }

  /**
   * Returns the level of a JDK member. Package-private counts as private, since user code cannot
   * reach either.
   */
  static AccessLevel of(int reflectedModifiers) {
    if (Modifier.isPublic(reflectedModifiers)) {
      return PUBLIC;
    }
    return Modifier.isProtected(reflectedModifiers) ? PROTECTED : PRIVATE;
  }
}
