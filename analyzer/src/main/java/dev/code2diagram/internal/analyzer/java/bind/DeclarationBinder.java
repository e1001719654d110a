package dev.code2diagram.internal.analyzer.java.bind;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import dev.code2diagram.internal.model.Dependency.Kind;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Binds the names in a class's declarations, and hands their bodies on. */
final class DeclarationBinder {
  private final Uses uses;
  private final ExpressionBinder expressions;
  private final StatementBinder statements;

  DeclarationBinder(Uses uses) {
    this.uses = uses;
    this.expressions = new ExpressionBinder(this, uses);
    this.statements = new StatementBinder(this, expressions);
  }

  StatementBinder statements() {
    return statements;
  }

  /** A class without its member classes, unless they too have no name of their own in the model. */
  void bind(SourceClass type) {
    TypeDecl declaration = type.declaration;
    // What a local class extends or holds says nothing about the structure of the class around it.
    UnaryOperator<Kind> as = kind -> type.isLocal ? Kind.USES : kind;
    annotations(declaration.header().annotations(), type.headerScope);
    typeParameters(declaration.typeParameters(), type.headerScope);
    declaration
        .extended()
        .forEach(supertype -> type(supertype, as.apply(Kind.EXTENDS), type.headerScope));
    declaration
        .implemented()
        .forEach(supertype -> type(supertype, as.apply(Kind.IMPLEMENTS), type.headerScope));
    declaration.permitted().forEach(subtype -> type(subtype, Kind.PERMITS, type.headerScope));
    declaration.constants().forEach(constant -> variable(constant, Kind.USES, type.bodyScope));
    declaration.fields().forEach(field -> variable(field, as.apply(Kind.FIELD), type.bodyScope));
    declaration.initializers().forEach(initializer -> statements.bind(initializer, type.bodyScope));
    declaration
        .methods()
        .forEach(
            method ->
                method(method, as, type.bodyScope.withTypeParameters(method.typeParameters())));
    if (type.isLocal) {
      type.nested().forEach(this::bind);
    }
  }

  void variable(Variable variable, Kind kind, Scope scope) {
    annotations(variable.header().annotations(), scope);
    type(variable.type(), kind, scope);
    expressions.bind(variable.initializer(), scope);
  }

  void types(List<TypeRef> types, Kind kind, Scope scope) {
    for (TypeRef type : types) {
      type(type, kind, scope);
    }
  }

  void type(@Nullable TypeRef type, Kind kind, Scope scope) {
    if (type instanceof TypeRef.Named named) {
      uses.add(named(named, kind, scope), kind, named.line(), scope);
    } else if (type instanceof TypeRef.Array array) {
      type(array.component(), kind == Kind.CREATES ? Kind.USES : kind, scope);
    } else if (type instanceof TypeRef.Wildcard wildcard) {
      type(wildcard.bound(), kind, scope);
    } else if (type instanceof TypeRef.Several several) {
      types(several.types(), kind, scope);
    } else if (type instanceof TypeRef.Annotated annotated) {
      annotations(annotated.annotations(), scope);
      type(annotated.type(), kind, scope);
    }
  }

  /**
   * {@code qualifier.name} as a type. A qualifier that only inherits the member is used as well.
   */
  Resolution select(Resolution qualifier, String name, int line, Scope scope) {
    Resolution member = scope.file().select(qualifier, name);
    if (qualifier instanceof Resolution.Found owner && owner.type().declaredType(name) == null) {
      uses.add(owner.type(), Kind.USES, line);
    }
    return member;
  }

  private Resolution named(TypeRef.Named type, Kind kind, Scope scope) {
    // List<Item> as a field's type makes Item part of the structure; as a supertype it does not
    // make Item one.
    boolean reachesArguments = kind == Kind.FIELD || kind == Kind.PARAMETER || kind == Kind.RETURNS;
    types(type.arguments(), reachesArguments ? kind : Kind.USES, scope);
    return type.qualifier() == null
        ? scope.type(type.name())
        : select(named(type.qualifier(), kind, scope), type.name(), type.line(), scope);
  }

  private void method(MethodDecl method, UnaryOperator<Kind> as, Scope scope) {
    annotations(method.header().annotations(), scope);
    typeParameters(method.typeParameters(), scope);
    type(method.result(), as.apply(Kind.RETURNS), scope);
    method.parameters().forEach(parameter -> variable(parameter, as.apply(Kind.PARAMETER), scope));
    types(method.thrown(), as.apply(Kind.THROWS), scope);
    statements.bind(method.body(), scope.withVariables(method.parameters()));
  }

  private void typeParameters(List<TypeParameter> parameters, Scope scope) {
    for (TypeParameter parameter : parameters) {
      annotations(parameter.annotations(), scope);
      types(parameter.bounds(), Kind.USES, scope);
    }
  }

  private void annotations(List<Expr.Annotation> annotations, Scope scope) {
    for (Expr.Annotation annotation : annotations) {
      expressions.bind(annotation, scope);
    }
  }
}
