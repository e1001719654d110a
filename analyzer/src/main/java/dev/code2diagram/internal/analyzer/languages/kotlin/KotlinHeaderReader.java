package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.languages.java.parse.JavadocSummary;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts the modifiers, annotations and documentation of Kotlin declarations, and also variables,
 * parameters and type parameters.
 */
record KotlinHeaderReader(KotlinTypeReader types, KotlinExpressionReader expressions) {
  private static final Set<String> VISIBILITIES = Set.of("private", "protected", "public");
  private static final Pattern REFERENCE =
      Pattern.compile("\\[([^\\[\\]]++)](?:\\([^()]*+\\)|\\[[^\\[\\]]*+])?");

  /**
   * Returns a declaration's header with the given extra modifiers. Kotlin's default visibility is
   * written out as {@code public}, which Java's rules need.
   */
  DeclarationHeader of(SyntaxNode declaration, String name, int line, String... more) {
    SyntaxNode written = declaration.first("modifiers", "parameter_modifiers");
    List<String> modifiers =
        new ArrayList<>(
            written.named().stream()
                .filter(modifier -> !modifier.is("annotation"))
                .map(SyntaxNode::text)
                .toList());
    if (Collections.disjoint(modifiers, VISIBILITIES)) {
      modifiers.add(0, "public");
    }
    Stream.of(more)
        .filter(modifier -> !modifier.isEmpty() && !modifiers.contains(modifier))
        .forEach(modifiers::add);
    return new DeclarationHeader(
        name,
        line,
        modifiers,
        written.all("annotation").stream().flatMap(expressions::annotations).toList(),
        summary(declaration));
  }

  static DeclarationHeader bare(String name, int line, String... modifiers) {
    return new DeclarationHeader(name, line, List.of(modifiers), List.of(), "");
  }

  /**
   * Converts a {@code variable_declaration}, or any other node with a name and an optional type.
   */
  VariableDecl local(SyntaxNode declaration, @Nullable Expr initializer) {
    return new VariableDecl(
        bare(KotlinTypeReader.name(declaration.first("simple_identifier")), declaration.line),
        types.of(KotlinTypeReader.declared(declaration)),
        initializer);
  }

  /**
   * Converts a parameter list. In the syntax tree a parameter's modifiers may be the node before
   * it, and its default value the nodes after it.
   */
  List<VariableDecl> parameters(SyntaxNode list) {
    List<VariableDecl> parameters = new ArrayList<>();
    List<SyntaxNode> parts = list.children();
    for (int at = 0; at < parts.size(); at++) {
      SyntaxNode part = parts.get(at);
      if (part.is("parameter", "class_parameter", "parameter_with_optional_type")) {
        SyntaxNode modifiers =
            at > 0 && parts.get(at - 1).is("parameter_modifiers")
                ? parts.get(at - 1)
                : part.first("modifiers");
        VariableDecl plain = local(part, null);
        boolean isVararg =
            modifiers.named().stream().anyMatch(modifier -> modifier.text().equals("vararg"));
        SyntaxNode defaultValue = list.child(at + 1).is("=") ? list.child(at + 2) : part.after("=");
        parameters.add(
            new VariableDecl(
                new DeclarationHeader(
                    plain.name(),
                    part.line,
                    isVararg ? List.of("vararg") : List.of(),
                    modifiers.all("annotation").stream().flatMap(expressions::annotations).toList(),
                    ""),
                isVararg ? new TypeRef.Array(plain.type()) : plain.type(),
                defaultValue.exists() ? expressions.of(defaultValue) : null));
      }
    }
    return parameters;
  }

  List<TypeParameter> typeParameters(SyntaxNode declaration) {
    return declaration.first("type_parameters").all("type_parameter").stream()
        .map(
            parameter -> {
              String name = KotlinTypeReader.name(parameter.first("type_identifier"));
              Stream<SyntaxNode> constraints =
                  declaration.first("type_constraints").named().stream()
                      .filter(
                          constraint -> constraint.first("type_identifier").text().equals(name));
              return new TypeParameter(
                  name,
                  Stream.concat(Stream.of(parameter), constraints)
                      .map(KotlinTypeReader::declared)
                      .filter(SyntaxNode::exists)
                      .map(types::of)
                      .toList(),
                  List.of());
            })
        .toList();
  }

  /**
   * Returns the type of a value where it is obvious without inference: that of a constructor call
   * or a literal, also behind {@code lazy} or {@code inject<T>()}.
   */
  static TypeRef obviousType(@Nullable Expr value) {
    if (value instanceof Expr.Call call) {
      if (Character.isUpperCase((call.name() + " ").charAt(0)) && call.target() == null) {
        return new TypeRef.Named(null, call.name(), call.typeArguments(), call.line());
      }
      if (call.name().matches("(mutableL|l|arrayL|emptyL)ist(Of)?|(mutableS|s|hashS|emptyS)et(Of)?")
          && call.typeArguments().size() == 1) {
        return new TypeRef.Named(
            null, call.name().contains("ist") ? "List" : "Set", call.typeArguments(), call.line());
      }
      if (call.name().matches("(mutableM|m|hashM|emptyM)ap(Of)?")
          && call.typeArguments().size() == 2) {
        return new TypeRef.Named(null, "Map", call.typeArguments(), call.line());
      }
      if (call.name().matches("lazy|inject|instance|viewModels?")
          && call.typeArguments().size() == 1) {
        return call.typeArguments().get(0);
      }
      if (call.name().equals("lazy")
          && !call.arguments().isEmpty()
          && call.arguments().get(call.arguments().size() - 1) instanceof Expr.Lambda lambda
          && lambda.body() instanceof Stmt.Evaluate only) {
        return obviousType(only.expression());
      }
    } else if (value instanceof Expr.Literal literal && !literal.type().equals("null")) {
      return TypeRef.named(
          literal.type().equals("char") ? "Char" : English.capitalized(literal.type()), 0);
    }
    return value instanceof Expr.New creation
        ? creation.type()
        : value instanceof Expr.Cast cast ? cast.type() : TypeRef.Keyword.INFERRED;
  }

  private static String summary(SyntaxNode declaration) {
    return declaration.comments().stream()
        .map(SyntaxNode::text)
        .filter(comment -> comment.startsWith("/**") && comment.length() > 4)
        .reduce((earlier, last) -> last)
        .map(
            comment ->
                JavadocSummary.summary(
                    REFERENCE.matcher(comment).replaceAll("$1").replace("`", "")))
        .orElse("");
  }
}
