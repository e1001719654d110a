package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts Kotlin classes, objects, type aliases and functions into Java declarations. A file's
 * top-level functions and properties go into a facade class, as on the JVM.
 */
final class KotlinDeclarationReader {
  final KotlinTypeReader types;
  final KotlinExpressionReader expressions;
  final KotlinStatementReader statements;
  final KotlinHeaderReader headers;

  KotlinDeclarationReader(KotlinTypeReader types) {
    this.types = types;
    expressions = new KotlinExpressionReader(this);
    statements = new KotlinStatementReader(this);
    headers = new KotlinHeaderReader(types, expressions);
  }

  List<TypeDecl> ofFile(SyntaxNode root, String facade) {
    var members = new KotlinMemberReader(this);
    members.read(root, true);
    int line =
        Stream.concat(
                members.fields.stream().map(VariableDecl::header),
                members.methods.stream().map(MethodDecl::header))
            .mapToInt(DeclarationHeader::line)
            .min()
            .orElse(0);
    List<TypeDecl> found = new ArrayList<>(members.nested);
    if (line > 0) {
      found.add(
          new TypeDecl(
              KotlinHeaderReader.bare(facade, line, "public", "final"),
              TypeKind.FILE,
              Math.max(line, root.endLine - 1),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              List.of(),
              members.fields,
              members.methods,
              members.initializers,
              List.of()));
    }
    return found;
  }

  /**
   * Converts a class, an object, a type alias, an object expression or the body of an enum entry.
   */
  TypeDecl type(SyntaxNode declaration) {
    SyntaxNode name = declaration.first("type_identifier");
    boolean isObject = declaration.is("object_declaration");
    boolean isAlias = declaration.is("type_alias");
    DeclarationHeader header =
        headers.of(
            declaration,
            KotlinTypeReader.name(name),
            Math.max(name.line, declaration.line),
            isObject ? "object" : isAlias ? DeclarationHeader.ALIAS : "",
            declaration.first("modifiers").text().matches("(?s).*\\bsealed\\b.*")
                    && !declaration.has("interface")
                ? "abstract"
                : "");
    TypeKind kind = kindOf(declaration, header);
    var members = new KotlinMemberReader(this);
    List<TypeRef> extended =
        new ArrayList<>(isAlias ? List.of(types.of(declaration.child(-1))) : List.of());
    List<TypeRef> implemented = new ArrayList<>();
    List<Stmt> start = new ArrayList<>();
    SyntaxNode body = declaration.first("class_body", "enum_class_body");
    for (SyntaxNode specifier : declaration.all("delegation_specifier")) {
      SyntaxNode parent = specifier.child(-1);
      // Without a primary constructor, the superclass is written without parentheses, and the
      // secondary constructors call it.
      boolean isClass =
          parent.is("constructor_invocation")
              || (extended.isEmpty() && implemented.isEmpty() && constructorCallsSuper(body));
      (isClass || kind == TypeKind.INTERFACE ? extended : implemented)
          .add(KotlinTypeReader.isType(parent) ? types.of(parent) : types.in(parent));
      if (parent.is("constructor_invocation") && !declaration.is("object_literal")) {
        start.add(
            new Stmt.Evaluate(
                new Expr.Call(
                    null, List.of(), "super", expressions.arguments(parent), parent.line)));
      } else if (parent.is("explicit_delegation")) {
        start.add(new Stmt.Evaluate(expressions.of(parent.child(-1))));
      }
    }
    members.primaryConstructor(declaration.first("primary_constructor"), header, start);
    members.read(body, isObject);
    members.accessors(kind == TypeKind.INTERFACE);
    if (isObject || body.has("companion_object")) {
      members.fields.add(
          new VariableDecl(
              KotlinHeaderReader.bare(
                  isObject ? "INSTANCE" : "Companion",
                  header.line(),
                  "public",
                  "static",
                  "final",
                  DeclarationHeader.GENERATED),
              TypeRef.named(header.name(), header.line()),
              null));
    }
    List<VariableDecl> constants =
        body.all("enum_entry").stream().map(entry -> enumConstant(entry, header.name())).toList();
    return new TypeDecl(
        header,
        kind,
        declaration.endLine,
        headers.typeParameters(declaration),
        extended,
        implemented,
        List.of(),
        constants,
        members.fields,
        members.methods,
        members.initializers,
        members.nested);
  }

