package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;

/** What a type name means. Libraries are absent from a bare checkout, so doubt is an outcome. */
sealed interface NameResolution {
  /** A class of the repository or the JDK. */
  record Found(ClassSymbol type) implements NameResolution {}

  /** A library's class, known only by the name that an import or a qualifier gives it. */
  record Outside(String qualifiedName) implements NameResolution {}

  /** A type parameter, with the scope that its bounds are written in. */
  record TypeVariable(TypeParameter declaration, Scope scope) implements NameResolution {}

  /** Nothing by that name in sight: a package, a library's class or generated code. */
  record Unknown(String name) implements NameResolution {}
}
