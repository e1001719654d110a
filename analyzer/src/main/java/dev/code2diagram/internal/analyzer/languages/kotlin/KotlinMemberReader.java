package dev.code2diagram.internal.analyzer.languages.kotlin;

import dev.code2diagram.internal.analyzer.languages.java.facts.DeclarationHeader;
import dev.code2diagram.internal.analyzer.languages.java.facts.Expr;
import dev.code2diagram.internal.analyzer.languages.java.facts.MethodDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.Stmt;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeDecl;
import dev.code2diagram.internal.analyzer.languages.java.facts.TypeRef;
import dev.code2diagram.internal.analyzer.languages.java.facts.VariableDecl;
import dev.code2diagram.internal.analyzer.languages.syntax.SyntaxNode;
import dev.code2diagram.internal.support.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects the members of a Kotlin class or file as Java members. A companion object's members
 * become static members of the class, and a property becomes a field with accessors.
 */
final class KotlinMemberReader {
  final List<VariableDecl> fields = new ArrayList<>();
  final List<MethodDecl> methods = new ArrayList<>();
  final List<Stmt> initializers = new ArrayList<>();
  final List<TypeDecl> nested = new ArrayList<>();

  private final KotlinDeclarationReader declarations;
  private final KotlinHeaderReader headers;
  private final KotlinExpressionReader expressions;
  private List<VariableDecl> lastReceiver = List.of();

  KotlinMemberReader(KotlinDeclarationReader declarations) {
    this.declarations = declarations;
    headers = declarations.headers;
    expressions = declarations.expressions;
  }

  /**
   * Adds the primary constructor and the properties that it declares.
   *
   * @param start the statements that the constructor runs, which call the superclass
   */
  void primaryConstructor(SyntaxNode constructor, DeclarationHeader owner, List<Stmt> start) {
    for (SyntaxNode parameter : constructor.all("class_parameter")) {
      if (parameter.has("binding_pattern_kind")) {
        fields.add(field(parameter, parameter, null, false));
      }
    }
    if (constructor.exists()) {
      DeclarationHeader header = headers.of(constructor, owner.name(), owner.line());
      methods.add(
          KotlinDeclarationReader.method(
              header, List.of(), null, headers.parameters(constructor), new Stmt.Block(start)));
    } else {
      initializers.addAll(start);
    }
  }

  void read(SyntaxNode body, boolean isStatic) {
    for (SyntaxNode member : body.named()) {
      switch (member.type) {
        case "class_declaration", "object_declaration", "type_alias" ->
            nested.add(declarations.type(member));
        case "function_declaration" -> methods.add(declarations.function(member, isStatic));
        case "property_declaration" -> property(member, isStatic);
        case "getter", "setter" -> accessor(member);
        case "anonymous_initializer" -> initializers.add(declarations.statements.block(member));
        case "secondary_constructor" -> secondaryConstructor(member);
        case "companion_object" -> {
          member
              .all("delegation_specifier")
              .forEach(specifier -> initializers.add(new Stmt.Evaluate(expressions.of(specifier))));
          read(member.first("class_body"), true);
        }
        // Near a syntax error, the grammar mistakes a class's body for a lambda.
        case "ERROR", "lambda_literal", "statements" -> read(member, isStatic);
        default -> {}
      }
    }
  }