  /**
   * Converts a function. An extension's receiver becomes its first parameter, named {@code this}.
   */
  MethodDecl function(SyntaxNode declaration, boolean isStatic) {
    SyntaxNode name = declaration.first("simple_identifier");
    SyntaxNode body = declaration.first("function_body");
    List<VariableDecl> receiver = receiver(declaration);
    List<VariableDecl> parameters =
        Stream.concat(
                receiver.stream(),
                headers.parameters(declaration.first("function_value_parameters")).stream())
            .toList();
    Stmt code =
        body.exists() ? expressions.withReceiver(!receiver.isEmpty(), () -> body(body)) : null;
    TypeRef result = resultType(declaration, code);
    boolean overrides =
        declaration.first("modifiers").named().stream()
            .anyMatch(modifier -> modifier.text().equals("override"));
    return method(
        headers.of(
            declaration,
            KotlinTypeReader.name(name),
            Math.max(name.line, declaration.line),
            isStatic && !overrides ? "static" : "",
            receiver.isEmpty() ? "" : DeclarationHeader.EXTENSION),
        headers.typeParameters(declaration),
        result.erased().equals("Unit") ? KotlinTypeReader.VOID : result,
        parameters,
        code);
  }

  /** Builds a method whose body begins by evaluating the default values of its parameters. */
  static MethodDecl method(
      DeclarationHeader header,
      List<TypeParameter> typeParameters,
      @Nullable TypeRef result,
      List<VariableDecl> parameters,
      @Nullable Stmt body) {
    List<Stmt> code =
        Stream.concat(
                parameters.stream()
                    .flatMap(parameter -> Stream.ofNullable(parameter.initializer()))
                    .map(Stmt.Evaluate::new),
                Stream.ofNullable(body))
            .map(Stmt.class::cast)
            .toList();
    return new MethodDecl(
        header,
        typeParameters,
        result,
        parameters.stream()
            .map(parameter -> new VariableDecl(parameter.header(), parameter.type(), null))
            .toList(),
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).header().has("vararg"),
        List.of(),
        body == null || code.size() == 1 ? body : new Stmt.Block(code));
  }

  List<VariableDecl> receiver(SyntaxNode declaration) {
    return declaration.children().stream()
        .takeWhile(
            child ->
                !child.is("simple_identifier", "variable_declaration", "function_value_parameters"))
        .filter(KotlinTypeReader::isType)
        .limit(1)
        .map(
            type ->
                new VariableDecl(KotlinHeaderReader.bare("this", type.line), types.of(type), null))
        .toList();
  }

  /** Converts the body of a function or property accessor. */
  Stmt body(SyntaxNode body) {
    return body.has("=")
        ? new Stmt.Jump(Stmt.JumpKind.RETURN, expressions.of(body.child(-1)))
        : statements.block(body);
  }

  private static TypeKind kindOf(SyntaxNode declaration, DeclarationHeader header) {
    if (declaration.has("interface")) {
      return TypeKind.INTERFACE;
    } else if (declaration.has("enum")) {
      return TypeKind.ENUM;
    }
    return header.has("annotation") ? TypeKind.ANNOTATION : TypeKind.CLASS;
  }

  private static boolean constructorCallsSuper(SyntaxNode classBody) {
    return classBody.all("secondary_constructor").stream()
        .anyMatch(constructor -> constructor.first("constructor_delegation_call").has("super"));
  }

  private VariableDecl enumConstant(SyntaxNode entry, String enumName) {
    DeclarationHeader header =
        headers.of(entry, KotlinTypeReader.name(entry.first("simple_identifier")), entry.line);
    List<Expr> arguments = expressions.arguments(entry);
    TypeDecl body = entry.has("class_body") ? type(entry) : null;
    TypeRef enumType = TypeRef.named(enumName, entry.line);
    return new VariableDecl(
        header, enumType, new Expr.New(null, List.of(), enumType, false, arguments, body));
  }

  /**
   * Returns a function's declared result type or, failing that, the obvious type of its expression
   * body.
   */
  private TypeRef resultType(SyntaxNode function, @Nullable Stmt code) {
    SyntaxNode declared = KotlinTypeReader.declared(function);
    if (declared.exists()) {
      return types.of(declared);
    }
    if (!function.first("function_body").has("=")
        || function.first("simple_identifier").text().equals("main")) {
      return KotlinTypeReader.VOID;
    }
    return code instanceof Stmt.Jump jump
        ? KotlinHeaderReader.obviousType(jump.value())
        : TypeRef.Keyword.INFERRED;
  }
}
