package dev.code2diagram.internal.analyzer.languages.java.bind;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.program.BoundMethod;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Builds the method symbols of a source class, including the methods that Java declares implicitly
 * for enums and records.
 */
final class SourceMethods {
  private SourceMethods() {}

  /**
   * Returns the written and implicit methods of this name. Constructors are named {@code <init>}.
   */
  static List<MethodSymbol> named(SourceClass owner, String name, List<MethodDecl> written) {
    List<MethodSymbol> methods =
        new ArrayList<>(written.stream().map(method -> of(owner, method)).toList());
    TypeDecl type = owner.declaration;
    List<VariableDecl> components =
        type.kind() == TypeKind.RECORD
            ? type.fields().stream().filter(field -> !field.header().has("static")).toList()
            : List.of();
    if (type.kind() == TypeKind.ENUM && name.equals("values")) {
      methods.add(implied(owner, name, "()", List.of(), new JavaType.Array(owner.self()), true));
    } else if (type.kind() == TypeKind.ENUM && name.equals("valueOf")) {
      methods.add(
          implied(owner, name, "(String)", List.of(TypeOperations.STRING), owner.self(), true));
    } else if (name.equals(BoundMethod.CONSTRUCTOR)
        && (type.kind() == TypeKind.RECORD || written.isEmpty())) {
      String signature =
          components.stream()
              .map(component -> component.type().erased())
              .collect(Collectors.joining(",", "(", ")"));
      if (methods.stream().noneMatch(method -> method.signature().equals(name + signature))) {
        methods.add(
            implied(
                owner,
                name,
                signature,
                components.stream().map(component -> owner.fieldType(component.name())).toList(),
                owner.self(),
                false));
      }
    } else if (written.stream().noneMatch(method -> method.parameters().isEmpty())
        && components.stream().anyMatch(component -> component.name().equals(name))) {
      methods.add(implied(owner, name, "()", List.of(), owner.fieldType(name), false));
    }
    return List.copyOf(methods);
  }

  private static MethodSymbol of(SourceClass owner, MethodDecl method) {
    Scope scope = owner.bodyScope.withTypeParameters(method.typeParameters());
    DeclarationHeader header = method.header();
    TypeRef result = method.result();
    String signature = method.signature();
    return new MethodSymbol(
        owner,
        result == null ? BoundMethod.CONSTRUCTOR : header.name(),
        signature,
        id(owner, signature),
        method.typeParameters().stream().map(scope::typeVariable).toList(),
        method.parameters().stream().map(parameter -> scope.typeOf(parameter.type())).toList(),
        result == null ? owner.self() : scope.typeOf(result),
        AccessLevel.of(header, owner.isInterface()),
        method.varargs(),
        header.has("static"),
        method.body() == null && !header.has("native"));
  }

  private static MethodSymbol implied(
      SourceClass owner,
      String name,
      String signature,
      List<JavaType> parameters,
      JavaType result,
      boolean isStatic) {
    return new MethodSymbol(
        owner,
        name,
        name + signature,
        id(owner, name + signature),
        List.of(),
        parameters,
        result,
        AccessLevel.PUBLIC,
        false,
        isStatic,
        false);
  }

  private static String id(SourceClass owner, String signature) {
    return owner.isInModel() ? owner.id() + "#" + signature : "";
  }
}
