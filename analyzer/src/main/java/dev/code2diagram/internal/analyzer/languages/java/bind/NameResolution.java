package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;

/**
 * The result of resolving a type name. A bare checkout has no libraries, so an unresolved name is a
 * normal result and not an error.
 */
sealed interface NameResolution {
  /** The name means a class of the repository or the JDK. */
  record Found(ClassSymbol type) implements NameResolution {}

  /**
   * The name means a library's class, known only by the qualified name that an import or a
   * qualifier gives it.
   */
  record Library(String qualifiedName) implements NameResolution {}

  /** The name means a type parameter, whose bounds are resolved in the given scope. */
  record TypeVariable(TypeParameter declaration, Scope scope) implements NameResolution {}

  /** No type of this name is in scope. It may be a package, a library's class or generated code. */
  record Unknown(String name) implements NameResolution {}
}
