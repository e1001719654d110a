package dev.code2diagram.internal.analyzer.kotlin;

import dev.code2diagram.internal.analyzer.java.facts.Expr;
import dev.code2diagram.internal.analyzer.java.facts.Header;
import dev.code2diagram.internal.analyzer.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.java.facts.TypeParameter;
import dev.code2diagram.internal.analyzer.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.java.facts.Variable;
import dev.code2diagram.internal.analyzer.syntax.Syntax;
import dev.code2diagram.internal.model.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Classes, objects and type aliases, and the class that holds what a file has outside them. */
final class Declarations {
  final TypeRefs types;
  final Expressions expressions;
  final Statements statements;
  final Headers headers;
  final RouteHandlers handlers;

  Declarations(TypeRefs types, boolean usesKtor) {
    this.types = types;
    expressions = new Expressions(this);
    statements = new Statements(this);
    headers = new Headers(types, expressions);
    handlers = new RouteHandlers(usesKtor);
  }

  List<TypeDecl> ofFile(Syntax root, String facade) {
    var members = new Members(this);
    members.read(root, true);
    int line =
        Stream.concat(
                members.fields.stream().map(Variable::header),
                members.methods.stream().map(MethodDecl::header))
            .mapToInt(Header::line)
            .min()
            .orElse(0);
    List<TypeDecl> found = new ArrayList<>(members.nested);
    if (line > 0) {
      found.add(
          new TypeDecl(
              Headers.bare(facade, line, "public", "final"),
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

  /** A class, an object, an alias, an object expression or an enum entry's body. */
  TypeDecl type(Syntax declaration) {
    Syntax name = declaration.first("type_identifier");
    boolean isObject = declaration.is("object_declaration");
    boolean isAlias = declaration.is("type_alias");
    Header header =
        headers.of(
            declaration,
            TypeRefs.name(name),
            Math.max(name.line, declaration.line),
            isObject ? "object" : isAlias ? Header.ALIAS : "",
            declaration.first("modifiers").text().matches("(?s).*\\bsealed\\b.*")
                    && !declaration.has("interface")
                ? "abstract"
                : "");
    TypeKind kind =
        declaration.has("interface")
            ? TypeKind.INTERFACE
            : declaration.has("enum")
                ? TypeKind.ENUM
                : header.has("annotation") ? TypeKind.ANNOTATION : TypeKind.CLASS;
    var members = new Members(this);
    List<TypeRef> extended =
        new ArrayList<>(isAlias ? List.of(types.of(declaration.child(-1))) : List.of());
    List<TypeRef> implemented = new ArrayList<>();
    List<Stmt> start = new ArrayList<>();
    Syntax body = declaration.first("class_body", "enum_class_body");
    for (Syntax specifier : declaration.all("delegation_specifier")) {
      Syntax parent = specifier.child(-1);
      // Without a primary constructor, the superclass has no parentheses, and the constructors call
      // it.
      boolean isClass =
          parent.is("constructor_invocation")
              || (extended.isEmpty()
                  && implemented.isEmpty()
                  && body.all("secondary_constructor").stream()
                      .anyMatch(
                          constructor ->
                              constructor.first("constructor_delegation_call").has("super")));
      (isClass || kind == TypeKind.INTERFACE ? extended : implemented)
          .add(TypeRefs.isType(parent) ? types.of(parent) : types.in(parent));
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
          new Variable(
              Headers.bare(
                  isObject ? "INSTANCE" : "Companion",
                  header.line(),
                  "public",
                  "static",
                  "final",
                  Header.GENERATED),
              TypeRef.named(header.name(), header.line()),
              null));
    }
    List<Variable> constants =
        body.all("enum_entry").stream()
            .map(
                entry ->
                    new Variable(
                        headers.of(
                            entry, TypeRefs.name(entry.first("simple_identifier")), entry.line),
                        TypeRef.named(header.name(), entry.line),
                        new Expr.New(
                            null,
                            List.of(),
                            TypeRef.named(header.name(), entry.line),
                            false,
                            expressions.arguments(entry),
                            entry.has("class_body") ? type(entry) : null)))
            .toList();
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

  /** An extension's receiver is its first parameter, named {@code this}. */
  MethodDecl function(Syntax declaration, boolean isStatic) {
    Syntax name = declaration.first("simple_identifier");
    Syntax body = declaration.first("function_body");
    List<Variable> receiver = receiver(declaration);
    List<Variable> parameters =
        Stream.concat(
                receiver.stream(),
                headers.parameters(declaration.first("function_value_parameters")).stream())
            .toList();
    Stmt code =
        body.exists()
            ? handlers.within(
                parameters, () -> expressions.withReceiver(!receiver.isEmpty(), () -> body(body)))
            : null;
    TypeRef result =
        TypeRefs.declared(declaration).exists()
            ? types.of(TypeRefs.declared(declaration))
            : !body.has("=")
                ? TypeRefs.VOID
                : name.text().equals("main")
                    ? TypeRefs.VOID
                    : code instanceof Stmt.Jump jump
                        ? Headers.evident(jump.value())
                        : TypeRef.Keyword.INFERRED;
    boolean overrides =
        declaration.first("modifiers").named().stream()
            .anyMatch(modifier -> modifier.text().equals("override"));
    return method(
        headers.of(
            declaration,
            TypeRefs.name(name),
            Math.max(name.line, declaration.line),
            isStatic && !overrides ? "static" : "",
            receiver.isEmpty() ? "" : Header.EXTENSION),
        headers.typeParameters(declaration),
        result.erased().equals("Unit") ? TypeRefs.VOID : result,
        parameters,
        code);
  }

  /** Default values are worked out at the start of the body. */
  static MethodDecl method(
      Header header,
      List<TypeParameter> typeParameters,
      @Nullable TypeRef result,
      List<Variable> parameters,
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
            .map(parameter -> new Variable(parameter.header(), parameter.type(), null))
            .toList(),
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).header().has("vararg"),
        List.of(),
        body == null || code.size() == 1 ? body : new Stmt.Block(code));
  }

  List<Variable> receiver(Syntax declaration) {
    return declaration.children().stream()
        .takeWhile(
            child ->
                !child.is("simple_identifier", "variable_declaration", "function_value_parameters"))
        .filter(TypeRefs::isType)
        .limit(1)
        .map(type -> new Variable(Headers.bare("this", type.line), types.of(type), null))
        .toList();
  }

  /** Of a function or an accessor. */
  Stmt body(Syntax body) {
    return body.has("=")
        ? new Stmt.Jump(Stmt.JumpKind.RETURN, expressions.of(body.child(-1)))
        : statements.block(body);
  }
}
