package dev.code2diagram.internal.analyzer.languages.java.facts;

import org.jspecify.annotations.Nullable;

/** The declaration of a field, parameter, local variable or pattern variable. */
public record VariableDecl(DeclarationHeader header, TypeRef type, @Nullable Expr initializer) {
  public String name() {
    return header.name();
  }
}
