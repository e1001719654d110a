package dev.code2diagram.internal.analyzer.languages.java.facts;

import java.util.List;

/** A type variable's declaration. */
public record TypeParameter(String name, List<TypeRef> bounds, List<Expr.Annotation> annotations) {}
