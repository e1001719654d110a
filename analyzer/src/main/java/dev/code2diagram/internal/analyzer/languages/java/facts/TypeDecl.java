package dev.code2diagram.internal.analyzer.languages.java.facts;

import dev.code2diagram.internal.model.TypeKind;
import java.util.List;

/**
 * The declaration of a top-level, member, local or anonymous type.
 *
 * @param extended the types after {@code extends}, of which an interface may have several
 * @param fields the fields, starting with a record's components
 * @param constants an enum's constants, each initialised by an {@link Expr.New} of the enum
 */
public record TypeDecl(
    DeclarationHeader header,
    TypeKind kind,
    int endLine,
    List<TypeParameter> typeParameters,
    List<TypeRef> extended,
    List<TypeRef> implemented,
    List<TypeRef> permitted,
    List<VariableDecl> constants,
    List<VariableDecl> fields,
    List<MethodDecl> methods,
    List<Stmt> initializers,
    List<TypeDecl> nested) {
  public String name() {
    return header.name();
  }

  public TypeDecl named(String name) {
    return with(
        new DeclarationHeader(
            name, header.line(), header.modifiers(), header.annotations(), header.summary()),
        fields,
        methods,
        nested);
  }

  public TypeDecl with(
      DeclarationHeader newHeader,
      List<VariableDecl> newFields,
      List<MethodDecl> newMethods,
      List<TypeDecl> newNested) {
    return new TypeDecl(
        newHeader,
        kind,
        endLine,
        typeParameters,
        extended,
        implemented,
        permitted,
        constants,
        newFields,
        newMethods,
        initializers,
        newNested);
  }
}
