package dev.code2diagram.internal.analyzer.languages.java.lombok;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.model.TypeKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Creates the declarations of members that Lombok generates. Each has the modifier {@link
 * DeclarationHeader#GENERATED}.
 */
final class GeneratedMembers {
  private GeneratedMembers() {}

  static DeclarationHeader header(String name, int line, String... modifiers) {
    return new DeclarationHeader(
        name,
        line,
        Stream.concat(Stream.of(modifiers), Stream.of(DeclarationHeader.GENERATED)).toList(),
        List.of(),
        "");
  }

  static TypeRef type(String name, List<TypeParameter> parameters, int line) {
    return new TypeRef.Named(
        null,
        name,
        parameters.stream()
            .<TypeRef>map(parameter -> TypeRef.named(parameter.name(), line))
            .toList(),
        line);
  }

  static MethodDecl method(
      String name, int line, @Nullable TypeRef result, List<VariableDecl> fields, Stmt body) {
    return new MethodDecl(
        header(name, line, "public"),
        List.of(),
        result,
        parameters(fields),
        false,
        List.of(),
        body);
  }

  static MethodDecl factory(
      String name,
      int line,
      List<TypeParameter> typeParameters,
      TypeRef result,
      List<VariableDecl> fields) {
    return new MethodDecl(
        header(name, line, "public", "static"),
        copies(typeParameters),
        result,
        parameters(fields),
        false,
        List.of(),
        Stmt.NOTHING);
  }

  static Stmt assignment(VariableDecl field) {
    int line = field.header().line();
    return new Stmt.Evaluate(
        new Expr.Operation(
            "=",
            List.of(
                new Expr.Select(new Expr.Self(null, false), field.name(), line),
                new Expr.Name(field.name(), line))));
  }

  static TypeDecl builder(
      Optional<TypeDecl> written,
      String name,
      int line,
      List<TypeParameter> typeParameters,
      List<MethodDecl> steps) {
    TypeDecl base =
        written.orElse(
            new TypeDecl(
                header(name, line, "public", "static"),
                TypeKind.CLASS,
                line,
                copies(typeParameters),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of()));
    Set<String> names =
        base.methods().stream().map(method -> method.header().name()).collect(Collectors.toSet());
    List<MethodDecl> methods =
        Stream.concat(
                base.methods().stream(),
                steps.stream().filter(step -> !names.contains(step.header().name())))
            .toList();
    return new TypeDecl(
        base.header(),
        base.kind(),
        base.endLine(),
        base.typeParameters(),
        base.extended(),
        base.implemented(),
        base.permitted(),
        base.constants(),
        base.fields(),
        methods,
        base.initializers(),
        base.nested());
  }

  private static List<VariableDecl> parameters(List<VariableDecl> fields) {
    return fields.stream()
        .map(
            field ->
                new VariableDecl(header(field.name(), field.header().line()), field.type(), null))
        .toList();
  }

  /**
   * Copies type parameters for a static member, which needs its own because a type variable is
   * identified by its declaration.
   */
  private static List<TypeParameter> copies(List<TypeParameter> parameters) {
    return parameters.stream()
        .map(parameter -> new TypeParameter(parameter.name(), parameter.bounds(), List.of()))
        .toList();
  }
}
