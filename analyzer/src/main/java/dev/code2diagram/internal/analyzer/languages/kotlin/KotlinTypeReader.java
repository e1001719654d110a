package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Converts written Kotlin types into {@link TypeRef} records, replacing the file's import aliases
 * by the real names.
 */
record KotlinTypeReader(Map<String, String> aliases) {
  static final TypeRef VOID = new TypeRef.Keyword("void");

  private static final String[] TYPES = {
    "user_type",
    "nullable_type",
    "function_type",
    "parenthesized_type",
    "not_nullable_type",
    "parenthesized_user_type"
  };

  /**
   * Returns an identifier without its backticks. The spaces and symbols that backticks allow become
   * underscores, since an id cannot contain them.
   */
  static String name(SyntaxNode identifier) {
    String text = identifier.text();
    return text.startsWith("`")
        ? text.replace("`", "").replaceAll("[^\\p{javaJavaIdentifierPart}]", "_")
        : text;
  }

  static boolean isType(SyntaxNode node) {
    return node.is(TYPES);
  }

  /** Returns the node of the type after a declaration's colon. */
  static SyntaxNode declared(SyntaxNode declaration) {
    return declaration.children().stream()
        .dropWhile(child -> !child.is(":"))
        .takeWhile(child -> !child.is("="))
        .filter(KotlinTypeReader::isType)
        .findFirst()
        .orElse(SyntaxNode.NONE);
  }

  /** Converts the first type among a node's children. */
  TypeRef in(SyntaxNode parent) {
    return of(parent.first(TYPES));
  }

  /** Converts a type node. A missing node gives the inferred type. */
  TypeRef of(SyntaxNode type) {
    return switch (type.type) {
      case "user_type" -> user(type);
      case "function_type" -> function(type);
      case "type_identifier" -> named(name(type), type.line);
      default -> type.exists() ? in(type) : TypeRef.Keyword.INFERRED;
    };
  }

  TypeRef.Named named(String name, int line) {
    return TypeRef.named(aliases.getOrDefault(name, name), line);
  }

  List<TypeRef> arguments(SyntaxNode parent) {
    return parent.first("type_arguments").all("type_projection").stream()
        .map(argument -> argument.has("*") ? new TypeRef.Wildcard(null, false) : in(argument))
        .toList();
  }

  private TypeRef user(SyntaxNode type) {
    TypeRef.Named named = null;
    for (SyntaxNode part : type.all("type_identifier")) {
      named =
          named == null
              ? named(name(part), part.line)
              : new TypeRef.Named(named, name(part), List.of(), part.line);
    }
    List<TypeRef> arguments = arguments(type);
    if (named == null) {
      return TypeRef.Keyword.INFERRED;
    }
    return named.dotted().equals("Array") && arguments.size() == 1
        ? new TypeRef.Array(arguments.get(0))
        : new TypeRef.Named(named.qualifier(), named.name(), arguments, named.line());
  }

  /**
   * Converts a function type into the compiler's form, such as {@code Function2<A, B, R>}. A
   * receiver becomes the first parameter.
   */
  private TypeRef function(SyntaxNode type) {
    List<TypeRef> parts =
        Stream.of(
                type.children().stream()
                    .takeWhile(child -> !child.is("function_type_parameters"))
                    .filter(child -> child.is("type_identifier") || isType(child))
                    .limit(1)
                    .map(this::of),
                type.first("function_type_parameters").named().stream()
                    .filter(parameter -> parameter.is("parameter") || isType(parameter))
                    .map(parameter -> parameter.is("parameter") ? in(parameter) : of(parameter)),
                Stream.of(of(type.child(-1))))
            .flatMap(Function.identity())
            .toList();
    return new TypeRef.Named(null, "Function" + (parts.size() - 1), parts, type.line);
  }
}
