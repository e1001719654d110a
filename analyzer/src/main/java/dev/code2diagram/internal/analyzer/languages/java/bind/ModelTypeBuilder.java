package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.project.SourceFile;
import dev.code2diagram.internal.model.CodeType;
import dev.code2diagram.internal.model.Member;
import dev.code2diagram.internal.model.Stereotype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Converts a source class and its members into the model's {@link CodeType}. */
final class ModelTypeBuilder {
  private ModelTypeBuilder() {}

  static CodeType of(SourceClass type, List<String> externalPackages) {
    TypeDecl declaration = type.declaration;
    DeclarationHeader header = declaration.header();
    SourceFile source = type.file.source();
    boolean generated =
        source.generated()
            || header.has(DeclarationHeader.GENERATED)
            || type.file.facts().generated()
            || header.annotations().stream()
                .anyMatch(annotation -> annotation.type().name().equals("Generated"));
    return new CodeType(
        type.id(),
        header.name(),
        source.module(),
        type.packageName(),
        declaration.kind(),
        source.path(),
        header.line(),
        declaration.endLine(),
        null,
        type.outer == null ? "" : type.outer.id(),
        source.role(),
        generated,
        keywordOf(header),
        header.summary(),
        header.modifiers(),
        annotations(header, type.headerScope),
        Stream.concat(declaration.extended().stream(), declaration.implemented().stream())
            .map(TypeRef::display)
            .toList(),
        externalPackages,
        members(type));
  }

  /**
   * Kotlin's objects and data classes show their keyword, unless a framework gives them a
   * stereotype.
   */
  private static Stereotype keywordOf(DeclarationHeader header) {
    if (header.has("object")) {
      return Stereotype.ofKeyword("object");
    }
    return header.has("data") ? Stereotype.ofKeyword("data class") : Stereotype.NONE;
  }

  private static List<Member> members(SourceClass type) {
    String prefix = type.id() + "#";
    List<Member> members = new ArrayList<>();
    for (VariableDecl constant : type.declaration.constants()) {
      members.add(
          member(
              prefix + constant.name(),
              Member.Kind.CONSTANT,
              constant.header(),
              "",
              List.of(),
              List.of(),
              type));
    }
    for (VariableDecl field : type.declaration.fields()) {
      members.add(
          member(
              prefix + field.name(),
              Member.Kind.FIELD,
              field.header(),
              shown(field.type()),
              List.of(),
              FieldAssociations.of(field, type.bodyScope),
              type));
    }
    for (MethodDecl method : type.declaration.methods()) {
      TypeRef result = method.result();
      List<Member.Parameter> parameters = new ArrayList<>();
      method
          .parameters()
          .forEach(
              parameter ->
                  parameters.add(
                      new Member.Parameter(parameter.name(), parameter.type().display())));
      members.add(
          member(
              prefix + method.signature(),
              result == null ? Member.Kind.CONSTRUCTOR : Member.Kind.METHOD,
              method.header(),
              result == null ? "" : shown(result),
              parameters,
              List.of(),
              type));
    }
    members.sort(Comparator.comparingInt(Member::line));
    return members;
  }

  private static String shown(TypeRef type) {
    return type.equals(TypeRef.Keyword.INFERRED) ? "" : type.display();
  }

  private static Member member(
      String id,
      Member.Kind kind,
      DeclarationHeader header,
      String type,
      List<Member.Parameter> parameters,
      List<Member.Association> holds,
      SourceClass owner) {
    List<String> modifiers = header.modifiers();
    if (owner.isInterface() && !header.has("private")) {
      List<String> implied =
          kind == Member.Kind.FIELD && !owner.file.isKotlin
              ? List.of("public", "static", "final")
              : List.of("public");
      modifiers =
          modifiers.isEmpty()
              ? implied
              : Stream.concat(implied.stream(), modifiers.stream()).distinct().toList();
    }
    return new Member(
        id,
        kind,
        header.name(),
        "",
        header.line(),
        type,
        parameters,
        modifiers,
        annotations(header, owner.bodyScope),
        header.summary(),
        holds);
  }

  private static List<String> annotations(DeclarationHeader header, Scope scope) {
    List<String> names = new ArrayList<>();
    for (Expr.Annotation annotation : header.annotations()) {
      names.add(ConstantEvaluator.name(scope.resolve(annotation.type()), annotation.type()));
    }
    return names;
  }
}