  /**
   * Adds the getters and setters that Kotlin generates, since Java code calls them and frameworks
   * look for them.
   */
  void accessors(boolean isAbstract) {
    Set<String> written =
        methods.stream().map(method -> method.header().name()).collect(Collectors.toSet());
    for (VariableDecl field : fields) {
      boolean isFlag = field.name().matches("is\\p{Lu}.*");
      String getter = isFlag ? field.name() : "get" + English.capitalized(field.name());
      String setter =
          "set" + (isFlag ? field.name().substring(2) : English.capitalized(field.name()));
      Function<String, DeclarationHeader> header =
          name ->
              new DeclarationHeader(
                  name,
                  field.header().line(),
                  field.header().has("static")
                      ? List.of("public", "static", DeclarationHeader.GENERATED)
                      : List.of("public", DeclarationHeader.GENERATED),
                  List.of(),
                  "");
      if (!field.header().has("private")
          && !field.header().has("const")
          && !written.contains(getter)) {
        methods.add(
            KotlinDeclarationReader.method(
                header.apply(getter),
                List.of(),
                field.type(),
                List.of(),
                isAbstract
                    ? null
                    : new Stmt.Jump(
                        Stmt.JumpKind.RETURN, new Expr.Name(field.name(), field.header().line()))));
      }
      if (!field.header().has("private")
          && !field.header().has("final")
          && !written.contains(setter)) {
        methods.add(
            KotlinDeclarationReader.method(
                header.apply(setter),
                List.of(),
                KotlinTypeReader.VOID,
                List.of(
                    new VariableDecl(
                        KotlinHeaderReader.bare("value", field.header().line()),
                        field.type(),
                        null)),
                isAbstract ? null : Stmt.NOTHING));
      }
    }
  }

  private void property(SyntaxNode property, boolean isStatic) {
    SyntaxNode value =
        property.has("property_delegate")
            ? property.first("property_delegate").child(-1)
            : property.after("=");
    VariableDecl field =
        field(
            property,
            property.first("variable_declaration"),
            value.exists() ? expressions.of(value) : null,
            isStatic);
    lastReceiver = declarations.receiver(property);
    if (lastReceiver.isEmpty()) {
      fields.add(field);
    } else {
      // An extension property has no field, so it is modelled as a function of its receiver.
      methods.add(
          KotlinDeclarationReader.method(
              headers.of(
                  property,
                  field.name(),
                  field.header().line(),
                  isStatic ? "static" : "",
                  DeclarationHeader.EXTENSION),
              headers.typeParameters(property),
              field.type(),
              lastReceiver,
              new Stmt.Jump(Stmt.JumpKind.RETURN, field.initializer())));
    }
    property.all("getter", "setter").forEach(this::accessor);
  }

  private VariableDecl field(
      SyntaxNode property, SyntaxNode variable, @Nullable Expr initializer, boolean isStatic) {
    VariableDecl plain = headers.local(variable, initializer);
    return new VariableDecl(
        headers.of(
            property,
            plain.name(),
            variable.first("simple_identifier").line,
            isStatic ? "static" : "",
            property.first("binding_pattern_kind").has("val") ? "final" : "",
            KotlinTypeReader.declared(variable).is("nullable_type")
                ? DeclarationHeader.NULLABLE
                : ""),
        plain.type().equals(TypeRef.Keyword.INFERRED)
            ? KotlinHeaderReader.obviousType(initializer)
            : plain.type(),
        initializer);
  }

  /**
   * Adds the code of a custom getter or setter to the class's initializers, since reading a
   * property is not traced as a call.
   */
  private void accessor(SyntaxNode accessor) {
    if (accessor.has("function_body")) {
      List<VariableDecl> parameters =
          Stream.concat(lastReceiver.stream(), headers.parameters(accessor).stream()).toList();
      Stmt body =
          expressions.withReceiver(
              !lastReceiver.isEmpty(), () -> declarations.body(accessor.first("function_body")));
      initializers.add(
          new Stmt.Evaluate(new Expr.Lambda(parameters, new Stmt.Block(List.of(body)))));
    }
  }

  private void secondaryConstructor(SyntaxNode constructor) {
    SyntaxNode other = constructor.first("constructor_delegation_call");
    Stream<Stmt> first =
        other.exists()
            ? Stream.of(
                new Stmt.Evaluate(
                    new Expr.Call(
                        null,
                        List.of(),
                        other.child(0).text(),
                        expressions.arguments(other),
                        other.line)))
            : Stream.empty();
    methods.add(
        KotlinDeclarationReader.method(
            headers.of(constructor, "constructor", constructor.line),
            List.of(),
            null,
            headers.parameters(constructor.first("function_value_parameters")),
            new Stmt.Block(
                Stream.concat(first, Stream.of(declarations.statements.block(constructor)))
                    .toList())));
  }
}
