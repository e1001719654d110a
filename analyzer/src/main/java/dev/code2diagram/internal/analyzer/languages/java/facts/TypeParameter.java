package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;

/** The declaration of a type parameter, such as {@code T extends Item}. */
public record TypeParameter(String name, List<TypeRef> bounds, List<Expr.Annotation> annotations) {}
